name: note
useSegment: note
labels: {heading: Leave a note, help: Anything <b>at all</b>., accept: Noted.}
segments:
  - name: note
    objects:
      - {name: text, labels: Text, presentation: textarea, validation: required}
      - {name: count, labels: Count, presentation: number}
      - {name: urgent, labels: Urgent, presentation: checkbox}
      - {name: reason, labels: Reason, validation: required}
      - name: tags
        labels: Tags
        presentation: checkbox
        population: {list: ["Home:home", "Work:work"]}
elements: [text, count, urgent, {object: reason, when: "count > 100 && count < 200"}, tags]
