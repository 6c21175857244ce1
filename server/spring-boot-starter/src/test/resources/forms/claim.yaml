useSegment: claim
labels: Claim
access: {create: [staff], read: [owner, hrManager]}
segments:
  - name: claim
    objects:
      - {name: purpose, labels: Purpose, validation: required}
      - {name: receipt, labels: Receipt, presentation: file}
elements: [purpose, receipt]
