"""Why our own side of a difference may not be the one to stand on."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.ledger import current_rule_sets, earlier_results_problem, has_earlier_results, open_ledger
from capsettle.pipeline import with_reasons
from capsettle.results import scope_of
from capsettle.statements.reconciling import Difference

_WARNINGS_SHOWN = 3


def cautions_on(warehouse: Path, differences: Sequence[Difference]) -> list[str]:
    with open_ledger(warehouse) as connection:
        return list(dict.fromkeys(text for item in differences for text in cautions(connection, item)))


def cautions(connection: DuckDBPyConnection, item: Difference) -> Iterator[str]:
    if has_earlier_results(connection):
        problem = earlier_results_problem()
        yield f"{problem.message} {problem.fix}"
        return
    findings = scope_of(connection, None, item.participant_id).rows_of(connection, "marts.findings")
    for (message,) in connection.execute(
        f"""select message from {with_reasons(f"({findings})")}
        where severity = 'warning' and accepted_reason is null
            and billing_period = ? and coalesce(resource_id = ?, true)
        order by code, message limit {_WARNINGS_SHOWN}""",
        [item.billing_period, item.resource_id],
    ).fetchall():
        yield message
    used = connection.execute(
        "select distinct rule_set from marts.settlement_lines where list_contains(string_split(?, ' '), line_id)",
        [item.line_ids or ""],
    ).fetchall()
    for each in current_rule_sets(connection).values():
        if (each.name,) in used and each.basis != "text":
            yield f"Our amount is by the rule set {each}, not by the text in force. {each.summary}"
