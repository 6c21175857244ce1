labels: Hand in a sick note
useSegment: sickNote
segments:
  - name: sickNote
    objects:
      - {name: doctor, labels: Doctor, validation: required}
      - {name: scan, labels: Scan of the note, presentation: file, validation: required}
elements: [doctor, scan]
