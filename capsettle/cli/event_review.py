"""The page of the morning after: the verdict and the dollars, then the hours and the sites, then what to mend."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from decimal import ROUND_DOWN, Decimal
from pathlib import Path
from typing import TYPE_CHECKING

import click

from capsettle import counted
from capsettle.cli.event_parts import (
    SITES_SHOWN,
    heading,
    hours_in_words,
    money,
    mw,
    print_exceptions,
    say,
    say_rest,
    table,
    without_bids,
)
from capsettle.cli.summary import print_findings
from capsettle.cli.tables import printable

if TYPE_CHECKING:
    from capsettle import EventHour, EventReview, ResourceResult, SiteResult, Verdict

_LABELS = {
    "failed": ("FAILED", "red"),
    "gaps": ("READINGS MISSING", "red"),
    "short": ("FELL SHORT", "red"),
    "unread": ("NO READINGS YET", "yellow"),
    "unjudged": ("NOT JUDGED", "yellow"),
    "passed": ("PASSED", "green"),
    "followed": ("FOLLOWED", "green"),
    "measured": ("MEASURED", None),
    "excused": ("EXCUSED", None),
    "unmeasured": ("NOT MEASURED", None),
}
_LACKS = {
    "schedule": "no row in dispatch_schedules",
    "bid": "no real-time bid in energy_offers",
    "price": "no energy price",
}


def print_review(review: EventReview, estimates_file: Path | None, in_full: bool) -> None:
    heading(f"{review.trading_date:%A %Y-%m-%d}, as the extracts stand. This is not a statement.")
    for result in review.resources:
        _print_verdict(result)
    if seasons := [
        result.season for result in review.resources if result.season and result.season.is_projected
    ]:
        click.echo()
        say(
            f"After {min(each.known_to for each in seasons)}, a season's net is projected as `forecast` does it, "
            "with any notice that has not come dated on the day of its test."
        )
    for result in review.resources:
        if result.hours and result.outcome != "unread":
            _print_details(result, in_full or len(review.resources) == 1)
    _print_what_to_mend(review, estimates_file, in_full)


def _print_verdict(result: ResourceResult) -> None:
    label, colour = _LABELS[result.outcome]
    what = "activation" if result.kind == "market" else result.kind.replace("_", " ")
    when = f" in {hours_in_words(hour.hour_ending for hour in result.hours)}" if result.hours else ""
    provisional = (
        " (provisional)" if result.outcome in ("passed", "failed") and not result.notice_date else ""
    )
    title = click.style(label + provisional, fg=colour, bold=True)
    click.echo(f"\n{title}  {printable(result.resource_id)}, {what}{when}")
    for sentence in (*_outcome_in_words(result), *_stakes(result), *_doubts(result)):
        say(sentence, indent=2)


def _outcome_in_words(result: ResourceResult) -> Iterator[str]:
    if result.outcome == "unread":
        counts = (
            "the whole test counts as 0 MW"
            if result.kind == "capacity_test"
            else "it counts as not performing"
        )
        yield f"None of its meters has a reading in these hours. If none comes, {counts}."
    elif result.test:
        yield _test_in_words(result.test, result.hours)
    elif result.outcome == "unmeasured":
        yield (
            "It has no obligation that day, or nothing says what it delivered."
            if result.kind == "capacity_test"
            else "It has no obligation that day, or is not hourly demand response."
        )
    elif result.kind == "capacity_test":
        yield "An HDR has one test in a season, and capacity_tests has another day for it."
    else:
        yield " ".join(_dispatch_in_words(result))


def _test_in_words(test: Verdict, hours: list[EventHour]) -> str:
    missing = [hour.hour_ending for hour in hours if hour.is_missing]
    delivered = {
        "measured": f"It delivered {test.delivered_mw} MW",
        "given": f"capacity_tests gives {test.delivered_mw} MW",
        "data_missing": "Its data was not submitted, so the whole test counts as 0 MW",
        "measurement_missing": f"Readings are missing in {hours_in_words(missing)}, so the whole test counts as 0 MW",
    }[test.basis]
    by_whom = f" The IESO's result is {test.result}." if test.result else ""
    return f"{delivered}, and it needs {test.pass_mw} MW to pass.{by_whom}{_cut_in_words(test)}"


def _cut_in_words(test: Verdict) -> str:
    if not test.has_shortfall:
        return ""
    if test.cut_date is None:
        reason = (
            "While that is disputed it is not cut" if test.is_disputed else "The season ends before it is cut"
        )
        return (
            f" It falls short of its obligation of {test.cco_mw} MW. {reason}, but its payments are adjusted."
        )
    fate = f"cut to {test.kept_mw} MW" if test.kept_mw else "forfeited"
    return f" Its obligation of {test.cco_mw} MW is {fate} from {test.cut_date}."


def _dispatch_in_words(result: ResourceResult) -> Iterator[str]:
    for lack, words in _LACKS.items():
        if lacking := [hour.hour_ending for hour in result.hours if hour.lacks == lack]:
            yield f"It has {words} for {hours_in_words(lacking)}."
    if missing := [hour.hour_ending for hour in result.hours if hour.is_missing]:
        yield f"Readings are missing in {hours_in_words(missing)}, which counts as not performing."
    if short := [hour.hour_ending for hour in result.hours if hour.is_failed and not hour.is_missing]:
        yield f"It fell short of its dispatch in {hours_in_words(short)}."
    if result.amount is None:
        yield "Its dollars are not known yet."
    elif result.amount:
        yield f"It {'earns' if result.amount > 0 else 'is charged'} {money(abs(result.amount))}."
    else:
        yield "No payment or charge follows."


def _stakes(result: ResourceResult) -> Iterator[str]:
    gaps = [each for each in result.exceptions if each.kind == "gap" and result.outcome != "unread"]
    if season := result.season:
        period = season.obligation_period
        if season.test_cost:
            yield (
                f"That {'costs' if season.test_cost > 0 else 'gains'} {money(abs(season.test_cost))}: {period} nets "
                f"{money(season.amount)}, and would net {money(season.amount_if_passed)} with a pass."
            )
        if result.amount is None and any(each.estimate_kwh is not None for each in gaps):
            yield "Nor is what rests on the gaps."
        elif any(each.estimate_kwh is not None for each in gaps):
            then = f"{period} nets {money(season.amount_with_estimates)}"
            if test := result.test_with_estimates:
                then = f"it {'fails' if test.is_failed else 'passes'} at {test.delivered_mw} MW, and {then}"
            yield (
                f"{money(abs(season.rests_on_gaps))} rests on the gaps: with the estimates {then}"
                + (f", not {money(season.amount)}." if season.rests_on_gaps else " all the same.")
            )
            if any(each.used_for == "activation" and each.estimate_method == "like_days" for each in gaps):
                yield "Estimates from days without an event show no response, so the readings may be worth more."
        if season.unsettled_hours and result.amount is not None:
            hours = counted(season.unsettled_hours, "hour")
            yield f"That net is not final: it has {hours} of activation without a schedule, a real-time bid or a price."
    if left := [each for each in gaps if each.estimate_kwh is None]:
        yield f"No estimate could be made for {counted(len(left), 'meter-hour')}, so what rests on that is not known."


def _doubts(result: ResourceResult) -> Iterator[str]:
    """What may make the verdict wrong without being a gap."""
    meters = {
        noun: {each.meter_id for each in result.exceptions if each.kind == kind}
        for kind, noun in (
            ("dead", "reading 0 throughout"),
            ("spike", "with a spike"),
            ("estimated", "with estimated readings"),
        )
    }
    if found := [f"{counted(len(own), 'meter')} {words}" for words, own in meters.items() if own]:
        yield f"Check first: this rests on {' and '.join(found)}."
    if result.no_bids_since:
        yield f"Check first: {without_bids(result.no_bids_since, result.baseline_days)}"


def _print_details(result: ResourceResult, in_full: bool) -> None:
    days = f", on a baseline of {counted(result.baseline_days, 'day')}" if result.baseline_days else ""
    heading(f"{result.resource_id}{days}")
    table(
        ["Hour", "Asked MW", "Baseline", "Read", "Delivered", "Dollars", ""],
        (
            [
                *(hour.hour_ending, hour.asked_mw, hour.baseline_mwh),
                *(None if hour.is_missing else mw(hour.consumption_mwh), mw(hour.delivered_mwh)),
                hour.amount if any(each.amount for each in result.hours) else None,
                "readings missing" if hour.is_missing else "short" if hour.is_failed else "",
            ]
            for hour in result.hours
        ),
    )
    if shown := result.sites if in_full else result.sites[:SITES_SHOWN]:
        table(
            ["Site, worst first", "Nominated MW", "Own baseline", "Read", "Delivered", "%", "Share", ""],
            (
                [
                    *(site.meter_id, site.nominated_mw, mw(site.baseline_mw), mw(site.consumption_mw)),
                    *(
                        mw(site.delivered_mw),
                        _percent(site.delivered_ratio),
                        mw(site.share_mw),
                        _remark(site, result),
                    ),
                ]
                for site in shown
            ),
        )
        say_rest(len(result.sites) - len(shown), "site")
    if result.meters_on_outage:
        say(f"Left out for an outage: {', '.join(result.meters_on_outage)}.")


def _percent(ratio: Decimal | None) -> int | None:
    """Never 100 for a site that is short."""
    return None if ratio is None else int((100 * ratio).to_integral(ROUND_DOWN))


def _remark(site: SiteResult, result: ResourceResult) -> str:
    kinds = {each.kind for each in result.exceptions if each.meter_id == site.meter_id}
    if site.hours_measured < site.hours:
        kinds = kinds - {"gap"} | {f"only {site.hours_measured} of {site.hours} hours measured"}
    return ", ".join(sorted(kinds))


def _print_what_to_mend(review: EventReview, estimates_file: Path | None, in_full: bool) -> None:
    exceptions = {each.resource_id: each.exceptions for each in review.resources if each.outcome != "unread"}
    awaited = list(_rows_to_add(review))
    heading("To mend" if any(exceptions.values()) or awaited or review.findings else "Nothing to mend.")
    for sentence in awaited:
        say(sentence)
    print_exceptions(exceptions, _gap_fix(review, estimates_file), in_full)
    for each in review.estimates:
        if each.correction_file:
            interval = f" interval {each.interval_number}" if each.interval_number else ""
            say(
                f"{each.correction_file} line {each.correction_line} removes {each.meter_id}'s reading, and would beat "
                f"an estimate in any file. To use this one, put {each.kwh} kWh for {each.trading_date} hour "
                f"{each.hour_ending}{interval} in that row's place, with the quality estimated."
            )
    if review.findings:
        click.echo()
        print_findings(review.findings, examples=None, kept_in="`capsettle check` finds")
    for path in review.written:
        say(f"Wrote {path}.")
    if estimates_file and estimates_file not in review.written:
        say(f"There is no estimate to write, so {estimates_file} was not written.")


def _rows_to_add(review: EventReview) -> Iterator[str]:
    lacking: dict[str, list[str]] = defaultdict(list)
    for each in review.resources:
        is_test = each.kind == "capacity_test"
        for what, is_lacking in {
            "the day's readings": each.outcome == "unread",
            "the day's real-time bids": any(hour.lacks == "bid" for hour in each.hours),
            "any day-ahead bids that are not in yet": each.no_bids_since,
            "the test's activation, or its delivered_mw,": is_test and each.outcome == "unmeasured",
            "the test to capacity_tests, without which `run` and `forecast` do not count it,": (
                each.test and not each.is_entered
            ),
        }.items():
            if is_lacking:
                lacking[what].append(each.resource_id)
    return (f"Add {what} for {', '.join(names)}." for what, names in lacking.items())


def _gap_fix(review: EventReview, estimates_file: Path | None) -> str:
    if all(each.correction_file for each in review.estimates):
        return "Get the readings for the gaps."
    how = "review the estimates" if estimates_file else "use --write-estimates FILE, review it"
    return (
        f"Get the readings for the gaps. If none will come, {how} and add the file to the extracts, under a name that "
        "starts with meter_readings. The estimates are capsettle's own, and the IESO may not accept them."
    )
