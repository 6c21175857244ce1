CREATE TABLE isoform_definition (
    form       TEXT   NOT NULL,
    version    TEXT   NOT NULL,
    -- The form's newest version has the highest number.
    ordinal    BIGINT NOT NULL,
    definition TEXT   NOT NULL,
    PRIMARY KEY (form, version)
);
