"""Drafts of notices of disagreement (Ch. 9 s. 6.8), as plain text to check and send."""

import calendar
import csv
import io
from collections.abc import Sequence
from datetime import date
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.ledger import open_ledger
from capsettle.output import as_loadable_text
from capsettle.statements.cautions import cautions
from capsettle.statements.reconciling import Difference
from capsettle.trace import explain_current, render

_RULE = f"\n\n{'=' * 78}\n\n"
_LABEL_WIDTH = 21
_DISPUTE_COLUMNS = (
    *(
        "dispute_id",
        "participant_id",
        "billing_period",
        "resource_id",
        "charge",
        "trading_date",
        "hour_ending",
    ),
    *("claimed_amount", "status", "filed_date", "reference", "note"),
)


def draft_notices(warehouse: Path, differences: Sequence[Difference]) -> str:
    """A page for each."""
    with open_ledger(warehouse) as connection:
        return _RULE.join(_notice(connection, each) for each in differences) + "\n"


def draft_evidence(warehouse: Path, differences: Sequence[Difference]) -> str:
    """Every step of our amounts."""
    with open_ledger(warehouse) as connection:
        return _RULE.join(_evidence(connection, each) for each in differences) + "\n"


def evidence_file(notice: Path) -> Path:
    return notice.with_name(f"{notice.stem}-evidence{notice.suffix}")


def dispute_rows(differences: Sequence[Difference]) -> str:
    """The extract `disputes`, as it will be once these are filed."""
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(_DISPUTE_COLUMNS)
    for item in differences:
        writer.writerow(
            as_loadable_text(cell)
            for cell in (
                *(
                    _reference(item),
                    item.participant_id,
                    item.billing_period,
                    item.resource_id,
                    _charge(item),
                ),
                *(item.trading_date, item.hour_ending, item.difference, "filed", None, None, None),
            )
        )
    return text.getvalue()


def _charge(item: Difference) -> str:
    """Charges that share a type go by its number."""
    return item.charge if item.charge and "+" not in item.charge else str(item.charge_type)


def _reference(item: Difference) -> str:
    parts = (
        item.trading_date or item.billing_period,
        item.hour_ending,
        item.resource_id or item.participant_id,
    )
    # An item that has grown past an earlier dispute needs a name of its own.
    again = item.dispute_id and not item.is_disputed and f"{item.difference}"
    return "-".join(str(part) for part in (*parts, _charge(item), again) if part)


def dispute_warning(difference: Difference) -> str | None:
    if not difference.resources_at_risk:
        return None
    return (
        f"{' and '.join(difference.resources_at_risk)} delivered so little in its capacity test that disputing the "
        "test raises its UCAP Adjustment to 100% for the whole obligation period (Ch. 9 s. 4.7J.2.9(d))."
    )


def _notice(connection: DuckDBPyConnection, item: Difference) -> str:
    ours, theirs = item.our_amount or 0, item.their_amount or 0
    assumed = (
        " (assumed: reconcile its file alone, with --statement-date)"
        if item.is_statement_date_assumed
        else ""
    )
    charge = ", ".join(
        filter(None, [item.charge, f"charge type {item.charge_type}" if item.charge_type else None])
    )
    direction = "to" if item.difference > 0 else "by"
    checks = [item.likely_cause] if item.likely_cause and item.may_be_our_gap else []
    checks += cautions(connection, item)
    fields = {
        "WARNING": dispute_warning(item),
        "Check before filing": _without_folders(connection, f"\n{' ' * _LABEL_WIDTH}".join(checks)),
        "Our reference": _reference(item),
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
        "Evidence": "Our calculation from the market rules, step by step, in a second file.",
    }
    head = "\n".join(f"{label + ':':<{_LABEL_WIDTH}}{text}" for label, text in fields.items() if text)
    return f"DRAFT NOTICE OF DISAGREEMENT (Market Rules Ch. 9 s. 6.8)\n\n{head}"


def _without_folders(connection: DuckDBPyConnection, text: str) -> str:
    """The IESO has no use for where the user keeps a file."""
    query = "select distinct path from raw.files where contains(path, '/') order by length(path) desc"
    for (path,) in connection.execute(query).fetchall():
        text = text.replace(path, path.rpartition("/")[2])
    return text


def _deadline(item: Difference) -> str:
    if item.last_day_to_file is None:
        return "beyond the warehouse's calendar"
    passed = ", which has passed" if item.last_day_to_file < date.today() else ""
    basis = "an assumed statement date and " * item.is_statement_date_assumed
    return f"{item.last_day_to_file}{passed} (by {basis}the parameter disagreement_days: confirm it with the IESO)"


def _trading_day(item: Difference) -> str:
    if item.trading_date is None:
        year, month = map(int, item.billing_period.split("-"))
        return f"{date(year, month, calendar.monthrange(year, month)[1])}, for the whole of {item.billing_period}"
    return f"{item.trading_date}" + (f", hour ending {item.hour_ending}" if item.hour_ending else "")


def _reason(item: Difference) -> str:
    if item.our_amount is None:
        return f"The statement shows {item.their_amount:,.2f}, and the market rules give no such amount."
    shown = "omits this amount" if item.their_amount is None else f"shows {item.their_amount:,.2f}"
    cause = f" Likely cause: {item.likely_cause}" if item.likely_cause and not item.may_be_our_gap else ""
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
    steps = (
        render(lines, full=True)
        if lines
        else "Nothing in the participant's records gives rise to this charge."
    )
    return (
        f"EVIDENCE FOR A NOTICE OF DISAGREEMENT: {_reference(item)}\n\n{_without_folders(connection, steps)}"
    )
