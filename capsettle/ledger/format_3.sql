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
