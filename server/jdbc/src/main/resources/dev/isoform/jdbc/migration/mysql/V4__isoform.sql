-- The id of a guest's draft is a digest of its key.
CREATE TABLE IF NOT EXISTS isoform_draft (
    id         VARBINARY(64)   NOT NULL PRIMARY KEY,
    form       VARBINARY(1000) NOT NULL,
    owner      VARBINARY(1000),
    revision   BIGINT          NOT NULL,
    expires_at BIGINT          NOT NULL,
    bytes      BIGINT          NOT NULL,
    data       LONGTEXT        NOT NULL,
    INDEX isoform_draft_by_owner (owner, expires_at, bytes),
    INDEX isoform_draft_by_expiry (expires_at)
) ENGINE = InnoDB ROW_FORMAT = DYNAMIC CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;

CREATE TABLE IF NOT EXISTS isoform_draft_chunk (
    draft_id VARBINARY(64)   NOT NULL,
    file_id  VARBINARY(1000) NOT NULL,
    number   INTEGER         NOT NULL,
    content  MEDIUMBLOB      NOT NULL,
    PRIMARY KEY (draft_id, file_id, number)
) ENGINE = InnoDB ROW_FORMAT = DYNAMIC;

REPLACE INTO isoform_migration (version) VALUES (4);
