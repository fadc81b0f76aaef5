"""Bids and offers for each weekday's availability window. Settlement passes over the holidays among them."""

from collections.abc import Iterator
from datetime import date
from random import Random

from capsettle.sample.capacity import mishaps
from capsettle.sample.capacity.activations import STORAGE_DISPATCH_HOURS
from capsettle.sample.capacity.fleet import Resource
from capsettle.sample.capacity.seasons import Season
from capsettle.sample.extract import Extract, Row, days, is_weekday, percent_of

# The dollars a MWh between which each type's price lies.
_PRICE_RANGES = {
    "generation": (28, 75),
    "storage": (90, 240),
    "self_scheduling": (0, 0),
    "system_import": (35, 80),
    "generator_import": (40, 95),
    "dispatchable_load": (900, 1900),
    "hdr_ci": (1500, 1999),
    "hdr_residential": (450, 900),
}


def extracts(resources: list[Resource]) -> Iterator[Extract]:
    yield Extract(
        "energy_offers",
        "delivery_point trading_date hour_ending stage quantity_mw price",
        (row for resource in resources for season in resource.seasons for row in _offers(resource, season)),
    )


def _offers(resource: Resource, season: Season) -> Iterator[Row]:
    random = Random(f"offers {resource.id} {season.name}")
    stages = ("day_ahead", "pre_dispatch" if resource.type.endswith("_import") else "real_time")
    points = resource.delivery_points
    for day in filter(is_weekday, days(season.first_day, season.last_day)):
        trading_date = day.isoformat()
        pairs = _pairs(resource, season, day, random)
        is_dispatched = resource.type == "storage" and day in season.standby_days
        for hour in season.window_hours:
            is_empty = is_dispatched and hour > STORAGE_DISPATCH_HOURS[-1]
            for stage in stages:
                for mw, price in [("0.0", "0.00")] if is_empty and stage == "real_time" else pairs:
                    for point in points:
                        yield point, trading_date, hour, stage, mw, price


def _pairs(resource: Resource, season: Season, day: date, random: Random) -> list[tuple[str, str]]:
    """One delivery point's cumulative MW and prices on a day."""
    mw = resource.unit_mw(season)
    price = f"{random.randint(*_PRICE_RANGES[resource.type])}.00"
    moved = resource.year.day
    if (outage := mishaps.OUTAGES.get(resource.name)) and moved(outage[0]) <= day <= moved(outage[1]):
        mw = percent_of(mw, outage[2])
    if (slip := mishaps.UNDERPRICED_BIDS.get(resource.name)) and moved(slip[0]) <= day <= moved(slip[1]):
        price = slip[2]
    if resource.type == "dispatchable_load":
        # The part of the plant that cannot stop is bid at the maximum price, and is no capacity.
        firm_mw = percent_of(mw, 25)
        return [(str(firm_mw), "2000.00"), (str(firm_mw + mw), price)]
    return [(str(mw), price)]
