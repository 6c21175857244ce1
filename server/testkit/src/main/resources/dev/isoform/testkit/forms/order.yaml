name: order
useSegment: order
labels: Order
segments:
  - name: order
    objects:
      - name: country
        labels: Country
        presentation: select
        validation: required
        population: {list: ["France:FR", "Germany:DE"]}
      - name: city
        labels: City
        presentation: select
        population: {source: remote, query: cities, parameters: [country], search: true}
      - {name: total, labels: Total, presentation: number}
  - name: line
    objects:
      - {name: product, labels: Product, validation: required}
      - {name: price, labels: Price, presentation: number}
elements:
  - {type: step, labels: Where, elements: [country, city]}
  - type: step
    labels: What
    elements:
      - {type: repeat, name: lines, segment: line, labels: Lines, min: 1, elements: [product, price]}
      - {object: total, compute: "sum(lines.*.price)"}
