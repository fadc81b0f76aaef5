"""What is wrong with the entries that a ledger's tables hold. Each function gives a cause by entry."""

from collections.abc import Mapping

from duckdb import DuckDBPyConnection

from capsettle.ledger.entries import STATEMENT, Entry, Key, content_hashes
from capsettle.ledger.links import Link

# As capsettle/trace/builder.py has named steps since format 1.
_TEXTS = ("name", "value", "unit", "formula", "section", "assumption", "origin")
IS_SOUND_STEP = f"""
step_id is not distinct from md5(concat_ws(
    chr(31),
    kind,
    {", ".join(f"coalesce({text}, '')" for text in _TEXTS)},
    case when len(input_ids) > 0 then array_to_string(input_ids, '') end
))
"""

_UNEXPLAINED = f"""
with recursive roots as (
    select billing_period, version, step_id from ledger.statement_lines
    union all select billing_period, version, step_id from ledger.statement_payouts
),

named as (
    select unnest(input_ids) as step_id from ledger.trace_steps
    union all select step_id from roots where step_id is not null
),

broken as (
    (
        select step_id from named anti join ledger.trace_steps using (step_id)
        union select step_id from ledger.trace_steps where not ({IS_SOUND_STEP})
    )
    union
    select above.step_id
    from (select step_id, unnest(input_ids) as input_id from ledger.trace_steps) as above
    inner join broken on above.input_id = broken.step_id
)

select distinct billing_period, version from roots semi join broken using (step_id)
"""

# The top step of a line's explanation has its amount, and a line that is gone has none.
_MISSTATED_LINE = """
select 1
from ledger.statement_lines as lines
left join ledger.trace_steps as steps using (step_id)
where lines.billing_period = ? and lines.version = ? and case
    when lines.step_id is null then lines.amount <> 0
    else lines.amount <> try_cast(steps.value as decimal(20, 2))
end
limit 1
"""
MISSTATED = "A line's amount is not the one that its explanation gives."

_SUCCESSIONS = (
    "(select billing_period, version, coalesce(previous_version, version - 1) as base from ledger.statements)"
)

_DISCONTINUOUS = f"""
with pairs as (
    select later.* from {_SUCCESSIONS} as later
    where base = 0 or (billing_period, base) in (select (billing_period, version) from ledger.statements)
),

amounts as (
    select billing_period, version, line_id, previous_amount as amount
    from ledger.statement_lines semi join pairs using (billing_period, version)
    union all
    select pairs.billing_period, pairs.version, lines.line_id, -lines.amount
    from ledger.statement_lines as lines
    inner join pairs on lines.billing_period = pairs.billing_period and lines.version = pairs.base
)

select distinct billing_period, version from amounts group by billing_period, version, line_id having sum(amount) <> 0
"""


def changed(
    connection: DuckDBPyConnection, entries: list[Entry], links: Mapping[str, Link]
) -> dict[str, str]:
    """Those that differ from their link, or lack a step. No other entry has a say."""
    hashes = content_hashes(connection, [each for each in entries if each.name in links])
    causes = {
        name: "Its rows are not those that were hashed."
        for name, found in hashes.items()
        if found != links[name].content_hash
    }
    if statements := _statements_in(entries):
        for key in statements.keys() & connection.execute(_UNEXPLAINED).fetchall():
            causes.setdefault(statements[key], "A step of its explanations is missing or changed.")
    return causes


def damaged(
    connection: DuckDBPyConnection, entries: list[Entry], links: Mapping[str, Link]
) -> dict[str, str]:
    """Those that are changed, or differ from their explanations or from the version before."""
    causes = changed(connection, entries, links)
    if not (statements := _statements_in(entries)):
        return causes
    for key, name in statements.items():
        # This is all the proof that there is of an amount with no hash.
        if name not in links and name not in causes and is_misstated(connection, key):
            causes[name] = MISSTATED
    # A version cannot be blamed for differing from one that is damaged.
    periods = {key[0] for key, name in statements.items() if name in causes}
    for key in statements.keys() & connection.execute(_DISCONTINUOUS).fetchall():
        if key[0] not in periods:
            causes[statements[key]] = "Its previous amounts are not those of the version before."
    return causes


def is_misstated(connection: DuckDBPyConnection, key: Key) -> bool:
    """Whether a line of this statement has another amount than its explanation."""
    return bool(connection.execute(_MISSTATED_LINE, key).fetchall())


def unfounded(connection: DuckDBPyConnection, entries: list[Entry]) -> dict[str, str]:
    """Statements whose adjustments are counted from a version that is not there."""
    found = connection.execute(
        f"""
        select billing_period, version, base from {_SUCCESSIONS}
        where base <> 0 and (billing_period, base) not in (select (billing_period, version) from ledger.statements)
        """
    ).fetchall()
    bases = {(period, version): base for period, version, base in found}
    return {
        each.name: f"It follows version {bases[each.key]} of {each.key[0]}, which is damaged or missing."
        for each in entries
        if each.key in bases
    }


def _statements_in(entries: list[Entry]) -> dict[Key, str]:
    return {each.key: each.name for each in entries if each.kind is STATEMENT}
