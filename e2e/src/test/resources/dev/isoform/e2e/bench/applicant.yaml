# The constraints of Applicant.java and applicant.schema.json, as a form.
useSegment: applicant
segments:
  - name: applicant
    objects:
      - {name: firstName, validation: required|max:40}
      - {name: lastName, validation: required|max:40}
      - {name: username, validation: {required: true, pattern: "[a-z0-9_]{3,20}"}}
      - {name: email, validation: required|email}
      - {name: phone, presentation: tel, validation: {pattern: '\+?[0-9 ]{7,20}'}}
      - {name: company, validation: "max:30"}
      - {name: jobTitle, validation: "between:2,30"}
      - {name: street, validation: required|max:80}
      - {name: city, validation: required|max:40}
      - {name: postcode, validation: {required: true, pattern: "[0-9]{5}"}}
      - {name: country, presentation: select, validation: required, population: {list: [DE, FR, ES, JP, US]}}
      - {name: plan, presentation: radio, validation: required, population: {list: [free, team, site]}}
      - {name: age, presentation: number, validation: "required|integer|between:18,120"}
      - {name: seats, presentation: number, validation: "required|integer|between:1,500"}
      - {name: children, presentation: number, validation: integer|min:0}
      - {name: budget, presentation: number, validation: "required|between:0,100000"}
      - {name: discount, presentation: number, validation: "between:0,0.5"}
      - {name: referrer, validation: "max:20"}
      - {name: comment, presentation: textarea, validation: "between:10,500"}
      - {name: terms, presentation: checkbox, validation: accepted}
elements:
  - firstName
  - lastName
  - username
  - email
  - phone
  - company
  - jobTitle
  - street
  - city
  - postcode
  - country
  - plan
  - age
  - seats
  - children
  - budget
  - discount
  - referrer
  - comment
  - terms
