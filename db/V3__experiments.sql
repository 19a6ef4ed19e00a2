create table experiment (
    id              bigint generated always as identity primary key,
    name            text not null,
    kind            text not null,
    tags            text[] not null,
    owner           text not null,
    -- An imported experiment has neither a spec nor an engine version.
    spec            jsonb,
    engine_version  integer,
    status          text not null,
    failure         text,
    -- Counts submissions: the first, and each resume or extension.
    launch          integer not null,
    -- Counts the jobs that took the experiment on. Only the latest may write to it.
    attempt         integer not null,
    point_count     integer not null,
    shots_done      bigint not null,
    fraction_done   double precision not null,
    seconds_left    double precision,
    idempotency_key text,
    -- The spec as it was submitted, to tell a retry from a reuse of its key.
    request         text,
    created_at      timestamptz not null,
    started_at      timestamptz,
    finished_at     timestamptz,
    unique (owner, idempotency_key)
);
create index on experiment (status);

-- A point's tally always covers exactly its first shots, with no gap.
create table point (
    id            bigint generated always as identity primary key,
    experiment_id bigint not null references experiment on delete cascade,
    position      integer not null,
    definition    jsonb not null,
    tally         jsonb not null,
    unique (experiment_id, position)
);
