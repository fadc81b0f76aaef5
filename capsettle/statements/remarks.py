"""What a user should know of how statement files were taken."""

from collections.abc import Iterator, Sequence

from duckdb import DuckDBPyConnection

from capsettle.ledger import earlier_results_problem
from capsettle.problems import Problem
from capsettle.warehouse import has_table

_REPLACED = """
select distinct old.file_name, old.replaced_by, old.own_day
from temp.main.statements as old
where (old.participant_id = $participant) is not false and (
    old.replaced_by is not null and old.sha256 in (select unnest($hashes::varchar[]))
    or old.replaced_by_sha256 in (select sha256 from ledger.received_files where receipt_id = $receipt)
)
order by all
"""
_UNOWNED = """
select distinct file_name from temp.main.statements
where participant_id is null and own_day is not null and sha256 in (select unnest(?::varchar[])) order by all
"""
_REPEATED = """
select message, fix, source_file, source_line from marts.findings
where code = 'repeated_statement_line' and (value, billing_period) in (
    select (participant_id, billing_period) from temp.main.shown
)
order by all
"""


def remarks_on(
    connection: DuckDBPyConnection, receipt_id: str | None, hashes: Sequence[str], participant_id: str | None
) -> Iterator[Problem]:
    """It needs `temp.main.statements` and `temp.main.shown`."""
    if not has_table(connection, "marts", "received_statements"):
        message = "An earlier capsettle settled this warehouse, and lets each call replace whole months."
        yield Problem("earlier_results", message, earlier_results_problem().fix)
        return
    parameters = {"receipt": receipt_id, "hashes": hashes, "participant": participant_id}
    for old, new, day in connection.execute(_REPLACED, parameters).fetchall():
        message = f"{new} replaces it as the statement of {day}."
        yield Problem(
            "replaced_statement", message, "If that is the wrong way round, name this file alone.", old
        )
    for (name,) in connection.execute(_UNOWNED, [hashes]).fetchall():
        message = "Nothing says whose some or all of its lines are, so they are compared with nobody's."
        yield Problem(
            "unowned_statement", message, "Give --participant, or name its locations in location_ids.", name
        )
    for row in connection.execute(_REPEATED).fetchall():
        yield Problem("repeated_statement_line", *row)
