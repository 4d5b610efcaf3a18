CREATE TABLE identities (
    provider TEXT NOT NULL,
    subject TEXT NOT NULL,
    user_id BIGINT NOT NULL REFERENCES users ON DELETE CASCADE,
    -- The provider's address for the person, for display only.
    email TEXT,
    -- Apple's refresh token, kept to revoke it.
    sealed_grant TEXT,
    created_at BIGINT NOT NULL,
    PRIMARY KEY (provider, subject)
);
CREATE INDEX identities_by_user ON identities (user_id);

-- Short-lived values that one request leaves for another.
CREATE TABLE handoffs (
    key_hash TEXT PRIMARY KEY,
    user_id BIGINT REFERENCES users ON DELETE CASCADE,
    sealed_value TEXT NOT NULL,
    expires_at BIGINT NOT NULL
);
CREATE INDEX handoffs_by_user ON handoffs (user_id) WHERE user_id IS NOT NULL;
CREATE INDEX handoffs_by_expiry ON handoffs (expires_at);

-- Calls to other services that must happen, however long those are down.
CREATE TABLE tasks (
    name TEXT PRIMARY KEY,
    sealed_task TEXT NOT NULL,
    attempts BIGINT NOT NULL,
    due_at BIGINT NOT NULL,
    leased_until BIGINT NOT NULL,
    created_at BIGINT NOT NULL
);
CREATE INDEX tasks_by_due_time ON tasks (due_at);
