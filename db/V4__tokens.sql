create table token (
    secret_hash bytea primary key,
    name        text not null,
    role        text not null,
    created_at  timestamptz not null default now(),
    revoked_at  timestamptz
);

-- A revoked token's name is free again, so a replacement keeps its holder's experiments.
create unique index on token (name) where revoked_at is null;
