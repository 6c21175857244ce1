Your note: Votre note
