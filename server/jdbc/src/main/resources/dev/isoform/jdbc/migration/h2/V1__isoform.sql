-- H2 commits each CREATE by itself, so every statement here can be run again.
-- Keys are VARCHAR_CASESENSITIVE, because a VARCHAR ignores case in a database with IGNORECASE=TRUE.
-- Times are milliseconds since 1970 UTC.

CREATE TABLE IF NOT EXISTS isoform_submission (
    id         VARCHAR_CASESENSITIVE NOT NULL PRIMARY KEY,
    form       VARCHAR_CASESENSITIVE NOT NULL,
    owner      VARCHAR_CASESENSITIVE,
    version    VARCHAR_CASESENSITIVE NOT NULL,
    revision   BIGINT                NOT NULL,
    created_at BIGINT                NOT NULL,
    updated_at BIGINT                NOT NULL,
    data       VARCHAR_CASESENSITIVE NOT NULL
);
CREATE INDEX IF NOT EXISTS isoform_submission_by_form ON isoform_submission (form, id);
CREATE INDEX IF NOT EXISTS isoform_submission_by_owner ON isoform_submission (form, owner, id);

CREATE TABLE IF NOT EXISTS isoform_file_chunk (
    submission_id VARCHAR_CASESENSITIVE NOT NULL REFERENCES isoform_submission (id) ON DELETE CASCADE,
    file_id       VARCHAR_CASESENSITIVE NOT NULL,
    number        INTEGER               NOT NULL,
    content       VARBINARY             NOT NULL,
    PRIMARY KEY (submission_id, file_id, number)
);

CREATE TABLE IF NOT EXISTS isoform_receipt (
    key_digest    VARCHAR_CASESENSITIVE NOT NULL PRIMARY KEY,
    fingerprint   VARCHAR_CASESENSITIVE NOT NULL,
    submission_id VARCHAR_CASESENSITIVE NOT NULL,
    expires_at    BIGINT                NOT NULL
);
CREATE INDEX IF NOT EXISTS isoform_receipt_by_expiry ON isoform_receipt (expires_at);

CREATE TABLE IF NOT EXISTS isoform_spent_ticket (
    id_digest  VARCHAR_CASESENSITIVE NOT NULL PRIMARY KEY,
    expires_at BIGINT                NOT NULL
);
CREATE INDEX IF NOT EXISTS isoform_spent_ticket_by_expiry ON isoform_spent_ticket (expires_at);
