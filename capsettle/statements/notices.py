"""Drafts of notices of disagreement (Ch. 9 s. 6.8), as plain text to check and send."""

import calendar
from collections.abc import Sequence
from datetime import date
from pathlib import Path
from textwrap import indent

from duckdb import DuckDBPyConnection

from capsettle.ledger import open_ledger
from capsettle.statements.cautions import cautions
from capsettle.statements.reconciling import Difference
from capsettle.trace import explain_current, render


def draft_notices(warehouse: Path, differences: Sequence[Difference]) -> str:
    with open_ledger(warehouse) as connection:
        return f"\n\n{'=' * 78}\n\n".join(_notice(connection, each) for each in differences) + "\n"


def dispute_warning(difference: Difference) -> str | None:
    if not difference.resources_at_risk:
        return None
    return (
        f"{' and '.join(difference.resources_at_risk)} delivered so little in its capacity test that disputing the "
        "test raises its UCAP Adjustment to 100% for the whole obligation period (Ch. 9 s. 4.7J.2.9(d))."
    )


def _notice(connection: DuckDBPyConnection, item: Difference) -> str:
    ours, theirs = item.our_amount or 0, item.their_amount or 0
    assumed = " (assumed: give --statement-date)" if item.is_statement_date_assumed else ""
    charge = ", ".join(
        filter(None, [item.charge, f"charge type {item.charge_type}" if item.charge_type else None])
    )
    direction = "to" if item.difference > 0 else "by"
    fields = {
        "WARNING": dispute_warning(item),
        "Check before filing": f"\n{' ' * 21}".join(cautions(connection, item)),
        "Participant": item.participant_id or "(fill in)",
        "Statement date": f"{item.statement_date}{assumed}",
        "Last day to file": _deadline(item),
        "Trading day": _trading_day(item),
        "Item": f"{charge}, for {item.resource_id or 'all resources'}",
        "Reason": _reason(item),
        "Proposed correction": (
            f"Change the amount from {theirs:,.2f} to {ours:,.2f}: "
            f"${abs(item.difference):,.2f} is owed {direction} the participant."
        ),
    }
    head = "\n".join(f"{label + ':':<21}{text}" for label, text in fields.items() if text)
    evidence = indent(_evidence(connection, item), "  ")
    return f"DRAFT NOTICE OF DISAGREEMENT (Market Rules Ch. 9 s. 6.8)\n\n{head}\n\nEvidence:\n\n{evidence}"


def _deadline(item: Difference) -> str:
    if item.last_day_to_file is None:
        return "beyond the warehouse's calendar"
    passed = ", which has passed" if item.last_day_to_file < date.today() else ""
    return f"{item.last_day_to_file}{passed} (by the parameter disagreement_days: confirm it with the IESO)"


def _trading_day(item: Difference) -> str:
    if item.trading_date is None:
        year, month = map(int, item.billing_period.split("-"))
        return f"{date(year, month, calendar.monthrange(year, month)[1])}, for the whole of {item.billing_period}"
    return f"{item.trading_date}" + (f", hour ending {item.hour_ending}" if item.hour_ending else "")


def _reason(item: Difference) -> str:
    if item.our_amount is None:
        return f"The statement shows {item.their_amount:,.2f}, and the market rules give no such amount."
    shown = "omits this amount" if item.their_amount is None else f"shows {item.their_amount:,.2f}"
    cause = f" Likely cause: {item.likely_cause}" if item.likely_cause else ""
    return f"The statement {shown}, and the market rules give {item.our_amount:,.2f}.{cause}"


def _evidence(connection: DuckDBPyConnection, item: Difference) -> str:
    """Our lines behind the item or, if we have none, the zero lines that show why."""
    if item.line_ids:
        query = "from marts.settlement_lines where list_contains(string_split($ids, ' '), line_id)"
        parameters: dict[str, object] = {"ids": item.line_ids}
    else:
        columns = ("billing_period", "participant_id", "resource_id", "trading_date", "hour_ending")
        parameters = {column: getattr(item, column) for column in columns if getattr(item, column)}
        condition = " and ".join(f"{column} = ${column}" for column in parameters)
        codes = (item.charge or "").split("+")
        query = " union all by name ".join(f"from charges.{code} where {condition}" for code in codes)
    connection.execute(f"create or replace temp table disputed as {query}", parameters)
    lines = [line.for_its_participant() for line in explain_current(connection, "temp.main.disputed")]
    return (
        render(lines, full=True)
        if lines
        else "Nothing in the participant's records gives rise to this charge."
    )
