useSegment: note
labels: Leave a note
segments:
  - name: note
    objects:
      - {name: text, labels: Your note, validation: required}
      - {name: topic, labels: "Topic [[${7 * 6}]]"}
elements: [text, topic]
