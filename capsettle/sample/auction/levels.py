"""Each year's made-up price levels, chosen so that its auction clears at the published prices."""

from decimal import Decimal
from typing import NamedTuple


class Levels(NamedTuple):
    max_price: Decimal
    usual_reference_price: int
    default_offer_cap: str
    # Of the one resource that asks for a cap of its own.
    fixed_om_cost: int
    # By season, as percents of its price: the dearest lamination, and the contingent one.
    dearest_percent: dict[str, int]
    contingent_percent: dict[str, int]


LEVELS = {
    2024: Levels(
        max_price=Decimal("712.50"),
        usual_reference_price=570,
        default_offer_cap="380.00",
        fixed_om_cost=6_200_000,
        dearest_percent={"summer": 115, "winter": 220},
        contingent_percent={"summer": 45, "winter": 90},
    ),
    2026: Levels(
        max_price=Decimal("995.06"),
        usual_reference_price=663,
        default_offer_cap="700.00",
        fixed_om_cost=11_000_000,
        dearest_percent={"summer": 115, "winter": 115},
        contingent_percent={"summer": 70, "winter": 70},
    ),
}
