"""What the IESO asked for: standby, activations, schedules, import calls and capacity tests."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal
from random import Random

from capsettle.sample.capacity import mishaps
from capsettle.sample.capacity.fleet import Resource
from capsettle.sample.capacity.seasons import STORY, Season, Year
from capsettle.sample.extract import Extract, Row, percent_of

EMERGENCY_DAY = date(2024, 8, 1)
STORAGE_DISPATCH_HOURS = range(17, 21)
_IMPORT_CALL_DAYS = (date(2024, 6, 19), EMERGENCY_DAY)
_IMPORT_CALL_HOURS = range(17, 20)


@dataclass(frozen=True)
class Activation:
    """`scheduled_percent` is the part of its bid that the resource may still withdraw."""

    season: Season
    day: date
    hours: range
    kind: str
    scheduled_percent: int = 0


def _shared_activations(year: Year) -> tuple[Activation, ...]:
    return (
        Activation(year.summer, year.day("2024-07-31"), range(16, 20), "market", scheduled_percent=40),
        Activation(year.summer, year.day(EMERGENCY_DAY), range(17, 20), "emergency"),
        Activation(year.summer, year.day("2024-08-27"), range(15, 19), "dispatch_test"),
        Activation(year.winter, year.day("2025-02-18"), range(17, 21), "dispatch_test"),
    )


def activations_of(resource: Resource) -> list[Activation]:
    if not resource.is_hdr:
        return []
    tests = [
        Activation(season, _test_date(resource, season), range(17, 21), "capacity_test")
        for season in resource.seasons
    ]
    shared = [each for each in _shared_activations(resource.year) if each.season in resource.seasons]
    return sorted(tests + shared, key=lambda activation: activation.day)


def delivered_mw(resource: Resource, season: Season, kind: str, scheduled_percent: int = 0) -> Decimal:
    """Most resources do a little better than they are asked."""
    usual_percent = Random(f"response {resource.id} {season.name} {kind}").randint(100, 106)
    percent = mishaps.WEAK_RESPONSES.get((resource.name, season.kind, kind), usual_percent)
    return percent_of(percent_of(resource.installed_mw(season), 100 - scheduled_percent), percent)


def extracts(resources: list[Resource], year: Year = STORY) -> Iterator[Extract]:
    yield Extract(
        "testing_windows", "first_date last_date", (season.testing_window for season in year.seasons)
    )
    yield Extract(
        "standby_notices",
        "resource_id trading_date",
        ((r.id, day) for r in resources if r.bids for day in _standby_days(r)),
    )
    yield Extract(
        "activations",
        "resource_id trading_date first_hour last_hour kind",
        ((r.id, a.day, a.hours[0], a.hours[-1], a.kind) for r in resources for a in activations_of(r)),
    )
    yield Extract(
        "dispatch_schedules",
        "delivery_point trading_date hour_ending mw",
        (row for resource in resources for row in _schedules(resource)),
    )
    yield Extract(
        "import_calls",
        "resource_id trading_date hour_ending called_mw scheduled_mw injected_mw",
        (row for r in resources if r.type == "generator_import" for row in _import_calls(r)),
    )
    yield Extract(
        "capacity_tests",
        "resource_id test_date notice_date delivered_mw",
        (_capacity_test(resource, season) for resource in resources for season in resource.seasons),
    )


def _test_date(resource: Resource, season: Season) -> date:
    return season.testing_window[0] + timedelta(Random(f"test {resource.id} {season.name}").randrange(5))


def _capacity_test(resource: Resource, season: Season) -> Row:
    # An HDR's result is left blank, so that it is measured from its meters.
    mw = None if resource.is_hdr else delivered_mw(resource, season, "capacity_test")
    return resource.id, _test_date(resource, season), season.test_notice_date, mw


def _standby_days(resource: Resource) -> list[date]:
    market_wide = {day for season in resource.seasons for day in season.standby_days}
    return sorted(market_wide | {activation.day for activation in activations_of(resource)})


def _schedules(resource: Resource) -> Iterator[Row]:
    for point in resource.delivery_points:
        for activation in activations_of(resource):
            mw = percent_of(resource.unit_mw(activation.season), activation.scheduled_percent)
            yield from ((point, activation.day, hour, mw) for hour in activation.hours)
        if resource.type == "storage":
            yield from (
                (point, day, hour, resource.unit_mw(season))
                for season in resource.seasons
                for day in season.standby_days
                for hour in STORAGE_DISPATCH_HOURS
            )


def _import_calls(resource: Resource) -> Iterator[Row]:
    failed_day, failed_percent = mishaps.FAILED_IMPORT_CALLS.get(resource.name, (None, 100))
    called_mw = resource.summer_mw
    for day in _IMPORT_CALL_DAYS:
        mw = percent_of(called_mw, failed_percent if day == failed_day else 100)
        yield from (
            (resource.id, resource.year.day(day), hour, called_mw, mw, mw) for hour in _IMPORT_CALL_HOURS
        )
