-- The id of a guest's draft is a digest of its key.
CREATE TABLE IF NOT EXISTS isoform_draft (
    id         VARCHAR_CASESENSITIVE NOT NULL PRIMARY KEY,
    form       VARCHAR_CASESENSITIVE NOT NULL,
    owner      VARCHAR_CASESENSITIVE,
    revision   BIGINT                NOT NULL,
    expires_at BIGINT                NOT NULL,
    bytes      BIGINT                NOT NULL,
    data       VARCHAR_CASESENSITIVE NOT NULL
);
CREATE INDEX IF NOT EXISTS isoform_draft_by_owner ON isoform_draft (owner, expires_at, bytes);
CREATE INDEX IF NOT EXISTS isoform_draft_by_expiry ON isoform_draft (expires_at);

CREATE TABLE IF NOT EXISTS isoform_draft_chunk (
    draft_id VARCHAR_CASESENSITIVE NOT NULL,
    file_id  VARCHAR_CASESENSITIVE NOT NULL,
    number   INTEGER               NOT NULL,
    content  VARBINARY             NOT NULL,
    PRIMARY KEY (draft_id, file_id, number)
);

MERGE INTO isoform_migration (version) KEY (version) VALUES (4);
