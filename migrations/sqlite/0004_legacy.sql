-- What another system knew of a person.
CREATE TABLE legacy_users (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    -- Null while the record waits for someone to prove its mailbox. It is set once.
    user_id BIGINT UNIQUE REFERENCES users ON DELETE CASCADE,
    -- The id and the address in that system. They do not follow changes made here.
    source_id TEXT UNIQUE,
    email TEXT NOT NULL UNIQUE,
    username TEXT,
    group_name TEXT,
    percent_off BIGINT,
    exempt_from BIGINT,
    exempt_until BIGINT,
    imported_at BIGINT NOT NULL
);

-- Keyed hashes of what named a deleted user, so that no import brings them back.
CREATE TABLE tombstones (
    name_hash TEXT PRIMARY KEY
);
