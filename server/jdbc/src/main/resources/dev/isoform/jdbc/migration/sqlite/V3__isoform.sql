-- A reference outlives its record, so that it is never given twice.
CREATE TABLE isoform_reference (
    form          TEXT   NOT NULL,
    reference     TEXT   NOT NULL,
    submission_id TEXT   NOT NULL UNIQUE,
    PRIMARY KEY (form, reference)
);

-- A series is a form's pattern with a single # for its digits.
CREATE TABLE isoform_counter (
    form        TEXT   NOT NULL,
    series      TEXT   NOT NULL,
    last_number BIGINT NOT NULL,
    PRIMARY KEY (form, series)
);

INSERT INTO isoform_migration (version) VALUES (3);
