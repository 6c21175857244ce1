useSegment: seller
interpolate: true
labels:
  heading: Open your shop
  accept: Welcome, {{ username }}. We will pay into the account that ends in {{ lastDigits(account) }}.
segments:
  - name: seller
    objects:
      - name: username
        labels: {heading: User name, help: Buyers will see it. Use letters and digits.}
        validation: required|alpha_num:ascii|between:3,20|available
      - name: account
        labels: {heading: IBAN, help: The account that we pay your sales into.}
        validation: required
      - name: ease
        labels: How easy was it to sign up?
        presentation: rating|widget:star-rating
elements: [username, account, ease]
checks:
  - {test: iban(account), message: This is not an IBAN. Check each character against your bank card.}
