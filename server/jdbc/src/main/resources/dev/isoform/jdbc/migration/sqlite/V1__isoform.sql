-- Runs unchanged on SQLite and PostgreSQL. Times are milliseconds since 1970 UTC.

CREATE TABLE isoform_submission (
    id         TEXT   NOT NULL PRIMARY KEY,
    form       TEXT   NOT NULL,
    owner      TEXT,
    version    TEXT   NOT NULL,
    revision   BIGINT NOT NULL,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL,
    -- JSON as text, because jsonb would refuse NUL and reorder the keys.
    data       TEXT   NOT NULL
);
CREATE INDEX isoform_submission_by_form ON isoform_submission (form, id);
CREATE INDEX isoform_submission_by_owner ON isoform_submission (form, owner, id) WHERE owner IS NOT NULL;

CREATE TABLE isoform_file_chunk (
    submission_id TEXT    NOT NULL REFERENCES isoform_submission (id) ON DELETE CASCADE,
    file_id       TEXT    NOT NULL,
    number        INTEGER NOT NULL,
    content       BYTEA   NOT NULL,
    PRIMARY KEY (submission_id, file_id, number)
);

CREATE TABLE isoform_receipt (
    key_digest    TEXT   NOT NULL PRIMARY KEY,
    fingerprint   TEXT   NOT NULL,
    submission_id TEXT   NOT NULL,
    expires_at    BIGINT NOT NULL
);
CREATE INDEX isoform_receipt_by_expiry ON isoform_receipt (expires_at);

CREATE TABLE isoform_spent_ticket (
    id_digest  TEXT   NOT NULL PRIMARY KEY,
    expires_at BIGINT NOT NULL
);
CREATE INDEX isoform_spent_ticket_by_expiry ON isoform_spent_ticket (expires_at);
