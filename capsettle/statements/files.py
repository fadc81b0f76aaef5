"""Each participant's part of an issued statement, as a CSV file."""

from itertools import groupby
from pathlib import Path

from capsettle.ledger import open_ledger, require_as_issued
from capsettle.output import file_names, write_csv
from capsettle.statements.issuing import Statement


def write_statement(warehouse: Path, statement: Statement, folder: Path) -> list[Path]:
    rules, joined = "", ""
    # A statement that recorded no rule sets is written as it always was.
    if statement.rule_sets:
        rules = ", rule_set, basis as rule_basis"
        joined = "left join ledger.statement_rule_sets using (billing_period, version, rule_set)"
    with open_ledger(warehouse) as connection:
        require_as_issued(connection, warehouse, statement.billing_period, statement.version)
        result = connection.execute(
            f"""
            select
                participant_id, billing_period, version, kind, issued_at::date as issued_on, obligation_period,
                resource_id, charge, charge_type, trading_date, hour_ending, source_id, component, line_id,
                amount, previous_amount, amount - previous_amount as adjustment {rules}
            from ledger.statement_lines inner join ledger.statements using (billing_period, version) {joined}
            where billing_period = ? and version = ?
            order by participant_id, resource_id, charge, trading_date, hour_ending, source_id, component
            """,
            [statement.billing_period, statement.version],
        )
        header = [column[0] for column in result.description]
        by_participant = {name: list(rows) for name, rows in groupby(result.fetchall(), lambda row: row[0])}
    paths = []
    for participant, name in file_names(by_participant).items():
        paths.append(folder / f"{statement.billing_period}_v{statement.version}_{name}.csv")
        write_csv(paths[-1], header, by_participant[participant])
    return paths
