name: member
useSegment: member
access: {create: ["*"], read: [owner, admin], update: [owner, admin], delete: [admin]}
segments:
  - name: member
    objects:
      - {name: name, validation: required}
      - {name: password, presentation: password}
      - {name: news, presentation: checkbox}
      - {name: scan, presentation: file}
      - {name: total, presentation: number}
  - name: line
    objects:
      - product
      - {name: price, presentation: number}
elements:
  - name
  - password
  - news
  - scan
  - {type: repeat, name: lines, segment: line, elements: [product, price]}
  - {object: total, compute: "sum(lines.*.price)"}
