# Confirmations, a password, a pattern and a captcha.
name: signup
useSegment: account
labels:
  heading: Create an account
  help: Confirmed fields, a password that is stored only as a hash, and a captcha.

segments:
  - name: account
    objects:
      - name: username
        labels: {heading: Username, before: "@", help: "3 to 20 letters, digits or underscores.", accept: That will do.}
        validation: {required: true, minLength: 3, maxLength: 20, pattern: "\\w+"}
      - {name: email, labels: Email, presentation: email|confirm, validation: required|email}
      - name: password
        labels:
          heading: Password
          help: At least 12 characters.
          confirm: {heading: Password again, help: null}
        presentation: password|confirm
        validation: required|min:12
      - name: born
        labels: Date of birth
        presentation: date|cols:4
        validation: before:today
      - {name: news, labels: Send me the monthly newsletter, presentation: checkbox}
      - name: terms
        labels: {heading: I accept the terms of use, error: Accept the terms to continue.}
        presentation: checkbox
        validation: accepted

elements:
  - username
  - {type: cell, elements: [email]}
  - {type: cell, elements: [password]}
  - born
  - {object: news, show: "appearance:switch"}
  - terms
  - {type: captcha}
  - {type: button, function: submit, labels: {inner: Create account}}
