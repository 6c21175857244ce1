# The cities come from cities.csv, narrowed by the country. The server checks the choice against the same file.
name: delivery
useSegment: delivery
labels:
  heading: Delivery
  help: A searchable list from a CSV file, which depends on another field.

segments:
  - name: delivery
    objects:
      - name: country
        labels: Country
        presentation: select
        validation: required
        population: {list: ["France:FR", "Germany:DE", "Japan:JP", "Spain:ES"]}
      - name: city
        labels: City
        presentation: select
        validation: required
        population: {source: remote, query: cities, parameters: [country], search: true}
      - {name: street, labels: Street, validation: required|max:120}

elements:
  - country
  - {object: city, when: "!empty(country)"}
  - street
