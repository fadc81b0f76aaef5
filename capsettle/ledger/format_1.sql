-- Rows are only ever added. A change here is a new format: add a file that migrates from this one.
create schema ledger;

create table ledger.format (version integer not null);

create table ledger.runs (
    run_id varchar not null,
    command varchar not null,
    finished_at timestamp not null,
    product_version varchar not null,
    extracts varchar not null,
    settled_through varchar
);

create table ledger.statements (
    billing_period varchar not null,
    version integer not null,
    kind varchar not null,
    issued_at timestamp not null,
    product_version varchar not null,
    run_id varchar not null,
    settled_through varchar not null,
    has_accepted_warnings boolean not null
);

create table ledger.statement_lines (
    billing_period varchar not null,
    version integer not null,
    obligation_period varchar,
    participant_id varchar not null,
    resource_id varchar not null,
    charge varchar not null,
    charge_type integer,
    trading_date date,
    hour_ending integer,
    source_id varchar,
    component varchar,
    line_id varchar not null,
    amount decimal(20, 2) not null,
    previous_amount decimal(20, 2) not null,
    step_id varchar
);

create table ledger.statement_parameters (
    billing_period varchar not null,
    version integer not null,
    obligation_period varchar not null,
    parameter varchar not null,
    value varchar not null,
    is_overridden boolean not null,
    is_assumed boolean not null,
    source varchar not null
);

create table ledger.statement_files (
    billing_period varchar not null,
    version integer not null,
    path varchar not null,
    sha256 varchar not null
);

create table ledger.statement_warnings (
    billing_period varchar not null,
    version integer not null,
    code varchar not null,
    resource_id varchar,
    message varchar not null
);

-- A step of an explanation. Its id is a hash of it and of all that is under it, so each is stored once.
create table ledger.trace_steps (
    -- The first statement that needed it.
    billing_period varchar not null,
    version integer not null,
    step_id varchar not null,
    kind varchar not null,
    name varchar not null,
    value varchar,
    unit varchar,
    formula varchar,
    section varchar,
    assumption varchar,
    origin varchar,
    input_ids varchar [] not null
);

-- One call of `reconcile`.
create table ledger.receipts (
    receipt_id varchar not null,
    received_at timestamp not null,
    tolerance decimal(20, 2) not null,
    participant_id varchar,
    statement_date date
);

create table ledger.received_files (
    receipt_id varchar not null,
    sha256 varchar not null,
    file_name varchar not null,
    form varchar not null
);

create table ledger.received_lines (
    receipt_id varchar not null,
    sha256 varchar not null,
    source_line integer not null,
    billing_period varchar not null,
    participant_id varchar,
    resource_id varchar,
    charge varchar,
    charge_type integer,
    trading_date date,
    hour_ending integer,
    amount decimal(20, 2) not null
);
