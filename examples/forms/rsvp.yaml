labels: {heading: Come to the launch party, help: Tell us by Friday who is coming.}
useSegment: rsvp
segments:
  - name: rsvp
    objects:
      - {name: name, labels: Your name, validation: required|max:100}
      - {name: email, labels: Email, presentation: email, validation: required}
      - {name: plusOne, labels: I am bringing a guest, presentation: checkbox}
      - {name: guest, labels: Your guest's name, validation: required}
elements: [{type: cell, elements: [name, email]}, plusOne, {object: guest, when: plusOne}]
