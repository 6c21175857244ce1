name: signup
useSegment: user
labels: Sign up
segments:
  - name: user
    objects:
      - {name: login, labels: Login, validation: required|free}
      - {name: password, labels: Password, presentation: password}
elements: [login, password, {type: captcha}]
