Leave a note: Notiz hinterlassen
server.forms: Unsere Formulare
