"""Compares two sides of a month, and gathers what moved by cause."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from decimal import Decimal
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle import periods
from capsettle.changes.blaming import Blame, Certainty, Findings, Line
from capsettle.changes.contracts import Contracts, balance_notes
from capsettle.changes.inputs import Inputs, changed_parameters, have_same_files
from capsettle.changes.matching import Finding, Matcher
from capsettle.changes.measuring import Measurements
from capsettle.changes.payouts import PayoutBlame, measured_days, moved_payouts, shared_charges
from capsettle.changes.readers import OTHER_LINES
from capsettle.changes.results import RULES, UNKNOWN, Cause, Diff, Moved, MovedLine
from capsettle.changes.sides import Side, chosen_versions, issued_side, todays_side
from capsettle.changes.times import obligation_period_of
from capsettle.changes.walking import Walk
from capsettle.ledger import lost_statements, open_ledger
from capsettle.trace import build_trace
from capsettle.warehouse import scalar

_NOTHING = Decimal("0.00")
_STEP = "step_id, kind, name, value, formula, origin, input_ids"


def diff(warehouse: Path, billing_period: str, from_version: int | None, to_version: int | None) -> Diff:
    period = periods.billing_period(billing_period)
    with open_ledger(warehouse) as connection:
        first, last = chosen_versions(connection, warehouse, period, from_version, to_version)
        old = issued_side(connection, period, first)
        new = issued_side(connection, period, last) if last else todays_side(connection, warehouse, period)
        lines, steps = _moved_lines(connection, old, new)
        has_payouts = bool(old.payouts and new.payouts)
        payouts = moved_payouts(connection, old, new) if has_payouts else []
        gaps = [each.message for each in lost_statements(connection, warehouse, period)]
        if bool(old.payouts) != bool(new.payouts):
            gaps.append(f"{_title(new if old.payouts else old)} recorded no payouts, so none are compared.")
        if not (lines or payouts):
            if has_payouts and scalar(
                connection, f"select exists (from {old.payouts} where meter_id is not null)"
            ):
                gaps += balance_notes(Inputs(connection, old, new))
            return Diff(period, old.about, new.about, _NOTHING, (), _NOTHING, (), tuple(gaps))

        line_days = measured_days(connection, old, new) if payouts else {}
        charges = shared_charges(connection, old, new) if payouts else {}
        inputs = Inputs(connection, old, new)
        matcher = Matcher(inputs)
        parameters = changed_parameters(connection, old, new, inputs, obligation_period_of(period))
        certainty = _certainty(connection, old, new, inputs)
        kinds = {*matcher.kinds, *OTHER_LINES, *(["parameter"] if parameters else [])}
        walk = Walk(
            connection, steps, (line.steps for line in lines), kinds, cells=not certainty.knows_inputs
        )

    blame = Blame(period, lines, walk, matcher, parameters, certainty)
    blamed = {line: blame.of(line) for line in lines}
    causes = _by_cause(((line.moved, found) for line, found in blamed.items()), matcher)
    measurements = Measurements(inputs, matcher, parameters)
    contracts = Contracts(period, inputs, matcher, measurements)
    sharing = PayoutBlame(period, blamed, line_days, matcher, measurements, contracts, charges)
    unexplained = blame.for_want_of_inputs()
    paid = _by_cause(((each, sharing.of(each) or unexplained) for each in payouts), matcher)
    names = {name for group in (causes, paid) for each in group for name in each.causes}
    notes = (*gaps, *_notes(old, new, certainty, names), *balance_notes(inputs))
    return Diff(period, old.about, new.about, _sum(causes), causes, _sum(paid), paid, notes)


def _moved_lines(connection: DuckDBPyConnection, old: Side, new: Side) -> tuple[list[Line], str]:
    """With the relation that holds their steps. Of today's lines only these are traced."""
    facts = [
        "participant_id",
        "resource_id",
        "charge",
        "trading_date",
        "hour_ending",
        "source_id",
        "component",
    ]
    connection.execute(
        f"""
        create temp table moved as
        select
            line_id, {", ".join(f"coalesce(new.{fact}, old.{fact}) as {fact}" for fact in facts)},
            coalesce(old.amount, 0) as before, coalesce(new.amount, 0) as after,
            old.step_id as old_step, new.step_id as new_step
        from {old.lines} as old full join {new.lines} as new using (line_id)
        where before <> after
        """
    )
    steps = "ledger.trace_steps"
    if new.about.version is None and scalar(
        connection, "select exists (from temp.main.moved where after <> 0)"
    ):
        connection.execute("create temp table tracing as from temp.main.moved where after <> 0")
        build_trace(connection, "temp.main.tracing")
        connection.execute(
            "update temp.main.moved set new_step = traced.step_id "
            "from temp.main.traced_lines as traced where moved.line_id = traced.line_id"
        )
        steps = f"(select {_STEP} from {steps} union all select {_STEP} from temp.main.traced_steps)"
    rows = connection.execute(
        f"""
        select
            line_id, {", ".join(facts[:5])}, before, after, after - before, old_step, new_step, source_id, component
        from temp.main.moved
        order by abs(after - before) desc, {", ".join(facts)}
        """
    ).fetchall()
    return [Line(MovedLine(*row[:9]), row[9:11], *row[11:]) for row in rows], steps


def _certainty(connection: DuckDBPyConnection, old: Side, new: Side, inputs: Inputs) -> Certainty:
    if inputs.are_recorded:
        prints = {old.sql_fingerprint, new.sql_fingerprint}
        return Certainty(knows_inputs=True, has_other_sql=len(prints) == 2 and None not in prints)
    # The same bytes settled through the same month can differ only by the product.
    is_same = old.about.settled_through == new.about.settled_through and have_same_files(connection, old, new)
    has_same_sql = old.sql_fingerprint is not None and old.sql_fingerprint == new.sql_fingerprint
    return Certainty(knows_inputs=is_same, has_other_sql=is_same and not has_same_sql)


def _by_cause(blamed: Iterable[tuple[Moved, Findings]], matcher: Matcher) -> tuple[Cause[Moved], ...]:
    """The most dollars first."""
    lines: dict[tuple[str, ...], list[Moved]] = defaultdict(list)
    findings: dict[tuple[str, ...], set[Finding]] = defaultdict(set)
    for moved, found in blamed:
        names = tuple(sorted({each.cause for each in found}))
        lines[names].append(moved)
        findings[names] |= found
    causes = [
        Cause(
            names,
            sum((each.adjustment for each in moved), _NOTHING),
            matcher.listed({row for each in findings[names] for row in each.inputs}),
            tuple(moved),
        )
        for names, moved in lines.items()
    ]
    return tuple(sorted(causes, key=lambda cause: (-abs(cause.amount), cause.causes)))


def _sum(causes: Iterable[Cause[Moved]]) -> Decimal:
    return sum((each.amount for each in causes), _NOTHING)


def _notes(old: Side, new: Side, certainty: Certainty, causes: set[str]) -> Iterator[str]:
    if old.about.settled_through != new.about.settled_through:
        yield (
            f"{_title(old)} was settled through {old.about.settled_through}, and {new.about} through "
            f"{new.about.settled_through}. A row counts from the month in which it became known."
        )
    for side in (old, new):
        if not (side.inputs or certainty.knows_inputs):
            yield (
                f"{_title(side)} is from an earlier release, which recorded neither its input rows nor its SQL. "
                "Only the figures in its steps are compared, so a line may have a cause that is not named."
            )
    if certainty.has_other_sql and causes - {RULES}:
        yield "The product's SQL differs too, and may have added to what is put down to an input."
    if UNKNOWN in causes:
        yield "What was recorded does not say why the amounts under `unknown` moved. Try `capsettle explain`."


def _title(side: Side) -> str:
    return str(side.about).capitalize()
