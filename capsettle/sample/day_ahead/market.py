"""The prices of the three days, and the loads that share their uplift."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from itertools import product
from random import Random

from capsettle.sample.extract import Extract, Row

DAYS = (date(2025, 3, 11), date(2025, 3, 12), date(2025, 3, 13))
HOURS = range(16, 21)
INTERVALS = range(1, 13)

# Each location's usual price, in cents a MWh.
_PRICES = {"ONTARIO": 5200, "MICHIGAN": 4400, "NEW_YORK": 4700}
# Participant, delivery point, and MWh withdrawn in a usual hour.
_LOADS = (
    ("LAMPLIGHTER_WIRES", "LAMPLIGHTER_EAST", 5200),
    ("LAMPLIGHTER_WIRES", "LAMPLIGHTER_WEST", 3900),
    ("THIMBLE_SMELTING", "THIMBLE_WORKS", 240),
)


def extracts() -> Iterator[Extract]:
    yield Extract("interval_prices", "location trading_date hour_ending interval price", _prices())
    yield Extract("withdrawals", "participant_id delivery_point trading_date hour_ending mwh", _withdrawals())
    yield Extract(
        "market_amounts",
        "trading_date hour_ending component amount",
        [
            (DAYS[0], 18, "CMSC", "8214.60"),
            (DAYS[1], 18, "ORSC", "1930.25"),
            (DAYS[1], 18, "ORSSD", "-212.40"),
        ],
    )
    yield Extract(
        "non_hourly_amounts",
        "billing_period section amount",
        [("2025-03", "4.8.1.5", "12500.00"), ("2025-03", "4.8.2.1", "3100.00")],
    )


def _prices() -> Iterator[Row]:
    random = Random("interval prices")
    for location, day, hour, interval in product(_PRICES, DAYS, HOURS, INTERVALS):
        yield location, day, hour, interval, Decimal(_PRICES[location] + random.randint(-400, 400)).scaleb(-2)


def _withdrawals() -> Iterator[Row]:
    random = Random("withdrawals")
    for (participant, point, usual_mwh), day, hour in product(_LOADS, DAYS, HOURS):
        yield participant, point, day, hour, Decimal(usual_mwh * random.randint(950, 1050)).scaleb(-3)
    # The export that offsets a guarantee is a withdrawal too.
    yield "TUMBLEWEED_TRADING", "NEW_YORK", DAYS[1], 18, 60
