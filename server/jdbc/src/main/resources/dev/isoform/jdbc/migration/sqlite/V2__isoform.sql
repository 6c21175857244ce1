-- A long definition has several parts. A form's newest version has the highest ordinal in its part 0.
CREATE TABLE isoform_definition (
    form    TEXT    NOT NULL,
    version TEXT    NOT NULL,
    part    INTEGER NOT NULL,
    ordinal BIGINT  NOT NULL,
    content TEXT    NOT NULL,
    PRIMARY KEY (form, version, part)
);

-- The store reads the schema's version from this table, whichever tool ran the migrations.
CREATE TABLE IF NOT EXISTS isoform_migration (version INTEGER NOT NULL PRIMARY KEY);
INSERT INTO isoform_migration (version) VALUES (2);
