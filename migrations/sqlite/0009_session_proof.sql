-- When the person last showed who they are, and by what. That is not known of older sessions.
ALTER TABLE sessions RENAME COLUMN confirmed_at TO proved_at;
ALTER TABLE sessions ADD COLUMN proved_by TEXT;
-- When they last passed a second step or used a passkey. Null counts as one step.
ALTER TABLE sessions ADD COLUMN two_step_at BIGINT;
-- Set while they must show it again before a sensitive change, however recent the last time was.
ALTER TABLE sessions ADD COLUMN doubted_at BIGINT;

UPDATE sessions SET doubted_at = started_at, proved_at = started_at WHERE proved_at = 0;
