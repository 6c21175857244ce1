# `show` chooses the layout. A section's settings reach all that it holds.
name: layouts
useSegment: layouts
labels:
  heading: Layouts
  help: Horizontal, inline and vertical layouts, cells, widths and sizes.

segments:
  - name: layouts
    objects:
      - {name: name, labels: {heading: Full name, help: As it appears on your passport.}, validation: required}
      - {name: age, labels: {heading: Age, after: years}, presentation: number|cols:4, validation: "integer|between:0,120"}
      - {name: seat, labels: Seat, presentation: radio, population: {list: [Window, Aisle]}}
      - {name: meal, labels: Order a meal, presentation: checkbox}
      - {name: arrival, labels: Arrival, presentation: date}
      - {name: departure, labels: Departure, presentation: date}
      - {name: from, labels: From, presentation: select, population: {list: [Lisbon, Oslo, Vienna]}}
      - {name: to, labels: To, presentation: select, population: {list: [Lisbon, Oslo, Vienna]}}
      - {name: direct, labels: Direct only, presentation: checkbox}
      - {name: street, labels: Street}
      - {name: postcode, labels: Postcode, presentation: text|cols:4}
      - {name: city, labels: City, presentation: text|cols:8}
      - name: days
        labels: Delivery days
        presentation: checkbox
        population: {list: [Monday, Tuesday, Wednesday, Thursday, Friday, Saturday]}
      - {name: small, labels: Small}
      - {name: large, labels: Large}

elements:
  - type: section
    labels: Horizontal
    show: layout:horizontal:3:9
    elements:
      - name
      - age
      - seat
      - meal
      - {type: cell, labels: Stay, elements: [arrival, departure]}
  - type: section
    labels: Inline
    show: layout:inline
    elements: [from, to, direct]
  - type: section
    labels: Vertical
    elements:
      - street
      - {type: cell, show: "cellspacing:2:md-4", elements: [postcode, city]}
      - {object: days, show: "optionwidth:6:md-4"}
      - {object: small, show: "size:small"}
      - {object: large, show: "size:large"}
  - {type: button, function: submit, labels: {inner: Save}}
  - {type: button, function: reset, show: "fill:outline"}
