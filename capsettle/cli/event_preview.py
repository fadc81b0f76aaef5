"""The page of the day before: what is needed beside what the sites have done, then the baselines, then what to mend."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import TYPE_CHECKING

import click

from capsettle import counted
from capsettle.cli.event_parts import (
    SITES_SHOWN,
    heading,
    hours_in_words,
    mw,
    print_exceptions,
    say,
    say_rest,
    table,
    without_bids,
)
from capsettle.cli.summary import print_findings

if TYPE_CHECKING:
    from capsettle import EventPreview, ResourceOutlook, SiteOutlook


def print_preview(preview: EventPreview, in_full: bool) -> None:
    hours = hours_in_words(range(preview.first_hour, preview.last_hour + 1))
    heading(f"Ahead of {preview.trading_date:%A %Y-%m-%d}, {hours}")
    if not preview.is_in_window:
        say("That is not within the availability window. Hours are hours ending, in Eastern Standard Time.")
    table(
        ["MW", "Obligation", "To pass", "Cut below", "Sites' worst", "Median", "Last", "Sites", "No history"],
        (
            [
                *(each.resource_id, each.cco_mw, each.pass_mw, each.shortfall_mw),
                *(mw(each.worst_mw), mw(each.median_mw), mw(each.last_mw)),
                *(len(each.sites) or None, len(each.sites_without_history) or None),
            ]
            for each in preview.resources
        ),
    )
    if any(each.sites for each in preview.resources):
        click.echo()
        say(
            "Worst, median and last add up what each enrolled site delivered in earlier events, on its own baseline "
            "and whatever was asked then. They are a record, not a prediction."
        )
    for outlook in preview.resources:
        if doubtful := [site.meter_id for site in outlook.sites if site.doubtful_events]:
            meters = ", ".join(doubtful[:SITES_SHOWN]) + " and others" * (len(doubtful) > SITES_SHOWN)
            say(
                f"Check first: the sums of {outlook.resource_id} hold events in which {meters} was dead or had a spike."
            )
    for outlook in preview.resources:
        _print_resource(outlook, in_full or len(preview.resources) == 1)
    exceptions = {
        outlook.resource_id: [
            each for each in outlook.exceptions if each.trading_date not in outlook.unread_days
        ]
        for outlook in preview.resources
    }
    heading(
        "To mend"
        if any(exceptions.values()) or preview.findings
        else "Nothing to mend in what has been read."
    )
    print_exceptions(
        exceptions, "Get the readings for the gaps, which count as 0 in the resource's baseline.", in_full
    )
    if preview.findings:
        click.echo()
        print_findings(preview.findings, examples=None, kept_in="`capsettle check` finds")


def _print_resource(outlook: ResourceOutlook, in_full: bool) -> None:
    if outlook.baseline_days is None:
        heading(outlook.resource_id)
        say("A residential baseline comes from the control group on the day, so there is none beforehand.")
        return
    heading(f"{outlook.resource_id}, on a baseline of {counted(outlook.baseline_days, 'day')}")
    for sentence in _cautions(outlook):
        say(sentence)
    table(
        ["Hour", "Standard MWh", "Lowest", "Highest"],
        (
            [hour.hour_ending, hour.standard_mwh, hour.lowest_baseline_mwh, hour.highest_baseline_mwh]
            for hour in outlook.baseline
        ),
    )
    _print_sites("Site, weakest first", outlook.sites, in_full)
    _print_sites("Site with no history", outlook.sites_without_history, in_full)


def _cautions(outlook: ResourceOutlook) -> Iterator[str]:
    if outlook.no_bids_since:
        yield f"So far {without_bids(outlook.no_bids_since, outlook.baseline_days)}"
    if days := outlook.unread_days:
        which = f"{len(days)} of those days, from {days[0]} to {days[-1]}" if days[1:] else days[0]
        yield f"There are no readings yet for {which}. Such a day counts as 0, so the baseline may rise."
    if outlook.meters_on_outage:
        yield f"Left out for an outage: {', '.join(outlook.meters_on_outage)}."
    if nominated := [
        site.nominated_mw for site in outlook.sites_without_history if site.nominated_mw is not None
    ]:
        yield f"Its sites with no history are nominated for {sum(nominated)} MW, which is in no sum above."


def _print_sites(title: str, sites: Sequence[SiteOutlook], in_full: bool) -> None:
    if not (shown := sites if in_full else sites[:SITES_SHOWN]):
        return
    table(
        [title, "Nominated MW", "Standard", "Lowest", "Highest", "Events", "Worst", "Median", "Last"],
        (
            [
                *(site.meter_id, site.nominated_mw),
                _mean([hour.standard_mwh for hour in site.baseline]),
                _mean([hour.lowest_baseline_mwh for hour in site.baseline]),
                _mean([hour.highest_baseline_mwh for hour in site.baseline]),
                *(site.events or None, mw(site.worst_mw), mw(site.median_mw), mw(site.last_mw)),
            ]
            for site in shown
        ),
    )
    say_rest(len(sites) - len(shown), "site")


def _mean(values: Sequence[Decimal | None]) -> Decimal | None:
    known = [value for value in values if value is not None]
    return mw(sum(known, Decimal()) / len(known)) if known == values else None
