-- A JSON object.
ALTER TABLE users ADD COLUMN metadata TEXT;
CREATE INDEX users_unverified ON users (id) WHERE verified_at IS NULL;
CREATE INDEX users_deactivated ON users (id) WHERE deactivated_at IS NOT NULL;

-- A user's address and name in lower case, from the start of each word on. It is filled only where
-- there are too many users to read them all, and counts only while `indexed_at` is set.
-- Each word stands under every filter that finds its user, and '' is any group or status.
CREATE TABLE user_words (
    in_group TEXT COLLATE "C" NOT NULL,
    in_status TEXT COLLATE "C" NOT NULL,
    word TEXT COLLATE "C" NOT NULL,
    user_id BIGINT NOT NULL REFERENCES users ON DELETE CASCADE,
    PRIMARY KEY (in_group, in_status, word, user_id)
);
CREATE INDEX user_words_by_user ON user_words (user_id);
ALTER TABLE users ADD COLUMN indexed_at BIGINT;
CREATE INDEX users_unindexed ON users (id) WHERE indexed_at IS NULL;

-- Who made the change, unless it was a visitor: an admin's UUID, `key:` and a key's name, or `cli`.
ALTER TABLE audit_events ADD COLUMN actor TEXT;
UPDATE audit_events SET actor = 'cli' WHERE channel IS NULL;
-- The UUID of the user whom it concerned, once they are deleted.
ALTER TABLE audit_events ADD COLUMN subject TEXT;
UPDATE audit_events SET subject = detail WHERE event = 'deleted';
DROP INDEX audit_events_by_time;
CREATE INDEX audit_events_by_time ON audit_events (created_at, id);
CREATE INDEX audit_events_by_kind ON audit_events (event, created_at, id);
CREATE INDEX audit_events_by_actor ON audit_events (actor, created_at, id) WHERE actor IS NOT NULL;
CREATE INDEX audit_events_by_actor_and_kind ON audit_events (actor, event, created_at, id)
    WHERE actor IS NOT NULL;
CREATE INDEX audit_events_by_subject ON audit_events (subject) WHERE subject IS NOT NULL;
