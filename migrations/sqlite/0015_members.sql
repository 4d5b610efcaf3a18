CREATE TABLE members (
    -- It is never reused, so whoever is removed and comes back is a new member.
    member_id INTEGER PRIMARY KEY AUTOINCREMENT,
    organization_id TEXT NOT NULL REFERENCES organizations ON DELETE CASCADE,
    user_id BIGINT NOT NULL REFERENCES users ON DELETE CASCADE,
    role TEXT NOT NULL,
    joined_at BIGINT NOT NULL,
    UNIQUE (organization_id, user_id)
);
INSERT INTO members (organization_id, user_id, role, joined_at)
    SELECT o.id, u.id, 'owner', o.created_at
    FROM users u JOIN organizations o ON o.id = u.organization_id ORDER BY u.id;
CREATE INDEX members_by_user ON members (user_id, member_id);
CREATE INDEX members_who_own ON members (organization_id, user_id) WHERE role = 'owner';

DROP INDEX users_by_organization;
ALTER TABLE users DROP COLUMN organization_id;
ALTER TABLE users DROP COLUMN role;

-- The membership that a session acts in, and the one that the user's next session starts in. Where
-- it is null or has ended, their oldest counts.
ALTER TABLE sessions ADD COLUMN active_member_id BIGINT;
ALTER TABLE users ADD COLUMN chosen_member_id BIGINT;

-- The name in lower case, to list and search by.
ALTER TABLE organizations ADD COLUMN name_key TEXT COLLATE BINARY NOT NULL DEFAULT '';
UPDATE organizations SET name_key = LOWER(name);
CREATE INDEX organizations_by_name ON organizations (name_key, id);

CREATE TABLE member_invitations (
    id TEXT PRIMARY KEY,
    organization_id TEXT NOT NULL REFERENCES organizations ON DELETE CASCADE,
    email TEXT NOT NULL,
    role TEXT NOT NULL,
    link_hash TEXT NOT NULL UNIQUE,
    -- Null for the operator's.
    sender_id BIGINT REFERENCES members ON DELETE CASCADE,
    sent_at BIGINT NOT NULL,
    expires_at BIGINT NOT NULL,
    UNIQUE (organization_id, email)
);
CREATE INDEX member_invitations_by_email ON member_invitations (email);
CREATE INDEX member_invitations_by_sender ON member_invitations (sender_id);
CREATE INDEX member_invitations_by_expiry ON member_invitations (expires_at);

ALTER TABLE credit_entries ADD COLUMN idempotency_key TEXT;
CREATE UNIQUE INDEX credit_entries_by_key ON credit_entries (organization_id, idempotency_key)
    WHERE idempotency_key IS NOT NULL;
DROP INDEX credit_entries_by_organization;
CREATE INDEX credit_entries_by_organization ON credit_entries (organization_id, id);

-- It outlives the organization that it names.
ALTER TABLE audit_events ADD COLUMN organization_id TEXT;
CREATE INDEX audit_events_by_address ON audit_events (detail) WHERE detail LIKE '%@%';
