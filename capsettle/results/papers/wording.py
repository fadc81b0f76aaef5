"""Puts an account in words for someone who knows no charge codes. Every figure is a mart's own."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from datetime import date
from decimal import Decimal
from typing import Any

from capsettle.results.papers.accounts import Account
from capsettle.results.papers.paper import (
    Cell,
    Figure,
    Label,
    Paper,
    Site,
    SummaryLine,
    Table,
    dollars,
    exact,
    percent,
)

# Not the calendar module's, which follow the locale.
_MONTHS = "January February March April May June July August September October November December".split()  # noqa: SIM905
# Any other charge goes by its name in the catalogue.
PLAIN_NAMES = {
    "CAAP": "Payment for being available",
    "CAAC": "Charge for capacity that was not available",
    "CADC": "Charge for a shortfall in an event",
    "CAADM": "Charge for late or missing data",
    "CACC": "Charge for a failed capacity test",
    "CACD": "Charge for over-committed capacity",
    "CAIPA": "Charge for capacity lowered after a test",
    "CABOC": "Charge for giving up capacity",
    "CATAP": "Payment for energy in a test",
    "CAEOP": "Payment for energy in an emergency",
    "CAACT": "Season-end refund of availability charges",
    "CACT": "Season-end refund of charges above payments",
}
_EVENT_KINDS = {"market": "Market call", "emergency": "Emergency"}
_PAY_NOTES = {
    "fixed": "Fixed pay is MW × rate × business days × factor. The factor is set by your contract, and may depend "
    "on how much of its MW the site has delivered in the season's events so far.",
    "energy": "Energy pay is the energy that the site cut in dispatch tests and emergencies × the rate.",
    "share": "On a share, the site has a part of each market payment and charge, and you get your share of that. "
    "Its days are calendar days.",
}


def paper_of(account: Account) -> Paper:
    balance = account.balance
    is_draft = balance.status in ("draft", "not_settled")
    issued = f"Issued on {day_name(balance.issued_on)}" if balance.issued_on else "Issued"
    return Paper(
        sender=balance.participant_id,
        recipient=balance.customer_name,
        customer_id=balance.customer_id,
        month=month_name(balance.billing_period),
        status="DRAFT: not issued" if is_draft else issued,
        is_draft=is_draft,
        headline=SummaryLine("Total to pay you", dollars(balance.total_to_pay), is_total=True),
        messages=list(_messages(balance, is_draft)),
        summary=list(_summary(balance)),
        tables=[
            table for table in (_earnings(account), _adjustments(account), _events(account)) if table.sites
        ],
    )


def month_name(period: str) -> str:
    return f"{_MONTHS[int(period[5:7]) - 1]} {period[:4]}"


def day_name(day: date) -> str:
    return f"{_MONTHS[day.month - 1]} {day.day}, {day.year}"


def _messages(balance: Any, is_draft: bool) -> Iterator[str]:
    if is_draft:
        yield "This is a draft. Its amounts may change, and nothing is payable until it is issued."
    if balance.status == "not_settled":
        yield "The month's own earnings are not yet known, so it has only what earlier months leave to it."
    if balance.status == "reconstructed":
        yield "Only the amounts of this month are on record, so it shows no rates or events."
    if balance.carried_forward:
        debt = dollars(abs(balance.carried_forward))
        yield f"This is not a bill. Your balance is {debt} below zero, which is carried forward against later earnings."
    if balance.still_held:
        release = month_name(balance.release_period)
        yield f"In all, {dollars(balance.still_held)} is now held back. It is released in the statement for {release}."


def _summary(balance: Any) -> Iterator[SummaryLine]:
    yield SummaryLine("Balance brought forward", dollars(balance.brought_forward))
    yield SummaryLine("Earned this month", dollars(balance.earned))
    yield SummaryLine("Adjustments to earlier months", dollars(balance.adjustments))
    yield SummaryLine("Held back until the season ends", dollars(-balance.held_back))
    if balance.released:
        yield SummaryLine("Holdback released", dollars(balance.released))
    # A debt stands where the lines above add up to it.
    carried = SummaryLine("Balance carried forward", dollars(balance.carried_forward))
    if balance.carried_forward:
        yield replace(carried, is_total=True)
    yield SummaryLine("Payable before tax", dollars(balance.payable), is_total=True)
    tax = "HST (not charged)" if balance.hst_rate is None else f"HST at {percent(balance.hst_rate)}"
    yield SummaryLine(tax, dollars(balance.hst))
    yield SummaryLine("Total to pay you", dollars(balance.total_to_pay), is_total=True)
    if not balance.carried_forward:
        yield carried


def _earnings(account: Account) -> Table:
    sites = [
        Site(
            lines[0].site_name,
            lines[0].meter_id,
            [_earning(line, lines) for line in lines],
            dollars(lines[0].site_total),
        )
        for lines in _by_site(account.site_lines)
    ]
    kinds = {line.pay_kind for line in account.site_lines}
    return Table(
        "Sites",
        "What your sites earned",
        ("Item", "MW", "Rate or share", "Days", "Factor", "Amount"),
        1,
        sites,
        ("Earned this month", dollars(account.balance.earned)),
        [note for kind, note in _PAY_NOTES.items() if kind in kinds],
    )


def _earning(line: Any, of_site: Sequence[Any]) -> list[Cell]:
    rate = None
    if line.pay_kind == "share":
        rate = percent(line.revenue_share, " share")
    elif line.pay_kind:
        rate = dollars(line.rate, "/MW-day" if line.pay_kind == "fixed" else "/MWh")
    return [
        Label(_plain_name(line), " ".join(_workings(line, of_site))),
        None if line.pay_kind == "energy" else _given(_megawatts, line.nominated_mw),
        rate,
        None if line.pay_kind == "share" and not line.days else _given(exact, line.days),
        None if line.factor is None else exact(line.factor, 2),
        dollars(line.amount),
    ]


def _workings(line: Any, of_site: Sequence[Any]) -> Iterator[str]:
    if line.terms_date and len({each.terms_date for each in of_site}) > 1:
        yield f"On the terms of {day_name(line.terms_date)}."
    if len({each.resource_id for each in of_site}) > 1:
        yield f"While in {line.resource_id}."
    if line.ratio is not None:
        yield f"Delivered {percent(line.ratio)} of its MW in the season so far."
    if line.energy_mwh is not None:
        yield f"The site cut {exact(line.energy_mwh, 3, ' MWh')}."
    if line.meter_amount is not None:
        yield f"The site's part is {dollars(line.meter_amount)}."
    if line.holdback_share and line is of_site[0]:
        yield f"The site's holdback is {percent(line.holdback_share)}."
    if line.cap_relief:
        yield (
            f"Your share of {dollars(line.uncapped_amount)} is eased by {dollars(line.cap_relief)}, as charges are "
            f"capped at {percent(line.charge_cap_share)} of payments."
        )


def _adjustments(account: Account) -> Table:
    def row(line: Any) -> list[Cell]:
        amounts = (line.previous_amount, line.amount, line.adjustment)
        return [
            Label(_plain_name(line)),
            month_name(line.adjusted_period),
            *(_given(dollars, amount) for amount in amounts),
        ]

    return Table(
        "Adjustments",
        "Adjustments to earlier months",
        ("Item", "For", "Stated before", "Corrected to", "Adjustment"),
        2,
        _sites(account.adjustments, row),
        ("Adjustments to earlier months", dollars(account.balance.adjustments)),
        ["A statement never changes once it is issued, so a later correction to its month is made here."],
    )


def _events(account: Account) -> Table:
    def row(event: Any) -> list[Cell]:
        kind = _EVENT_KINDS.get(event.kind) or event.kind.replace("_", " ").capitalize()
        detail = ""
        if not event.hours_measured:
            detail = "Not measured."
        elif event.hours_measured < event.hours:
            detail = f"Measured in {event.hours_measured} of its {event.hours} hours."
        powers = (event.baseline_mw, event.consumption_mw, event.delivered_mw, event.nominated_mw)
        return [
            Label(kind, detail),
            event.trading_date,
            f"{event.first_hour - 1}:00–{event.last_hour}:00",
            *(_given(_megawatts, power) for power in powers),
            None if event.delivered_ratio is None else Figure(event.delivered_ratio, 2, suffix="%"),
        ]

    note = (
        "The baseline is what the site would have used, judged by its own recent days. It delivered the baseline "
        "less what it used, and the result compares that with its contract. Each is an average over the event. "
        "EST is an hour behind the clock in summer."
    )
    columns = (
        "Event",
        "Date",
        "Time (EST)",
        "Baseline MW",
        "Used MW",
        "Delivered MW",
        "Contract MW",
        "Result",
    )
    return Table(
        "Events", "How your sites did in events", columns, 3, _sites(account.events, row), None, [note]
    )


def _by_site(lines: Iterable[Any]) -> list[list[Any]]:
    """By meter, since two sites may have one name and one site two."""
    sites: dict[str, list[Any]] = {}
    for line in lines:
        sites.setdefault(line.meter_id, []).append(line)
    return sorted(sites.values(), key=lambda own: _counting_order(own[0].site_name))


def _counting_order(name: str) -> str:
    """Store 9 comes before Store 10."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(20), name.casefold())


def _sites(lines: Iterable[Any], row: Callable[[Any], list[Cell]]) -> list[Site]:
    return [Site(own[0].site_name, own[0].meter_id, list(map(row, own))) for own in _by_site(lines)]


def _plain_name(line: Any) -> str:
    return str(PLAIN_NAMES.get(line.charge) or line.charge_name or line.charge)


def _megawatts(power: Decimal) -> Figure:
    return Figure(power, 3)


def _given(shown: Callable[[Any], Figure], number: Decimal | int | None) -> Figure | None:
    return None if number is None else shown(number)
