-- All fits of one experiment, each with its method, points and warnings. They are replaced together.
create table experiment_fits (
    experiment_id bigint primary key references experiment on delete cascade,
    fit_window    jsonb not null,
    -- Summed over points. Once the experiment has more, these fits are out of date.
    shots         bigint not null,
    fits          jsonb not null,
    fitted_at     timestamptz not null default now()
);
