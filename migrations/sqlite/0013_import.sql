-- JSON: what the last import said of the user, mostly as keyed hashes. It tells a change in a later
-- file from one made here.
ALTER TABLE legacy_users ADD COLUMN brought TEXT;
-- 1 where the account is not, or no longer, the one that the file describes.
ALTER TABLE legacy_users ADD COLUMN taken_over BIGINT;
-- 1 once the password has been set here. Upgrading an imported hash does not set it.
ALTER TABLE users ADD COLUMN own_password BIGINT;
