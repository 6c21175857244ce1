interpolate: true
useSegment: workload
labels:
  heading: How is your workload?
  help: Nine statements, about two minutes. This is a way to start a conversation, and no medical test.
  accept: "Thank you. Your score is {{ score }} of 27: {{ label(band) }}."

segments:
  - name: workload
    objects:
      - name: late
        labels: I worked later than I had planned
        validation: required
        population: &often
          - {label: Never, value: 0}
          - {label: Some days, value: 1}
          - {label: Most days, value: 2}
          - {label: Every day, value: 3}
      - {name: breaks, labels: I skipped my breaks, validation: required, population: *often}
      - {name: rushed, labels: I handed in work that I had no time to check, validation: required, population: *often}
      - {name: interrupted, labels: I was interrupted too often to finish anything, validation: required, population: *often}
      - {name: unclear, labels: I could not tell what mattered most, validation: required, population: *often}
      - {name: messages, labels: I read work messages in my free time, validation: required, population: *often}
      - {name: cancelled, labels: I cancelled private plans because of work, validation: required, population: *often}
      - {name: alone, labels: I had nobody to pass a task to, validation: required, population: *often}
      - {name: tired, labels: I was tired before the day began, validation: required, population: *often}
      - {name: score, presentation: hidden, store: int}
      - name: band
        presentation: hidden
        population: ["a light load:light", "a full load:full", "a heavy load:heavy"]

elements:
  - type: section
    labels: In the last two weeks
    show: layout:grid
    elements: [late, breaks, rushed, interrupted, unclear, messages, cancelled, alone, tired]
  # A sum with + is empty until every statement has an answer, so a half-filled form shows no score.
  - object: score
    compute: late + breaks + rushed + interrupted + unclear + messages + cancelled + alone + tired
  - object: band
    when: "!empty(score)"
    compute: "score < 9 ? 'light' : score < 18 ? 'full' : 'heavy'"
  - type: static
    when: "!empty(score)"
    show: purpose:info
    value: "Your score is {{ score }} of 27: {{ label(band) }}."
  - type: static
    when: score >= 18
    show: purpose:danger
    labels: This is more than anyone can keep up
    value: Please talk to your manager, or to someone you trust, this week.
