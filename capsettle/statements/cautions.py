"""Why our own side of a difference may not be the one to stand on."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.ledger import current_rule_sets, earlier_results_problem, has_earlier_results, open_ledger
from capsettle.pipeline import with_reasons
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
    for (message,) in connection.execute(
        f"""select message from {with_reasons("marts.findings")}
        where severity = 'warning' and accepted_reason is null and billing_period = $period and coalesce(
            resource_id = $resource,
            resource_id in (select resource_id from marts.dim_resources where participant_id = $participant)
                or $participant is null,
            true
        )
        order by code, message limit $most""",
        {
            "period": item.billing_period,
            "resource": item.resource_id,
            "participant": item.participant_id,
            "most": _WARNINGS_SHOWN,
        },
    ).fetchall():
        yield message
    used = connection.execute(
        "select distinct rule_set from marts.settlement_lines where list_contains(string_split(?, ' '), line_id)",
        [item.line_ids or ""],
    ).fetchall()
    for each in current_rule_sets(connection).values():
        if (each.name,) in used and each.basis != "text":
            yield f"Our amount is by the rule set {each}, not by the text in force. {each.summary}"
