-- When Apple last said that it had stopped forwarding mail to this identity, and that it had begun.
-- Its notices can arrive in any order.
ALTER TABLE identities ADD COLUMN relay_off_at BIGINT;
ALTER TABLE identities ADD COLUMN relay_on_at BIGINT;
