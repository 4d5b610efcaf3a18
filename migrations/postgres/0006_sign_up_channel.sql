-- Where a person made the account. Null if the operator made or imported it. It matters only
-- until the address is verified.
ALTER TABLE users ADD COLUMN sign_up_channel TEXT;

UPDATE users SET sign_up_channel = (
    SELECT MIN(channel) FROM audit_events WHERE user_id = users.id AND event = 'signed_up'
) WHERE verified_at IS NULL;
