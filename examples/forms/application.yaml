# Steps, each checked before it is left. The second is skipped on a first job.
name: application
useSegment: applicant
labels:
  heading: Job application
  help: A form in steps, one of which depends on an earlier answer.
  accept: Thank you for applying.

segments:
  - name: applicant
    objects:
      - {name: fullName, labels: Full name, validation: required|max:100}
      - {name: email, labels: Email, presentation: email, validation: required|email}
      - name: experienced
        labels: {heading: "Have you worked before?", error: Say whether you have worked before.}
        presentation: radio
        validation: required
        population: {list: [{label: "Yes", value: true}, {label: "No", value: false}]}
      - name: start
        labels: Earliest start
        presentation: date|cols:4
        validation: required|after_or_equal:today
      - {name: motivation, labels: Why this job?, presentation: textarea, validation: max:2000}
      - name: truthful
        labels: {heading: My answers are true, error: Confirm that your answers are true.}
        presentation: checkbox
        validation: accepted
  - name: job
    objects:
      - {name: employer, labels: Employer, presentation: text|cols:8, validation: required}
      - {name: years, labels: Years, presentation: number|cols:4, validation: "required|between:0,60"}

elements:
  - type: step
    labels: About you
    elements: [fullName, email, experienced]
  - type: step
    labels: Experience
    when: experienced
    elements:
      - type: repeat
        name: jobs
        segment: job
        labels: {before: Job, inner: Add a job}
        min: 1
        max: 10
        elements:
          - {type: cell, elements: [employer, years]}
  - type: step
    labels: The job
    elements: [start, motivation, truthful]
