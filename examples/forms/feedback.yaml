# Money, ratings, a ranking, a date in parts, an input mask, comboboxes and a signature.
name: feedback
useSegment: feedback
labels:
  heading: Your stay
  help: Ratings, a ranking, money, comboboxes and a signature.

segments:
  - name: feedback
    objects:
      - name: booking
        labels: {heading: Booking reference, help: It is at the top of your confirmation.}
        presentation: text|format:999-aa-99|cols:4
        validation: required
      - {name: arrived, labels: Day of arrival, presentation: date, validation: required}
      - name: hotel
        labels: Hotel
        presentation: select
        validation: required
        population:
          list:
            - {label: Europe, value: [Kraków, Lisbon, Málaga, Oslo, Zürich]}
            - {label: Americas, value: [Bogotá, Montréal, São Paulo]}
      - {name: bill, labels: Total bill, presentation: money|currency:EUR|cols:4, validation: {minValue: 0}}
      - {name: room, labels: Your room, presentation: rating, validation: required}
      - name: recommend
        labels: {heading: How likely are you to recommend us?, before: Not at all, after: Very likely}
        presentation: rating
        validation: {minValue: 0, maxValue: 10}
      - name: used
        labels: Services that you used
        presentation: select
        validation: {multiple: true}
        population: {list: [Breakfast, Gym, Laundry, Parking, Pool, Room service, Sauna]}
      - name: priorities
        labels: {heading: What matters most to you?, help: Put the most important first.}
        presentation: ranking
        population: {list: [Location, Price, Quiet rooms, Friendly staff]}
      - {name: signed, labels: Signature, presentation: signature, validation: required}

elements:
  - booking
  - {object: arrived, show: "appearance:parts"}
  - {object: hotel, show: "appearance:combobox"}
  - bill
  - {object: room, show: "appearance:stars"}
  - recommend
  - {object: used, show: "appearance:combobox"}
  - priorities
  - signed
