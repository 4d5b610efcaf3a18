-- Set where a subscription is billed in another currency than its price's default.
ALTER TABLE subscriptions ADD COLUMN local_currency TEXT;
ALTER TABLE subscriptions ADD COLUMN local_amount BIGINT;
