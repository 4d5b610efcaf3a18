-- A row here is what turns two-step sign-in on.
CREATE TABLE authenticators (
    user_id BIGINT PRIMARY KEY REFERENCES users ON DELETE CASCADE,
    sealed_seed TEXT NOT NULL,
    -- The 30-second step of the last code taken. No code of that step or an earlier one works again.
    last_step BIGINT NOT NULL,
    created_at BIGINT NOT NULL
);

CREATE TABLE recovery_codes (
    user_id BIGINT NOT NULL REFERENCES authenticators ON DELETE CASCADE,
    code_hash TEXT NOT NULL,
    PRIMARY KEY (user_id, code_hash)
);

CREATE TABLE passkeys (
    -- The SHA-256 of the credential id, which can be a kilobyte long.
    id TEXT PRIMARY KEY,
    user_id BIGINT NOT NULL REFERENCES users ON DELETE CASCADE,
    name TEXT NOT NULL,
    -- JSON: the public key and the signature counter.
    credential TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    last_used_at BIGINT
);
CREATE INDEX passkeys_by_user ON passkeys (user_id);
