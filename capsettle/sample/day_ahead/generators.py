"""One generator: a day-ahead start, a real-time start, and a commitment that was cancelled."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import product

from capsettle.sample.day_ahead.market import DAYS, INTERVALS
from capsettle.sample.extract import Extract, Row

_OWNER = "TEAKETTLE_POWER"
_UNIT = "WHISTLE_GAS"
_MLP_MW = 90
# Guarantee, day, fuel cost, and operating and maintenance cost. Each runs from 16:00 to 19:00.
_STARTS = (("day_ahead", DAYS[0], 21_500, 2_400), ("real_time", DAYS[1], 17_800, None))


def extracts(suffixes: Sequence[str]) -> Iterator[Extract]:
    units = [_UNIT + suffix for suffix in suffixes]
    yield Extract(
        "generator_starts",
        "start_id participant_id delivery_point guarantee synchronized_at run_ends_at mlp_mw fuel_cost om_cost",
        (
            (f"{unit}-{day:%m%d}", _OWNER, unit, guarantee, f"{day} 16:00", f"{day} 19:00", _MLP_MW, *costs)
            for unit, (guarantee, day, *costs) in product(units, _STARTS)
        ),
    )
    yield Extract(
        "generator_intervals",
        "delivery_point trading_date hour_ending interval aqei_mwh",
        (row for unit in units for row in _output(unit)),
    )
    yield Extract(
        "fuel_claims",
        "claim_id participant_id delivery_point determined_date amount is_valid",
        ((f"{unit}-{DAYS[2]:%m%d}", _OWNER, unit, "2025-03-25", "6400.00", "true") for unit in units),
    )


def _output(unit: str) -> Iterator[Row]:
    """It ramps up for an hour, to a little above its minimum loading point."""
    for _, day, _, _ in _STARTS:
        for step, (hour, interval) in enumerate(product((17, 18, 19), INTERVALS), start=1):
            yield unit, day, hour, interval, Decimal("0.65") * min(step, 12)
