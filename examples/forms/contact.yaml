# A schema and a form in one file. messages/ translates every example: try ?locale=de and ?locale=ar.
name: contact
useSegment: contact
labels:
  heading: Contact us
  help: We answer within two working days.
  accept: Thank you. We will be in touch.

segments:
  - name: contact
    objects:
      - {name: firstName, labels: First name, validation: required|max:60}
      - {name: lastName, labels: Last name, validation: required|max:60}
      - name: email
        labels: {heading: Email, help: We use it only to reply.}
        presentation: email
        validation: required|email
      - name: reply
        labels: How should we reply?
        presentation: radio
        population: {list: ["By email:email", "By phone:phone"]}
      - {name: phone, labels: Phone, presentation: tel|cols:6, validation: required|max:30}
      - {name: message, labels: Message, presentation: textarea|rows:4, validation: required|min:10|max:2000}

elements:
  - {type: cell, elements: [firstName, lastName]}
  - email
  - {object: reply, default: email, show: "layout:inline"}
  - {object: phone, when: "reply == 'phone'"}
  - message
  - {type: button, function: submit, labels: {inner: Send message}}
