CREATE TABLE user_groups (
    name TEXT PRIMARY KEY,
    created_at BIGINT NOT NULL
);
INSERT INTO user_groups (name, created_at) VALUES ('admins', 0);

CREATE TABLE memberships (
    group_name TEXT NOT NULL REFERENCES user_groups ON DELETE CASCADE,
    user_id BIGINT NOT NULL REFERENCES users ON DELETE CASCADE,
    PRIMARY KEY (group_name, user_id)
);
CREATE INDEX memberships_by_user ON memberships (user_id);

-- The user's memberships again, with commas between, so that a session check needs no join for
-- them. Both change in one transaction.
ALTER TABLE users ADD COLUMN group_names TEXT NOT NULL DEFAULT '';

-- Set from when the address is verified until an admin approves the account.
ALTER TABLE users ADD COLUMN waiting_since BIGINT;
CREATE INDEX users_waiting ON users (id) WHERE waiting_since IS NOT NULL;
-- When an imported, unverified user signed up at the installation that exported them.
ALTER TABLE users ADD COLUMN signed_up_at BIGINT;

-- The apps that the commands made. `terms` is JSON, shaped like an app's table in the settings.
CREATE TABLE apps (
    name TEXT PRIMARY KEY,
    id TEXT NOT NULL,
    terms TEXT NOT NULL,
    created_at BIGINT NOT NULL
);
