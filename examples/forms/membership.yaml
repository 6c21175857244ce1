# The fee follows the chosen level through the options' sidecars, with no script.
name: membership
useSegment: member
labels:
  heading: Join the sailing club
  help: The fee follows the level that you choose.
  accept: Welcome aboard.

segments:
  - name: member
    objects:
      - {name: name, labels: Your name, validation: required|max:100}
      - {name: email, labels: Email, presentation: email, validation: required|email}
      - name: level
        labels: Level
        presentation: radio
        validation: required
        population:
          list:
            - {label: Student, value: student, sidecar: {fee: 20}}
            - {label: Single, value: single, sidecar: {fee: 45}}
            - {label: Family, value: family, sidecar: {fee: 70}}
            - {label: Patron, value: patron, sidecar: {least: 150}}
      - {name: partnerName, labels: Partner's name, validation: required|max:100}
      - {name: children, labels: Children, presentation: number|cols:3, validation: "integer|between:0,12"}
      - name: gift
        labels: {heading: Your contribution, before: €}
        presentation: number|cols:4
        validation: {required: true, minValue: "=sidecar(level).least"}
      - {name: fee, labels: {heading: Fee, before: €, after: a year}, presentation: number|cols:4}

elements:
  - {type: cell, elements: [name, email]}
  - {object: level, default: single, show: "appearance:toggle"}
  - type: section
    labels: Your family
    when: level == 'family'
    elements: [partnerName, children]
  - {object: gift, when: "level == 'patron'"}
  - {object: fee, compute: "level == 'patron' ? gift : sidecar(level).fee"}
  - {type: button, function: submit, labels: {inner: Join}}
