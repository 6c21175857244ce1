-- A database as schema version 1 left it. Every later version must open it whole, so this file never changes.
CREATE TABLE isoform_migration (version INTEGER NOT NULL PRIMARY KEY);
CREATE TABLE isoform_submission (id TEXT NOT NULL PRIMARY KEY, form TEXT NOT NULL, owner TEXT, version TEXT NOT NULL,
    revision BIGINT NOT NULL, created_at BIGINT NOT NULL, updated_at BIGINT NOT NULL, data TEXT NOT NULL);
CREATE TABLE isoform_file_chunk (submission_id TEXT NOT NULL REFERENCES isoform_submission (id) ON DELETE CASCADE,
    file_id TEXT NOT NULL, number INTEGER NOT NULL, content BYTEA NOT NULL, PRIMARY KEY (submission_id, file_id, number));
CREATE TABLE isoform_receipt (key_digest TEXT NOT NULL PRIMARY KEY, fingerprint TEXT NOT NULL,
    submission_id TEXT NOT NULL, expires_at BIGINT NOT NULL);
CREATE TABLE isoform_spent_ticket (id_digest TEXT NOT NULL PRIMARY KEY, expires_at BIGINT NOT NULL);
CREATE INDEX isoform_submission_by_form ON isoform_submission (form, id);
CREATE INDEX isoform_submission_by_owner ON isoform_submission (form, owner, id) WHERE owner IS NOT NULL;
CREATE INDEX isoform_receipt_by_expiry ON isoform_receipt (expires_at);
CREATE INDEX isoform_spent_ticket_by_expiry ON isoform_spent_ticket (expires_at);

INSERT INTO isoform_migration VALUES (1);
INSERT INTO isoform_submission VALUES ('019b3f00-0000-7000-8000-000000000001', 'order', 'corp\u005cada', '5d41402a', 3,
    1767225600000, 1767312000000,
    '{"name":"Zoë\u0000","paid":false,"lines":[{"_id":"r1","price":1234567890123456789.10}],"note":{"id":"f1","name":"a.txt","size":2,"type":"text/plain"}}');
INSERT INTO isoform_file_chunk VALUES ('019b3f00-0000-7000-8000-000000000001', 'f1', 0, X'6869');
INSERT INTO isoform_receipt VALUES ('e6a0e04e617a19f48ff2c573919a5024703429a45e5d99f37f073e826f1687b4', 'print',
    '019b3f00-0000-7000-8000-000000000001', 32503680000000);
INSERT INTO isoform_spent_ticket VALUES ('603e7c7147edcb927082fe49acae0e66733cd37a5e656b25bfdc28324f1682d5', 32503680000000);
