-- Times are milliseconds since the Unix epoch. `*_hash` columns hold hashes, and `sealed_*`
-- columns are encrypted under the master key.

CREATE TABLE installation (
    name TEXT PRIMARY KEY,
    value TEXT NOT NULL
);

CREATE TABLE organizations (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    created_at BIGINT NOT NULL
);

CREATE TABLE credit_ledgers (
    organization_id TEXT PRIMARY KEY REFERENCES organizations ON DELETE CASCADE,
    balance BIGINT NOT NULL CHECK (balance >= 0)
);

CREATE TABLE credit_entries (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    organization_id TEXT NOT NULL REFERENCES credit_ledgers ON DELETE CASCADE,
    amount BIGINT NOT NULL,
    note TEXT,
    created_at BIGINT NOT NULL
);
CREATE INDEX credit_entries_by_organization ON credit_entries (organization_id);

CREATE TABLE users (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    uuid TEXT NOT NULL UNIQUE,
    email TEXT NOT NULL UNIQUE,
    display_name TEXT NOT NULL,
    first_name TEXT,
    last_name TEXT,
    login_name TEXT,
    login_key TEXT UNIQUE,
    password_hash TEXT,
    user_type TEXT NOT NULL,
    auth_type TEXT NOT NULL,
    organization_id TEXT REFERENCES organizations,
    role TEXT,
    trial_starts_at BIGINT,
    trial_ends_at BIGINT,
    -- The id that the user had in the system they were imported from.
    legacy_user_id BIGINT,
    -- A span in which the user needs no subscription.
    exempt_from BIGINT,
    exempt_until BIGINT,
    -- Set with the first subscription or promotion, so that other users cost no lookup of either.
    billed_since BIGINT,
    -- When Stripe was first asked about the user.
    stripe_asked_at BIGINT,
    -- A second sign-up with another password was tried before the address was verified.
    contested_at BIGINT,
    verified_at BIGINT,
    deactivated_at BIGINT,
    last_login_at BIGINT,
    created_at BIGINT NOT NULL,
    updated_at BIGINT
);
CREATE INDEX users_by_organization ON users (organization_id) WHERE organization_id IS NOT NULL;

CREATE TABLE sessions (
    sid TEXT PRIMARY KEY,
    user_id BIGINT NOT NULL REFERENCES users ON DELETE CASCADE,
    channel TEXT NOT NULL,
    device_id TEXT,
    device_name TEXT,
    address TEXT,
    started_at BIGINT NOT NULL,
    confirmed_at BIGINT NOT NULL,
    last_active_at BIGINT NOT NULL,
    expires_at BIGINT NOT NULL,
    revoked_at BIGINT,
    access_hash TEXT NOT NULL,
    access_expires_at BIGINT NOT NULL,
    refresh_hash TEXT,
    csrf_hash TEXT,
    -- The credentials that the last refresh replaced, and what it replaced them with.
    prior_access_hash TEXT,
    prior_access_expires_at BIGINT,
    prior_refresh_hash TEXT,
    prior_csrf_hash TEXT,
    sealed_successor TEXT,
    rotated_at BIGINT,
    successor_used_at BIGINT
);
CREATE INDEX sessions_by_user ON sessions (user_id);
CREATE INDEX sessions_by_expiry ON sessions (expires_at);

CREATE TABLE known_browsers (
    user_id BIGINT NOT NULL REFERENCES users ON DELETE CASCADE,
    browser_hash TEXT NOT NULL,
    expires_at BIGINT NOT NULL,
    PRIMARY KEY (user_id, browser_hash)
);
CREATE INDEX known_browsers_by_expiry ON known_browsers (expires_at);

CREATE TABLE proofs (
    link_hash TEXT PRIMARY KEY,
    purpose TEXT NOT NULL,
    email TEXT NOT NULL,
    user_id BIGINT REFERENCES users ON DELETE CASCADE,
    code_hash TEXT NOT NULL,
    guesses BIGINT NOT NULL,
    sealed_note TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    code_expires_at BIGINT NOT NULL,
    expires_at BIGINT NOT NULL,
    used_at BIGINT,
    used_by_hash TEXT
);
CREATE INDEX proofs_by_email ON proofs (email, purpose);
CREATE INDEX proofs_by_user ON proofs (user_id);
CREATE INDEX proofs_by_expiry ON proofs (expires_at);

CREATE TABLE signing_keys (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    kid TEXT NOT NULL UNIQUE,
    public_key TEXT NOT NULL,
    sealed_private_key TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    retired_at BIGINT
);

CREATE TABLE outbox (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    sealed_mail TEXT NOT NULL,
    attempts BIGINT NOT NULL,
    due_at BIGINT NOT NULL,
    leased_until BIGINT NOT NULL,
    last_error TEXT,
    failed_at BIGINT,
    created_at BIGINT NOT NULL
);
CREATE INDEX outbox_by_due_time ON outbox (due_at) WHERE failed_at IS NULL;

CREATE TABLE rate_limits (
    rule TEXT NOT NULL,
    subject_hash TEXT NOT NULL,
    client TEXT NOT NULL,
    hits BIGINT NOT NULL,
    expires_at BIGINT NOT NULL,
    PRIMARY KEY (rule, subject_hash, client)
);
CREATE INDEX rate_limits_by_expiry ON rate_limits (expires_at);

CREATE TABLE audit_events (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    user_id BIGINT REFERENCES users ON DELETE CASCADE,
    event TEXT NOT NULL,
    detail TEXT,
    channel TEXT,
    address TEXT,
    device_name TEXT,
    created_at BIGINT NOT NULL
);
CREATE INDEX audit_events_by_user ON audit_events (user_id, id);
CREATE INDEX audit_events_by_time ON audit_events (created_at);
