"""The rest of the market: energy prices, and the loads that pay the uplift."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from random import Random

from capsettle.sample.capacity.activations import EMERGENCY_DAY
from capsettle.sample.capacity.seasons import STORY, Year
from capsettle.sample.extract import Extract, Row, days

# Dollars a MWh in hours ending 1 to 24.
_PRICE_SHAPE = "21 19 18 18 20 25 32 36 35 34 34 35 36 37 39 43 49 54 52 47 41 34 28 24"

# Participant, delivery point, class, peak demand factor, and MWh withdrawn in a usual month.
_LOADS = (
    ("TIN_SOLDIER_STEEL", "ANVIL_WORKS", "a", "0.0041827365", 68_000),
    ("TIN_SOLDIER_STEEL", "BELLOWS_WORKS", "a", "0.0019304417", 31_000),
    ("GINGERBREAD_MILLS", "PAPERKITE_MILL", "a", "0.0011258093", 19_000),
    ("BIG_SMOKE_WIRES", "BIG_SMOKE_CLASS_A", "a", "0.0912675524", 1_450_000),
    ("BACKROADS_WIRES", "BACKROADS_CLASS_A", "a", "0.0733019846", 1_300_000),
    ("BIG_SMOKE_WIRES", "BIG_SMOKE_CLASS_B", "b", None, 3_600_000),
    ("BACKROADS_WIRES", "BACKROADS_CLASS_B", "b", None, 3_100_000),
    ("COTTAGE_COUNTRY_WIRES", "COTTAGE_COUNTRY", "b", None, 1_500_000),
    ("FAR_WEST_WIRES", "FAR_WEST", "fort_frances", None, 6_500),
)


def extracts(year: Year = STORY) -> Iterator[Extract]:
    if year.is_renewed:
        yield from _renewed_prices(year)
    else:
        yield Extract("hourly_prices", "trading_date hour_ending price", _prices(year))
    yield Extract(
        "loads",
        "participant_id delivery_point billing_period load_class peak_demand_factor "
        "aqew_mwh egei_mwh eeq_mwh",
        _loads(year),
    )


def _renewed_prices(year: Year) -> Iterator[Extract]:
    """What the IESO's three reports would give. The real-time price is only for the day of the emergency."""
    random, prices = Random("renewed prices"), list(_prices(year))
    yield Extract("day_ahead_zonal_prices", "trading_date hour_ending price", prices)
    yield Extract(
        "lfda_rates",
        "trading_date hour_ending rate",
        ((day, hour, Decimal(random.randint(-200, 300)).scaleb(-2)) for day, hour, _ in prices),
    )
    yield Extract(
        "real_time_zonal_prices",
        "trading_date hour_ending interval price",
        (
            (day, hour, interval, price + random.randint(-40, 120))
            for day, hour, price in prices
            if day == year.day(EMERGENCY_DAY)
            for interval in range(1, 13)
        ),
    )


def _prices(year: Year) -> Iterator[tuple[date, int, Decimal]]:
    random = Random("prices")
    for day in days(year.summer.first_day, year.winter.last_day):
        is_tight = any(day in season.standby_days for season in year.seasons)
        percent = 700 if day == year.day(EMERGENCY_DAY) else 250 if is_tight else random.randint(70, 125)
        for hour, dollars in enumerate(_PRICE_SHAPE.split(), start=1):
            yield day, hour, Decimal(int(dollars) * percent + random.randint(-300, 300)).scaleb(-2)


def _loads(year: Year) -> Iterator[Row]:
    random = Random("loads")
    for month in (
        f"{day:%Y-%m}" for day in days(year.summer.first_day, year.winter.last_day) if day.day == 1
    ):
        for participant, point, load_class, peak_demand_factor, usual_mwh in _LOADS:
            mwh = usual_mwh * random.randint(9_000, 11_000) // 10_000
            embedded_mwh = None if load_class == "a" else mwh * 4 // 100
            excluded_mwh = mwh * 30 // 100 if load_class == "fort_frances" else None
            yield participant, point, month, load_class, peak_demand_factor, mwh, embedded_mwh, excluded_mwh
