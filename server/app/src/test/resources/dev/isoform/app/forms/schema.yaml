segments:
  - name: note
    objects:
      - {name: text, labels: Text, validation: required}
      - {name: amount, labels: Amount, presentation: number, validation: min:1}
      - {name: grade, labels: Grade, roles: "admin:write"}
      - {name: files, labels: Files, presentation: file, validation: {multiple: true}}
  - name: line
    objects:
      - {name: price, labels: Price, presentation: number, validation: required}
