-- The rule set of each issued line. It stays null on the lines of earlier formats, which recorded none.
alter table ledger.statement_lines add column rule_set varchar;

-- The rule sets of each statement's lines, as they were described when it was issued.
create table ledger.statement_rule_sets (
    billing_period varchar not null,
    version integer not null,
    rule_set varchar not null,
    basis varchar not null,
    source varchar not null,
    summary varchar not null
);

-- The version that a statement's adjustments are counted from, where that is not the one before: 0 for none.
alter table ledger.statements add column previous_version integer;

-- Why a warning was accepted for good. It is null for one that `--accept-warnings` passed.
alter table ledger.statement_warnings add column reason varchar;

-- The user's own accounts at the time of issue, which the statement's journal entries keep.
create table ledger.statement_accounts (
    billing_period varchar not null,
    version integer not null,
    default_account varchar not null,
    account varchar not null
);

-- The input rows that a statement's month can rest on, by which `diff` says what changed.
create table ledger.statement_inputs (
    billing_period varchar not null,
    version integer not null,
    extract_name varchar not null,
    -- Each is `name=value` pairs with chr(31) between them, and leaves blank cells out.
    row_key varchar not null,
    cells varchar not null,
    -- Null for an hour of a meter that was needed and not read.
    source_file varchar,
    source_line integer,
    last_source_line integer
);

-- Whose each payout is, and its explanation. Format 2 has neither, and the aggregator's own part has no explanation.
alter table ledger.statement_payouts add column participant_id varchar;
alter table ledger.statement_payouts add column step_id varchar;

-- The months whose customers' statements a version froze: its own if it is the first, and any that were issued without.
create table ledger.statement_closings (
    billing_period varchar not null,
    version integer not null,
    closed_period varchar not null
);

-- Those statements, as the four marts of customers showed them.
create table ledger.statement_balances (
    billing_period varchar not null,
    version integer not null,
    closed_period varchar not null,
    participant_id varchar not null,
    customer_id varchar not null,
    customer_name varchar not null,
    brought_forward decimal(20, 2) not null,
    earned decimal(20, 2) not null,
    adjustments decimal(20, 2) not null,
    held_back decimal(20, 2) not null,
    released decimal(20, 2) not null,
    payable decimal(20, 2) not null,
    carried_forward decimal(20, 2) not null,
    hst_rate decimal(20, 10),
    hst decimal(20, 2) not null,
    still_held decimal(20, 2) not null
);

create table ledger.statement_site_lines (
    billing_period varchar not null,
    version integer not null,
    closed_period varchar not null,
    participant_id varchar not null,
    customer_id varchar not null,
    resource_id varchar not null,
    meter_id varchar not null,
    site_name varchar not null,
    terms_date date,
    charge varchar not null,
    pay_kind varchar,
    nominated_mw decimal(20, 3),
    revenue_share decimal(12, 10),
    rate decimal(20, 2),
    days integer,
    ratio decimal(20, 4),
    factor decimal(12, 10),
    energy_mwh decimal(20, 6),
    meter_amount decimal(20, 2),
    uncapped_amount decimal(20, 2) not null,
    amount decimal(20, 2) not null,
    charge_cap_share decimal(12, 10),
    holdback_share decimal(12, 10)
);

create table ledger.statement_events (
    billing_period varchar not null,
    version integer not null,
    closed_period varchar not null,
    participant_id varchar not null,
    customer_id varchar not null,
    resource_id varchar not null,
    meter_id varchar not null,
    site_name varchar not null,
    trading_date date not null,
    kind varchar not null,
    first_hour integer not null,
    last_hour integer not null,
    hours integer not null,
    hours_measured integer not null,
    nominated_mw decimal(20, 3) not null,
    baseline_mw decimal(20, 6),
    consumption_mw decimal(20, 6),
    delivered_mw decimal(20, 6),
    delivered_ratio decimal(20, 4)
);

create table ledger.statement_adjustments (
    billing_period varchar not null,
    version integer not null,
    closed_period varchar not null,
    participant_id varchar not null,
    customer_id varchar not null,
    adjusted_period varchar not null,
    resource_id varchar not null,
    meter_id varchar not null,
    site_name varchar not null,
    charge varchar not null,
    previous_amount decimal(20, 2) not null,
    adjustment decimal(20, 2) not null
);

-- A file's place in its receipt. Of two versions of a day the later stands. Earlier formats added them up, and have none.
alter table ledger.received_files add column position integer;

-- The tax on a statement file's record, where it has one.
alter table ledger.received_lines add column tax decimal(20, 2);

-- The chain: a row for each run, issued statement and receipt.
create table ledger.entries (
    -- The name of its folder in the copy.
    entry varchar not null,
    position integer not null,
    -- How many statements had been issued or received, with this entry.
    statement_count integer not null,
    command varchar not null,
    made_at timestamp not null,
    made_by varchar,
    reason varchar,
    -- The run that its amounts came from, and the SQL and explanations of that run.
    run_id varchar,
    sql_fingerprint varchar,
    -- An earlier format stored it, so it was hashed when it was migrated and not when it was made.
    is_migrated boolean not null,
    content_hash varchar not null,
    previous_entry varchar,
    previous_hash varchar,
    entry_hash varchar not null
);

-- What `restore --partial` went on without. A row goes when its entry is found again.
create table ledger.lost_entries (
    entry varchar not null,
    cause varchar not null,
    noted_at timestamp not null,
    noted_by varchar not null
);
