-- The id of a guest's draft is a digest of its key.
CREATE TABLE isoform_draft (
    id         TEXT    NOT NULL PRIMARY KEY,
    form       TEXT    NOT NULL,
    owner      TEXT,
    revision   BIGINT  NOT NULL,
    expires_at BIGINT  NOT NULL,
    bytes      BIGINT  NOT NULL,
    data       TEXT    NOT NULL
);
CREATE INDEX isoform_draft_by_owner ON isoform_draft (owner, expires_at, bytes);
CREATE INDEX isoform_draft_by_expiry ON isoform_draft (expires_at);

CREATE TABLE isoform_draft_chunk (
    draft_id TEXT    NOT NULL,
    file_id  TEXT    NOT NULL,
    number   INTEGER NOT NULL,
    content  BYTEA   NOT NULL,
    PRIMARY KEY (draft_id, file_id, number)
);

INSERT INTO isoform_migration (version) VALUES (4);
