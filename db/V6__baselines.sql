create table baseline (
    name            text primary key,
    experiment_id   bigint references experiment on delete set null,
    experiment_name text not null,
    kind            text not null,
    -- A copy, so that extending or deleting the experiment does not move the baseline.
    counts          jsonb not null,
    pinned_by       text not null,
    pinned_at       timestamptz not null default now()
);
create index on baseline (experiment_id);
