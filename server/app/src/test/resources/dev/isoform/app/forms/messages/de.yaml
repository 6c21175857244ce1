Text: Wortlaut
Amount: Betrag
Grade: Note
Files: Dateien
Price: Preis
