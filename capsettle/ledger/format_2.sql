-- The contributor payouts that each statement was issued with. The aggregator's part has no meter or customer.
create table ledger.statement_payouts (
    billing_period varchar not null,
    version integer not null,
    resource_id varchar not null,
    charge varchar not null,
    meter_id varchar,
    customer_id varchar,
    amount decimal(20, 2) not null
);
