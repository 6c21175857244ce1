# Every presentation type of HTML, every kind of label and every appearance.
name: widgets
useSegment: widgets
labels:
  heading: Every widget
  help: All 24 presentation types, with every kind of label.

segments:
  - name: widgets
    objects:
      - name: text
        labels: {heading: Text, inner: A placeholder, help: Help may hold <em>markup</em> when it says so., help.html: true}
        validation: required
      - name: suggested
        labels: Text with suggestions
        presentation: text
        population: {list: [Amber, Indigo, Teal]}
      - {name: email, labels: Email, presentation: email|confirm, validation: required|email}
      - {name: password, labels: Password, presentation: password}
      - {name: search, labels: Search, presentation: search}
      - {name: tel, labels: Telephone, presentation: tel}
      - {name: url, labels: Web address, presentation: url}
      - name: number
        labels: {heading: Number, before: €, after: a month, accept: That is within range.}
        presentation: number|cols:6
        validation: {required: true, minValue: 1, maxValue: 500, step: 0.01}
      - {name: textarea, labels: Text area, presentation: textarea|rows:3}
      - {name: date, labels: Date, presentation: date}
      - {name: time, labels: Time, presentation: time}
      - {name: moment, labels: Date and time, presentation: datetime-local}
      - {name: month, labels: Month, presentation: month}
      - {name: week, labels: Week, presentation: week}
      - name: select
        labels: Select
        presentation: select
        validation: required
        population:
          list:
            - {label: Strings, value: ["Violin:violin", "Cello:cello"]}
            - {label: Winds, value: ["Flute:flute", {label: Oboe, value: oboe, enabled: false}]}
      - name: several
        labels: Select several
        presentation: select|rows:3
        validation: {multiple: true}
        population: {list: [Morning, Afternoon, Evening]}
      - name: radio
        labels: {heading: Radio buttons, help: Each option can carry a sidecar.}
        presentation: radio
        validation: required
        population:
          list:
            - {label: Standard, value: standard, sidecar: {days: 4}}
            - {label: Express, value: express, sidecar: {days: 1}}
            - {label: Same day, value: today, enabled: false}
      - name: checkboxes
        labels: Checkboxes
        presentation: checkbox
        population:
          list:
            - {label: Fruit, value: [Apples, Pears, Plums]}
            - {label: Vegetables, value: [Beans, Leeks, Squash]}
      - name: toggle
        labels: Toggle buttons
        presentation: radio
        population:
          list: [Small, Medium, {label: Huge, show: "purpose:danger"}]
      - {name: checkbox, labels: A lone checkbox, presentation: checkbox, validation: accepted}
      - {name: switch, labels: {heading: A switch, inner: Send reminders}, presentation: checkbox}
      - {name: bare, labels: {heading: A checkbox with no visible label, inner: Pick this one}, presentation: checkbox}
      - {name: range, labels: Range, presentation: range, validation: {minValue: 0, maxValue: 10, step: 1}}
      - {name: color, labels: Colour, presentation: color}
      - name: file
        labels: {heading: File, help: A PNG or a PDF of up to 1 MB.}
        presentation: file
        validation: mimes:png,pdf|max:1024
      - {name: viewed, labels: Viewed, roles: "*:view"}
      - {name: masked, labels: {heading: Masked, mask: "•••• ••••"}, roles: "*:mask"}
      - {name: disabled, labels: Disabled}
      - {name: hidden, presentation: hidden}
      - {name: submit, labels: Submit, presentation: submit}
      - {name: image, labels: Image button, presentation: image}
      - {name: button, labels: Button, presentation: button}
      - {name: reset, labels: Reset, presentation: reset}

elements:
  - type: section
    labels: Text
    elements:
      - text
      - suggested
      - {type: cell, elements: [email]}
      - {type: cell, elements: [password, search]}
      - {type: cell, elements: [tel, url]}
      - number
      - textarea
  - type: section
    labels: Dates and times
    elements:
      - {type: cell, elements: [date, time]}
      - {type: cell, elements: [month, week]}
      - moment
  - type: section
    labels: Choices
    elements:
      - {type: cell, elements: [select, several]}
      - radio
      - {object: checkboxes, show: "optionwidth:sm-6:md-4"}
      - {object: toggle, default: Medium, show: "appearance:toggle"}
      - checkbox
      - {object: switch, default: true, show: "appearance:switch"}
      - {object: bare, show: "appearance:no-label"}
  - type: section
    labels: {heading: The rest, help: A section can have help too.}
    elements:
      - {object: range, default: 7}
      - {object: color, default: "#2f54d1"}
      - file
      - type: cell
        elements:
          - {object: viewed, default: You may read this}
          - masked
          - {object: disabled, enabled: false}
      - {object: hidden, default: widgets}
      - {type: static, labels: Static text, value: "Plain text, in which <b> and & stay as they are."}
      - {type: html, value: "<p>An <strong>html</strong> element is written out as it is.</p>"}
  - submit
  - {object: image, show: "purpose:success"}
  - {object: button, show: "purpose:primary|fill:outline"}
  - {object: reset, show: "purpose:link"}
