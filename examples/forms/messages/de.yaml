# The contact form, model-translated. A label's own text is its key.
Contact us: Kontakt
We answer within two working days.: Wir antworten innerhalb von zwei Werktagen.
Thank you. We will be in touch.: Vielen Dank. Wir melden uns.
First name: Vorname
Last name: Nachname
Email: E-Mail
We use it only to reply.: Wir nutzen sie nur für die Antwort.
How should we reply?: Wie sollen wir antworten?
By email: Per E-Mail
By phone: Per Telefon
Phone: Telefon
Message: Nachricht
Send message: Nachricht senden
