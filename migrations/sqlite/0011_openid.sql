ALTER TABLE signing_keys ADD COLUMN algorithm TEXT NOT NULL DEFAULT 'ES256';

ALTER TABLE apps ADD COLUMN sealed_secret TEXT;

-- The clients that registered themselves, or showed a metadata document. `terms` is as in `apps`.
CREATE TABLE clients (
    id TEXT PRIMARY KEY,
    terms TEXT NOT NULL,
    sealed_secret TEXT,
    -- When a document is due to be fetched again.
    fresh_until BIGINT NOT NULL,
    expires_at BIGINT NOT NULL
);
CREATE INDEX clients_by_expiry ON clients (expires_at);

-- Whether `two_step_at` was an authenticator's code or a passkey.
ALTER TABLE sessions ADD COLUMN two_step_by TEXT;

-- The rest is set where the session is a grant to an app. No later client has the same key.
ALTER TABLE sessions ADD COLUMN client_key TEXT;
ALTER TABLE sessions ADD COLUMN scopes TEXT;
ALTER TABLE sessions ADD COLUMN resource TEXT;
-- The browser's session, and the `sid` that the app knows it by. They differ once that browser
-- has signed in anew, and for a device.
ALTER TABLE sessions ADD COLUMN parent_sid TEXT;
ALTER TABLE sessions ADD COLUMN login_sid TEXT;
CREATE INDEX sessions_by_client ON sessions (client_key) WHERE client_key IS NOT NULL;
