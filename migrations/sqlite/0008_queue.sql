-- Work that must be done in the end, such as a mail or a call to Stripe.
CREATE TABLE queue (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    kind TEXT NOT NULL,
    -- Work of one name is merged.
    name TEXT UNIQUE,
    sealed_work TEXT NOT NULL,
    attempts BIGINT NOT NULL,
    due_at BIGINT NOT NULL,
    leased_until BIGINT NOT NULL,
    last_error TEXT,
    failed_at BIGINT,
    created_at BIGINT NOT NULL
);
CREATE INDEX queue_by_due_time ON queue (kind, due_at) WHERE failed_at IS NULL;

INSERT INTO queue (
    kind, sealed_work, attempts, due_at, leased_until, last_error, failed_at, created_at
)
SELECT 'mail', sealed_mail, attempts, due_at, leased_until, last_error, failed_at, created_at
FROM outbox ORDER BY id;

INSERT INTO queue (kind, name, sealed_work, attempts, due_at, leased_until, created_at)
SELECT CASE WHEN name LIKE 'revoke %' THEN 'apple' ELSE 'stripe' END,
    name, sealed_task, attempts, due_at, leased_until, created_at
FROM tasks;

DROP TABLE outbox;
DROP TABLE tasks;
