-- For MariaDB and MySQL. They commit each CREATE by itself, so every statement here can be run again.
-- Keys are VARBINARY, because text collations ignore case, accents or trailing spaces.
-- Times are milliseconds since 1970 UTC.

CREATE TABLE IF NOT EXISTS isoform_submission (
    id         VARBINARY(36)   NOT NULL PRIMARY KEY,
    form       VARBINARY(1000) NOT NULL,
    owner      VARBINARY(1000),
    version    VARBINARY(1000) NOT NULL,
    revision   BIGINT          NOT NULL,
    created_at BIGINT          NOT NULL,
    updated_at BIGINT          NOT NULL,
    -- JSON as text, because the JSON type would reorder the keys and round the numbers.
    data       LONGTEXT        NOT NULL,
    INDEX isoform_submission_by_form (form, id),
    INDEX isoform_submission_by_owner (form, owner, id)
) ENGINE = InnoDB ROW_FORMAT = DYNAMIC CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

CREATE TABLE IF NOT EXISTS isoform_file_chunk (
    submission_id VARBINARY(36)   NOT NULL,
    file_id       VARBINARY(1000) NOT NULL,
    number        INTEGER         NOT NULL,
    content       MEDIUMBLOB      NOT NULL,
    PRIMARY KEY (submission_id, file_id, number),
    FOREIGN KEY (submission_id) REFERENCES isoform_submission (id) ON DELETE CASCADE
) ENGINE = InnoDB ROW_FORMAT = DYNAMIC;

CREATE TABLE IF NOT EXISTS isoform_receipt (
    key_digest    VARBINARY(64) NOT NULL PRIMARY KEY,
    fingerprint   LONGTEXT      NOT NULL,
    submission_id VARBINARY(36) NOT NULL,
    expires_at    BIGINT        NOT NULL,
    INDEX isoform_receipt_by_expiry (expires_at)
) ENGINE = InnoDB ROW_FORMAT = DYNAMIC CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

CREATE TABLE IF NOT EXISTS isoform_spent_ticket (
    id_digest  VARBINARY(64) NOT NULL PRIMARY KEY,
    expires_at BIGINT        NOT NULL,
    INDEX isoform_spent_ticket_by_expiry (expires_at)
) ENGINE = InnoDB ROW_FORMAT = DYNAMIC;
