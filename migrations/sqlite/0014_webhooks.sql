CREATE TABLE webhooks (
    name TEXT PRIMARY KEY,
    id TEXT NOT NULL,
    url TEXT NOT NULL,
    -- Patterns with commas between. Empty for all events.
    events TEXT NOT NULL,
    sealed_secrets TEXT NOT NULL,
    -- Set while it is in the settings.
    adopted_at BIGINT,
    paused_at BIGINT,
    pause_reason TEXT,
    held_until BIGINT
);

CREATE TABLE deliveries (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    -- An id from `webhooks`. With a foreign key, deleting an endpoint could fail a sign-in.
    endpoint TEXT NOT NULL,
    message_id TEXT NOT NULL,
    topic TEXT NOT NULL,
    body TEXT NOT NULL,
    attempts BIGINT NOT NULL,
    -- Null once it has been delivered or given up. During an attempt, it is when that is taken for lost.
    due_at BIGINT,
    delivered_at BIGINT,
    last_result TEXT,
    created_at BIGINT NOT NULL,
    -- When it was last given all its time for retries.
    queued_at BIGINT NOT NULL,
    expires_at BIGINT NOT NULL
);
CREATE INDEX deliveries_by_endpoint ON deliveries (endpoint, id);
CREATE INDEX deliveries_due ON deliveries (endpoint, due_at, id) WHERE due_at IS NOT NULL;
CREATE INDEX deliveries_by_expiry ON deliveries (expires_at);
