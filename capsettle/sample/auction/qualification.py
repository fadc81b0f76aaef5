"""What each resource asks to be qualified for, and the history behind the hydro stations."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from random import Random

from capsettle.sample.capacity.fleet import Resource
from capsettle.sample.capacity.seasons import STORY, Season, Year
from capsettle.sample.extract import Extract, Row, days, is_weekday, percent_of

_COLUMNS = (
    "icap_mw derate_factor technology eford power_mw energy_mwh external_ucap_mw "
    "previous_cleared_icap_mw previous_delivered_mw"
)
# In 2024-25 no PAF applied yet, so there the failure changes nothing.
_FAILED_LAST_TEST = "KILN_CEMENT"


def extracts(resources: list[Resource], year: Year = STORY) -> Iterator[Extract]:
    yield Extract(
        "qualification_requests",
        f"obligation_period resource_id {_COLUMNS}",
        (
            (season.name, r.id, *map(_request(r, season).get, _COLUMNS.split()))
            for r in resources
            for season in year.seasons
        ),
    )
    yield Extract("ontario_demand", "trading_date hour_ending mw", _demand(year))
    yield Extract(
        "production_history",
        "delivery_point trading_date hour_ending mw",
        (row for r in resources if _is_hydro(r) for row in _production(r)),
    )


def base_mw(resource: Resource, season: Season) -> Decimal:
    """What it clears or, in a winter in which it clears nothing, what it cleared in summer."""
    return resource.ucap_mw(season) or resource.summer_mw


def _is_hydro(resource: Resource) -> bool:
    return resource.name.endswith("_HYDRO")


def _icap_mw(resource: Resource, season: Season) -> Decimal:
    """Enough to offer a fifth more than it clears."""
    return percent_of(base_mw(resource, season) / resource.derate_factor, 125)


def _request(resource: Resource, season: Season) -> dict[str, str | Decimal]:
    icap = _icap_mw(resource, season)
    if resource.name == _FAILED_LAST_TEST:
        larger = percent_of(icap, 125)
        return {"icap_mw": larger, "previous_cleared_icap_mw": larger, "previous_delivered_mw": icap}
    if _is_hydro(resource):
        return {"icap_mw": icap, "technology": "hydro"}
    match resource.type:
        case "generation":
            return {"icap_mw": icap, "technology": "thermal", "eford": 1 - resource.derate_factor}
        case "storage":
            return {"power_mw": percent_of(icap, 110), "energy_mwh": icap * 4}
        case "generator_import":
            return {"icap_mw": icap, "external_ucap_mw": percent_of(icap, 95)}
        case "self_scheduling" | "dispatchable_load":
            return {"icap_mw": icap, "derate_factor": resource.derate_factor}
    return {"icap_mw": icap}


def _past_hours(season: Season) -> Iterator[tuple[date, int]]:
    """Those of the last like season that was completed before the auction."""
    back = 1 if season.kind == "summer" else 2
    first, last = (day.replace(year=day.year - back) for day in (season.first_day, season.last_day))
    return ((day, hour) for day in filter(is_weekday, days(first, last)) for hour in season.window_hours)


def _demand(year: Year) -> Iterator[Row]:
    random = Random("demand")
    for season in year.seasons:
        for day, hour in _past_hours(season):
            yield day, hour, 19_000 - 90 * (hour - 18) ** 2 + random.randint(-600, 600)


def _production(resource: Resource) -> Iterator[Row]:
    random = Random(f"production {resource.id}")
    for season in resource.year.seasons:
        unit_mw = _icap_mw(resource, season) / resource.units
        for day, hour in _past_hours(season):
            for point in resource.delivery_points:
                yield point, day, hour, percent_of(unit_mw, random.randint(65, 95))
