-- Uploaded detector error models and check matrices. The id is the SHA-256 of the source, so a row never changes.
create table model (
    id          text primary key,
    format      text not null,
    detectors   integer not null,
    edges       integer not null,
    observables integer not null,
    dimensions  integer not null,
    owner       text not null,
    created_at  timestamptz not null default now(),
    source      bytea not null
);

create index on model (created_at desc, id);
