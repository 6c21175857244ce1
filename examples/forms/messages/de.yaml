# Model-translated. A label's own text is its key, and one entry serves every form that has that text.

# application
Job application: Bewerbung
A form in steps, one of which depends on an earlier answer.: Ein Formular in Schritten, von denen einer von einer früheren Antwort abhängt.
Thank you for applying.: Vielen Dank für Ihre Bewerbung.
Full name: Vollständiger Name
Email: E-Mail
Have you worked before?: Haben Sie Berufserfahrung?
Say whether you have worked before.: Geben Sie an, ob Sie Berufserfahrung haben.
"Yes": Ja
"No": Nein
Earliest start: Frühester Beginn
Why this job?: Warum diese Stelle?
My answers are true: Meine Angaben sind wahr
Confirm that your answers are true.: Bestätigen Sie, dass Ihre Angaben wahr sind.
Employer: Arbeitgeber
Years: Jahre
About you: Über Sie
Experience: Erfahrung
Job: Stelle
Add a job: Stelle hinzufügen
The job: Die Stelle

# contact
Contact us: Kontakt
We answer within two working days.: Wir antworten innerhalb von zwei Werktagen.
Thank you. We will be in touch.: Vielen Dank. Wir melden uns.
First name: Vorname
Last name: Nachname
We use it only to reply.: Wir nutzen sie nur für die Antwort.
How should we reply?: Wie sollen wir antworten?
By email: Per E-Mail
By phone: Per Telefon
Phone: Telefon
Message: Nachricht
Send message: Nachricht senden

# feedback
Your stay: Ihr Aufenthalt
Ratings, a ranking, money, comboboxes and a signature.: Bewertungen, eine Rangfolge, ein Betrag, Comboboxen und eine Unterschrift.
Booking reference: Buchungsnummer
It is at the top of your confirmation.: Sie steht oben auf Ihrer Bestätigung.
Day of arrival: Anreisetag
Hotel: Hotel
Europe: Europa
Americas: Amerika
Kraków: Krakau
Málaga: Málaga
Zürich: Zürich
Bogotá: Bogotá
Montréal: Montreal
São Paulo: São Paulo
Total bill: Rechnungsbetrag
Your room: Ihr Zimmer
How likely are you to recommend us?: Wie wahrscheinlich empfehlen Sie uns weiter?
Not at all: Gar nicht
Very likely: Sehr wahrscheinlich
Services that you used: Genutzte Angebote
Breakfast: Frühstück
Gym: Fitnessraum
Laundry: Wäscherei
Parking: Parkplatz
Pool: Pool
Room service: Zimmerservice
Sauna: Sauna
What matters most to you?: Was ist Ihnen am wichtigsten?
Put the most important first.: Das Wichtigste kommt zuerst.
Location: Lage
Quiet rooms: Ruhige Zimmer
Friendly staff: Freundliches Personal
Signature: Unterschrift

# delivery
Delivery: Lieferung
A searchable list from a CSV file, which depends on another field.: Eine durchsuchbare Liste aus einer CSV-Datei, die von einem anderen Feld abhängt.
Country: Land
France: Frankreich
Germany: Deutschland
Japan: Japan
Spain: Spanien
City: Stadt
Street: Straße

# expenses
Expense claim: Spesenabrechnung
A guest, a manager and an admin each get a different form from this one definition.: Gast, Manager und Admin erhalten aus dieser einen Definition je ein anderes Formular.
Your name: Ihr Name
Purpose: Zweck
Amount: Betrag
Receipts: Belege
Pictures or PDF files.: Bilder oder PDF-Dateien.
Bank account: Bankkonto
Managers see only a mask.: Manager sehen nur eine Maske.
Status: Status
Waiting: Offen
Approved: Genehmigt
Refused: Abgelehnt
Internal note: Interne Notiz
The claimant never learns that this field exists.: Wer den Antrag stellt, erfährt nie von diesem Feld.
Review: Prüfung

# layouts
Layouts: Layouts
Horizontal, inline and vertical layouts, cells, widths and sizes.: Horizontale, einzeilige und vertikale Layouts, Zellen, Breiten und Größen.
As it appears on your passport.: Wie im Reisepass.
Age: Alter
years: Jahre
Seat: Sitzplatz
Window: Fenster
Aisle: Gang
Order a meal: Essen bestellen
Arrival: Anreise
Departure: Abreise
From: Von
To: Nach
Lisbon: Lissabon
Oslo: Oslo
Vienna: Wien
Direct only: Nur direkt
Postcode: Postleitzahl
Delivery days: Liefertage
Monday: Montag
Tuesday: Dienstag
Wednesday: Mittwoch
Thursday: Donnerstag
Friday: Freitag
Saturday: Samstag
Small: Klein
Large: Groß
Horizontal: Horizontal
Stay: Aufenthalt
Inline: Einzeilig
Vertical: Vertikal
Save: Speichern

# membership
Join the sailing club: Dem Segelclub beitreten
The fee follows the level that you choose.: Der Beitrag richtet sich nach der gewählten Stufe.
Welcome aboard.: Willkommen an Bord.
Level: Stufe
Student: Studierende
Single: Einzelperson
Family: Familie
Patron: Fördermitglied
Partner's name: Name der Partnerin oder des Partners
Children: Kinder
Your contribution: Ihr Förderbeitrag
Fee: Beitrag
a year: im Jahr
Your family: Ihre Familie
Join: Beitreten

# order
Order: Bestellung
Add, remove and reorder lines; the total follows.: Fügen Sie Positionen hinzu, entfernen oder verschieben Sie sie; die Summe folgt.
Thank you for your order.: Vielen Dank für Ihre Bestellung.
Company: Firma
Total: Summe
Norway: Norwegen
VAT number: USt-IdNr.
Needed in France and Germany for orders above €100.: In Frankreich und Deutschland für Bestellungen über 100 € nötig.
Product: Produkt
Price: Preis
Quantity: Menge
Lines: Positionen
Line: Position
Add a line: Position hinzufügen
Place order: Bestellen

# rsvp
Come to the launch party: Kommen Sie zur Eröffnungsfeier
Tell us by Friday who is coming.: Sagen Sie uns bis Freitag, wer kommt.
I am bringing a guest: Ich bringe eine Begleitung mit
Your guest's name: Name Ihrer Begleitung

# signup
Create an account: Konto erstellen
Confirmed fields, a password that is stored only as a hash, and a captcha.: Bestätigte Felder, ein nur als Hash gespeichertes Passwort und ein Captcha.
Username: Benutzername
3 to 20 letters, digits or underscores.: 3 bis 20 Buchstaben, Ziffern oder Unterstriche.
That will do.: Das passt.
Password: Passwort
At least 12 characters.: Mindestens 12 Zeichen.
Password again: Passwort wiederholen
Date of birth: Geburtsdatum
Send me the monthly newsletter: Ich möchte den monatlichen Newsletter erhalten
I accept the terms of use: Ich akzeptiere die Nutzungsbedingungen
Accept the terms to continue.: Akzeptieren Sie die Bedingungen, um fortzufahren.
Create account: Konto erstellen

# widgets
Every widget: Alle Bedienelemente
All 24 presentation types, with every kind of label.: Alle 24 Darstellungstypen mit jeder Art von Beschriftung.
Text: Text
A placeholder: Ein Platzhalter
Help may hold <em>markup</em> when it says so.: Hilfetexte dürfen <em>Markup</em> enthalten, wenn sie es angeben.
Text with suggestions: Text mit Vorschlägen
Amber: Bernstein
Indigo: Indigo
Teal: Petrol
Search: Suche
Telephone: Telefon
Web address: Webadresse
Number: Zahl
a month: im Monat
That is within range.: Das liegt im erlaubten Bereich.
Text area: Textfeld
Date: Datum
Time: Uhrzeit
Date and time: Datum und Uhrzeit
Month: Monat
Week: Woche
Select: Auswahl
Strings: Streicher
Violin: Geige
Cello: Cello
Winds: Bläser
Flute: Flöte
Oboe: Oboe
Select several: Mehrfachauswahl
Morning: Vormittag
Afternoon: Nachmittag
Evening: Abend
Radio buttons: Optionsfelder
Each option can carry a sidecar.: Jede Option kann Zusatzdaten tragen.
Standard: Standard
Express: Express
Same day: Am selben Tag
Checkboxes: Kontrollkästchen
Fruit: Obst
Apples: Äpfel
Pears: Birnen
Plums: Pflaumen
Vegetables: Gemüse
Beans: Bohnen
Leeks: Lauch
Squash: Kürbis
Toggle buttons: Umschaltflächen
Medium: Mittel
Huge: Riesig
A lone checkbox: Ein einzelnes Kontrollkästchen
A switch: Ein Schalter
Send reminders: Erinnerungen senden
A checkbox with no visible label: Ein Kontrollkästchen ohne sichtbare Beschriftung
Pick this one: Dieses wählen
Range: Schieberegler
Colour: Farbe
File: Datei
A PNG or a PDF of up to 1 MB.: Ein PNG oder PDF bis 1 MB.
Viewed: Nur lesbar
Masked: Maskiert
Disabled: Deaktiviert
Submit: Absenden
Image button: Bildschaltfläche
Button: Schaltfläche
Reset: Zurücksetzen
Dates and times: Datum und Zeit
Choices: Auswahlfelder
The rest: Der Rest
A section can have help too.: Auch ein Abschnitt kann einen Hilfetext haben.
Static text: Fester Text
Plain text, in which <b> and & stay as they are.: Reiner Text, in dem <b> und & bleiben, wie sie sind.
<p>An <strong>html</strong> element is written out as it is.</p>: <p>Ein <strong>html</strong>-Element wird unverändert ausgegeben.</p>
