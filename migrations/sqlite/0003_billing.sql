-- Percentages are in hundredths: 1250 is 12.5%. Amounts are in the currency's minor unit.

-- A row outlives its user, so that the customer is never matched by address again.
CREATE TABLE stripe_customers (
    stripe_customer_id TEXT PRIMARY KEY,
    user_id BIGINT REFERENCES users ON DELETE SET NULL,
    bound_at BIGINT NOT NULL
);
CREATE INDEX stripe_customers_by_user ON stripe_customers (user_id);

CREATE TABLE plans (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    stripe_price_id TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL,
    billing_interval TEXT,
    interval_count BIGINT NOT NULL,
    amount BIGINT,
    currency TEXT NOT NULL,
    trial_days BIGINT,
    archived_at BIGINT,
    created_at BIGINT NOT NULL,
    updated_at BIGINT
);

-- The one Stripe subscription that counts for a user, or the last that did.
CREATE TABLE subscriptions (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    user_id BIGINT NOT NULL UNIQUE REFERENCES users ON DELETE CASCADE,
    plan_id BIGINT NOT NULL REFERENCES plans,
    stripe_customer_id TEXT NOT NULL,
    stripe_subscription_id TEXT NOT NULL,
    status TEXT NOT NULL,
    period_start BIGINT,
    period_end BIGINT,
    trial_start BIGINT,
    trial_end BIGINT,
    -- When it is set to end. Equal to period_end for a cancellation at the period's end.
    cancel_at BIGINT,
    canceled_at BIGINT,
    -- 1 while collection is paused.
    paused BIGINT NOT NULL,
    resumes_at BIGINT,
    stripe_discount_id TEXT,
    percent_off BIGINT,
    amount_off BIGINT,
    discount_ends_at BIGINT,
    created_at BIGINT NOT NULL,
    updated_at BIGINT,
    migrated_at BIGINT NOT NULL,
    synced_at BIGINT NOT NULL
);

CREATE TABLE promotions (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    code TEXT UNIQUE,
    -- Names the legacy group and discount that an import made it from.
    import_key TEXT UNIQUE,
    shopify_order_id BIGINT UNIQUE,
    percent_off BIGINT,
    trial_days BIGINT,
    stripe_coupon_id TEXT,
    -- How long each grant lasts.
    duration_days BIGINT,
    valid_until BIGINT,
    created_at BIGINT NOT NULL
);

CREATE TABLE redemptions (
    user_id BIGINT NOT NULL REFERENCES users ON DELETE CASCADE,
    promotion_id BIGINT NOT NULL REFERENCES promotions,
    subscription_id BIGINT,
    stripe_discount_id TEXT,
    applied_at BIGINT NOT NULL,
    PRIMARY KEY (user_id, promotion_id)
);

CREATE TABLE billing_audit (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    user_id BIGINT NOT NULL REFERENCES users ON DELETE CASCADE,
    status TEXT NOT NULL,
    detail TEXT NOT NULL,
    stripe_customer_id TEXT,
    stripe_subscription_id TEXT,
    created_at BIGINT NOT NULL,
    -- When a sync found that a call for review no longer applies.
    settled_at BIGINT
);
CREATE INDEX billing_audit_by_user ON billing_audit (user_id, id);
