# Rows and computed values. The server works out each amount and the total again, whatever is posted.
name: order
useSegment: order
labels:
  heading: Order
  help: Add, remove and reorder lines; the total follows.
  accept: Thank you for your order.

segments:
  - name: order
    objects:
      - {name: company, labels: Company, validation: required|max:100}
      - {name: total, labels: {heading: Total, before: €}, presentation: number|cols:4}
      - name: country
        labels: Country
        presentation: select|cols:6
        validation: required
        population: {list: ["France:FR", "Germany:DE", "Norway:NO"]}
      - name: vatId
        labels: {heading: VAT number, help: Needed in France and Germany for orders above €100.}
        presentation: text|cols:6
        validation: required|alpha_num|between:8,14
  - name: line
    objects:
      - {name: product, labels: Product, presentation: text|cols:5, validation: required|max:100}
      - name: price
        labels: Price
        presentation: number|cols:2
        store: decimal|size:8,2
        validation: required|min:0
      - {name: quantity, labels: Quantity, presentation: number|cols:2, validation: "required|integer|between:1,999"}
      - {name: amount, labels: Amount, presentation: number|cols:3}

elements:
  - company
  - type: repeat
    name: lines
    segment: line
    labels: {heading: Lines, before: Line, inner: Add a line}
    min: 1
    max: 50
    distinct: [product]
    elements:
      - type: cell
        elements:
          - product
          - price
          - {object: quantity, default: 1}
          - {object: amount, compute: "round(price * quantity, 2)"}
  - {object: total, compute: "round(sum(lines.*.amount), 2)"}
  - country
  - {object: vatId, when: "country in ['DE', 'FR'] && total > 100"}
  - {type: button, function: submit, labels: {inner: Place order}}
