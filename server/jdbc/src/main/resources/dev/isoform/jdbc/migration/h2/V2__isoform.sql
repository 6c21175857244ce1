-- A long definition has several parts. A form's newest version has the highest ordinal in its part 0.
CREATE TABLE IF NOT EXISTS isoform_definition (
    form    VARCHAR_CASESENSITIVE NOT NULL,
    version VARCHAR_CASESENSITIVE NOT NULL,
    part    INTEGER               NOT NULL,
    ordinal BIGINT                NOT NULL,
    content VARCHAR_CASESENSITIVE NOT NULL,
    PRIMARY KEY (form, version, part)
);

-- The store reads the schema's version from this table, whichever tool ran the migrations.
CREATE TABLE IF NOT EXISTS isoform_migration (version INTEGER NOT NULL PRIMARY KEY);
MERGE INTO isoform_migration (version) KEY (version) VALUES (2);
