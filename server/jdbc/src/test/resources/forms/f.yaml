name: f
useSegment: f
segments:
  - {name: f, objects: [name]}
elements: [name]
