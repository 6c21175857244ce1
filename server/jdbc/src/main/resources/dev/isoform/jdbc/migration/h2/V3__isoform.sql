-- A reference outlives its record, so that it is never given twice.
CREATE TABLE IF NOT EXISTS isoform_reference (
    form          VARCHAR_CASESENSITIVE NOT NULL,
    reference     VARCHAR_CASESENSITIVE NOT NULL,
    submission_id VARCHAR_CASESENSITIVE NOT NULL UNIQUE,
    PRIMARY KEY (form, reference)
);

-- A series is a form's pattern with a single # for its digits.
CREATE TABLE IF NOT EXISTS isoform_counter (
    form        VARCHAR_CASESENSITIVE NOT NULL,
    series      VARCHAR_CASESENSITIVE NOT NULL,
    last_number BIGINT                NOT NULL,
    PRIMARY KEY (form, series)
);

MERGE INTO isoform_migration (version) KEY (version) VALUES (3);
