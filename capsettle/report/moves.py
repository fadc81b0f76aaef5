"""What the page tells of each issued month: its last statement, and why it has moved since."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection

from capsettle.changes import Diff, diff
from capsettle.ledger import issued_rule_sets, require_as_issued
from capsettle.problems import Stopped
from capsettle.results import Scope
from capsettle.warehouse import records

MOST_INPUTS = 20


def read_statements(connection: DuckDBPyConnection, warehouse: Path, scope: Scope) -> list[dict[str, Any]]:
    """It leaves the cause of each changed line in `temp.main.causes`."""
    pending = scope.rows_of(connection, "marts.pending_adjustments")
    lines = scope.rows_of(connection, "marts.statement_lines")
    statements = records(
        connection,
        f"""
        select
            billing_period, version, kind, issued_at::date as issued_on,
            billing_period in (select billing_period from ({pending}) where adjustment <> 0) as has_moved
        from ledger.statements
        where (billing_period, version) in (select (billing_period, last_version) from marts.billing_periods)
            and (list_contains(?, billing_period) or billing_period in (select billing_period from ({lines})))
        order by billing_period
        """,
        [scope.months],
    )
    connection.execute("create temp table causes (line_id varchar, cause varchar)")
    for statement in statements:
        period, version = statement["billing_period"], statement["version"]
        rule_sets = issued_rule_sets(connection, period, version)
        statement |= {"rule_sets": {name: vars(each) for name, each in rule_sets.items()}, "fault": None}
        statement |= {"is_whole": False, "notes": [], "causes": []}
        try:
            require_as_issued(connection, warehouse, period, version)
            statement["is_whole"] = True
            if statement["has_moved"]:
                found = diff(warehouse, period, None, None)
                _store_causes(connection, found)
                # A changed row may be anybody's.
                statement |= {"notes": found.notes, "causes": [] if scope.participant else [*_inputs(found)]}
        except Stopped as stopped:
            statement["fault"] = stopped.problems[0].message
    return statements


def _store_causes(connection: DuckDBPyConnection, found: Diff) -> None:
    for cause in found.causes:
        connection.execute(
            "insert into temp.main.causes select unnest(string_split(?, ' ')), ?",
            [" ".join(line.line_id for line in cause.lines), " + ".join(cause.causes)],
        )


def _inputs(found: Diff) -> Iterator[dict[str, Any]]:
    for cause in found.causes:
        inputs = [
            {**vars(each), "old": each.old and vars(each.old), "new": each.new and vars(each.new)}
            for each in cause.inputs[:MOST_INPUTS]
        ]
        yield {"cause": " + ".join(cause.causes), "inputs": inputs, "input_count": len(cause.inputs)}
