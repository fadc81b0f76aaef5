"""The lines behind the page's amounts, in three books: `today`, as last `issued`, and what has `moved` between them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from duckdb import DuckDBPyConnection

from capsettle.problems import Refusal
from capsettle.results import Scope
from capsettle.trace import MARKED_KINDS, NumberedStep, build_trace, by_level, steps_above
from capsettle.warehouse import records

# A month of hourly uplift can have a million lines, which would leave no room for any step.
MOST_LINES = 60_000
# Of a line's id, in an address.
ID_LENGTH = 10
_TOTAL = "book, billing_period, obligation_period, participant_id, resource_id, charge, cause"
_STEPS = "temp.main.page_steps"


@dataclass(frozen=True)
class Books:
    """A total's lines start at its `first_line`, if they are listed. A line's `step` is a place in `steps`."""

    totals: list[dict[str, Any]]
    lines: list[dict[str, Any]]
    steps: Iterable[NumberedStep]
    # Why today's lines have no steps.
    fault: str | None = None


def read_books(connection: DuckDBPyConnection, scope: Scope, whole_months: Sequence[str]) -> Books:
    """`whole_months` are those whose last statement can be trusted. `steps` reads from the connection as it goes."""
    _gather_lines(connection, scope, whole_months)
    connection.execute(
        f"""
        create temp table page_totals as
        with totals as (
            select {_TOTAL}, count(*) as line_count, sum(amount)::decimal(20, 2) as amount
            from temp.main.page_lines group by all
        ),
        chosen as (
            select *, sum(line_count) over (order by line_count, {_TOTAL}) <= {MOST_LINES} as is_listed from totals
        )
        -- A level that fits only in part goes to today's charges first, and to the latest months.
        select * exclude (is_listed), if(is_listed, sum(line_count) over running - line_count, null)::int as first_line
        from chosen
        window running as (
            order by not is_listed, book <> 'today', amount > 0, billing_period desc, {_TOTAL}
        )
        """
    )
    same_total = " and ".join(
        f"lines.{name} is not distinct from totals.{name}" for name in _TOTAL.split(", ")
    )
    connection.execute(
        f"""
        create temp table listed as select lines.*, first_line
        from temp.main.page_lines as lines inner join temp.main.page_totals as totals on {same_total}
        where first_line is not null
        """
    )
    fault = _trace(connection)
    lines = records(
        connection,
        f"""
        select
            line_id[:{ID_LENGTH}] as id, trading_date, hour_ending, source_id, component, amount, previous_amount,
            new_amount, rule_set, step_id as step
        from temp.main.listed
        order by first_line, trading_date, hour_ending, source_id, component, line_id
        """,
    )
    root_ids = [*dict.fromkeys(line["step"] for line in lines if line["step"])]
    places = {step_id: place for place, step_id in enumerate(root_ids)}
    marked = {title: steps_above(connection, _STEPS, kind) for kind, title in MARKED_KINDS.items()}
    for line in lines:
        line["marks"] = [title for title, above in marked.items() if line["step"] in above]
        line["step"] = places.get(line["step"])
    steps = by_level(connection, _STEPS, root_ids, is_own=scope.participant is not None)
    return Books(records(connection, f"from temp.main.page_totals order by {_TOTAL}"), lines, steps, fault)


def _gather_lines(connection: DuckDBPyConnection, scope: Scope, whole_months: Sequence[str]) -> None:
    connection.execute(
        f"""
        create temp table page_lines as
        with lines as (
            select 'today' as book, * from ({scope.rows_of(connection, "marts.settlement_lines")})

            union all by name
            select 'issued' as book, lines.* exclude (previous_amount), stored.step_id
            from ({scope.rows_of(connection, "marts.statement_lines")}) as lines
            inner join ledger.statement_lines as stored using (billing_period, version, line_id)
            where lines.amount <> 0 and list_contains($months, billing_period)
                and (billing_period, version) in (select (billing_period, last_version) from marts.billing_periods)

            union all by name
            select 'moved' as book, * replace (adjustment as amount), amount as new_amount
            from ({scope.rows_of(connection, "marts.pending_adjustments")})
            left join temp.main.causes using (line_id)
            where list_contains($months, billing_period)

            -- An earlier release knew no rule sets.
            union all by name select '' as rule_set where false
        )
        select lines.* replace (coalesce(lines.obligation_period, months.obligation_period) as obligation_period)
        from lines inner join marts.billing_periods as months using (billing_period)
        """,
        {"months": list(whole_months)},
    )


def _trace(connection: DuckDBPyConnection) -> str | None:
    """A step's id is the hash of all that lies under it, so what is the same today as when issued is held once."""
    connection.execute("create temp table tracing as from temp.main.listed where book = 'today'")
    try:
        build_trace(connection, "temp.main.tracing")
    except Refusal as refusal:
        connection.execute("create temp view page_steps as from ledger.trace_steps")
        return " ".join(filter(None, (refusal.problems[0].message, refusal.problems[0].fix)))
    connection.execute(
        """
        update temp.main.listed set step_id = traced.step_id
        from temp.main.traced_lines as traced where listed.line_id = traced.line_id and book = 'today';

        create temp view page_steps as from temp.main.traced_steps union all by name from ledger.trace_steps
        """
    )
    return None
