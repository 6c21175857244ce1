-- A long definition has several parts. A form's newest version has the highest ordinal in its part 0.
CREATE TABLE IF NOT EXISTS isoform_definition (
    form    VARBINARY(1000) NOT NULL,
    version VARBINARY(1000) NOT NULL,
    part    INTEGER         NOT NULL,
    ordinal BIGINT          NOT NULL,
    content MEDIUMTEXT      NOT NULL,
    PRIMARY KEY (form, version, part)
) ENGINE = InnoDB ROW_FORMAT = DYNAMIC CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

-- The store reads the schema's version from this table, whichever tool ran the migrations.
CREATE TABLE IF NOT EXISTS isoform_migration (version INTEGER NOT NULL PRIMARY KEY) ENGINE = InnoDB;
REPLACE INTO isoform_migration (version) VALUES (2);
