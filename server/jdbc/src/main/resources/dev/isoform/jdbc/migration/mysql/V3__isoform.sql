-- A reference outlives its record, so that it is never given twice.
CREATE TABLE IF NOT EXISTS isoform_reference (
    form          VARBINARY(1000) NOT NULL,
    reference     VARBINARY(1000) NOT NULL,
    submission_id VARBINARY(36)   NOT NULL UNIQUE,
    PRIMARY KEY (form, reference)
) ENGINE = InnoDB ROW_FORMAT = DYNAMIC;

-- A series is a form's pattern with a single # for its digits.
CREATE TABLE IF NOT EXISTS isoform_counter (
    form        VARBINARY(1000) NOT NULL,
    series      VARBINARY(1000) NOT NULL,
    last_number BIGINT          NOT NULL,
    PRIMARY KEY (form, series)
) ENGINE = InnoDB ROW_FORMAT = DYNAMIC;

REPLACE INTO isoform_migration (version) VALUES (3);
