-- When Apple last said that it had stopped forwarding mail to this identity, and that it had begun.
-- Its notices can arrive in any order.
ALTER TABLE identities ADD COLUMN relay_off_at BIGINT;
ALTER TABLE identities ADD COLUMN relay_on_at BIGINT;
-- When the provider last vouched for it, which outdates an earlier withdrawal of consent.
ALTER TABLE identities ADD COLUMN used_at BIGINT;
