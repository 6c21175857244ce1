useSegment: note
access: {create: ["*"], read: [admin, owner], update: [admin], delete: [admin]}
elements:
  - text
  - amount
  - grade
  - files
  - {type: repeat, name: lines, segment: line, max: 10000, elements: [price]}
