"""Seeded random resources, each with a twin that offers more; transfers; and units both apart and together."""

from collections import defaultdict
from decimal import Decimal
from itertools import product

from tests.support.tables import values_of

TYPES = [
    "generation",
    "storage",
    "self_scheduling",
    "system_import",
    "generator_import",
    "dispatchable_load",
    "hdr_ci",
    "hdr_residential",
]
SEASON = "2024-summer"
# They straddle the start of a testing window, in which the price floor is lifted.
DAYS = values_of("2024-06-05..2024-06-11")
RUNS = [("day_ahead", ""), ("pre_dispatch", "4"), ("pre_dispatch", "1"), ("real_time", "")]
PRICES = ["50", "100", "2000", *["500"] * 9]


def random_market(random):
    rows = defaultdict(list)
    for number, resource_type in enumerate(TYPES * 3):
        _add_twins(rows, random, f"twin.{number}", resource_type)
    _add_traders(rows, random)
    for number, resource_type in enumerate(TYPES * 2):
        _add_units(rows, random, f"units.{number}", resource_type)
    return rows


def _mw(random, least, most):
    return Decimal(random.randint(least * 1000, most * 1000)).scaleb(-3)


def _add_resource(rows, name, resource_type, mw, price="", release_hours=""):
    rows["resources"].append(
        {
            "resource_id": name,
            "participant_id": "RANDOM",
            "zone": "Toronto",
            "resource_type": resource_type,
            "release_hours": release_hours,
        }
    )
    rows["obligations"].append(
        {"obligation_period": SEASON, "resource_id": name, "cleared_ucap_mw": mw, "price": price}
    )


def _add_twins(rows, random, name, resource_type):
    units = range(random.randint(1, 2))
    mw, price, release_hours = _mw(random, 5, 15), random.randint(50, 400), random.choice(["", 2])
    twins = [f"{name}.less", f"{name}.more"]
    for twin in twins:
        _add_resource(rows, twin, resource_type, mw, price, release_hours)
        rows["resource_members"] += [{"delivery_point": f"{twin}.{u}", "resource_id": twin} for u in units]
        rows["standby_notices"] += [{"resource_id": twin, "trading_date": day} for day in DAYS]
    for unit, day, hour in product(units, DAYS, range(11, 23)):
        less, more = (
            {"delivery_point": f"{twin}.{unit}", "trading_date": day, "hour_ending": hour} for twin in twins
        )
        if random.random() < 0.05:
            rows["dispatch_schedules"] += [less | {"mw": 1}, more | {"mw": 1}]
        for stage, hours_ahead in (run for run in RUNS if random.random() < 0.9):
            run = {"stage": stage, "hours_ahead": hours_ahead}
            pair = {"quantity_mw": _mw(random, 0, 14), "price": random.choice(PRICES)}
            rows["energy_offers"] += [less | run | pair, more | run | pair]
            if random.random() < 0.5:
                extra = {
                    "quantity_mw": pair["quantity_mw"] + _mw(random, 1, 5),
                    "price": random.choice(PRICES),
                }
                rows["energy_offers"].append(more | run | extra)


def _add_traders(rows, random):
    traders = [f"trader.{resource_type}" for resource_type in TYPES]
    for trader, resource_type in zip(traders, TYPES, strict=True):
        _add_resource(rows, trader, resource_type, _mw(random, 80, 120), random.randint(50, 400))
    for number in range(40):
        giver, taker = random.sample(traders, 2)
        rows["transfers"].append(
            {
                "transfer_id": f"trade.{number}",
                "obligation_period": SEASON,
                "from_resource_id": giver,
                "to_resource_id": taker,
                "mw": _mw(random, 1, 2),
                "effective_date": random.choice(values_of("2024-04-15..2024-10-31")),
            }
        )


def _add_units(rows, random, name, resource_type):
    """The same offers twice: each unit as a resource of its own, and all as members of one."""
    units, release_hours = range(random.randint(2, 3)), random.choice(["", 2])
    for resource in (f"{name}.together", *(f"{name}.apart{unit}" for unit in units)):
        _add_resource(rows, resource, resource_type, 10, release_hours=release_hours)
    for unit in units:
        member = f"{name}.member{unit}"
        rows["resource_members"].append({"delivery_point": member, "resource_id": f"{name}.together"})
        for day, hour, (stage, hours_ahead) in product(DAYS[:2], range(13, 22), RUNS):
            if random.random() < (0.4 if stage == "pre_dispatch" else 0.85):
                offer = {"trading_date": day, "hour_ending": hour, "stage": stage, "hours_ahead": hours_ahead}
                offer |= {"quantity_mw": _mw(random, 0, 14), "price": random.choice(PRICES)}
                rows["energy_offers"] += [
                    offer | {"delivery_point": point} for point in (member, f"{name}.apart{unit}")
                ]
