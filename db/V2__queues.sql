-- Two db-scheduler queues: servers take jobs to manage, and workers take partitions to sample.

create table job_queue (
    task_name            text not null,
    task_instance        text not null,
    task_data            bytea,
    priority             smallint,
    execution_time       timestamptz not null,
    picked               boolean not null,
    picked_by            text,
    last_heartbeat       timestamptz,
    last_success         timestamptz,
    last_failure         timestamptz,
    consecutive_failures integer,
    version              bigint not null,
    primary key (task_name, task_instance)
);
create index on job_queue (priority desc, execution_time);

create table partition_queue (like job_queue including all);

-- What a partition found, until its job adds it to the points. The key lets a repeated partition report only once.
create table partition_outcome (
    step_execution_id bigint primary key references batch_step_execution on delete cascade,
    tallies           jsonb,
    failure           text,
    check ((tallies is null) <> (failure is null))
);

create table worker (
    id               text primary key,
    host             text not null,
    threads          integer not null,
    busy_threads     integer not null,
    engine_version   integer not null,
    working_memory   bigint not null,
    shots            bigint not null,
    shots_per_second double precision not null,
    started_at       timestamptz not null default now(),
    last_seen        timestamptz not null default now()
);
