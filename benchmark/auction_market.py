"""A large, seeded auction: 200 resources a unit of scale, each with 20 laminations in both seasons."""

import csv
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from random import Random

RESOURCES = 200
LAMINATIONS = 20
PERIODS = ("2024-summer", "2024-winter")
ZONES = (
    "Bruce",
    "East",
    "Essa",
    "Niagara",
    "Northeast",
    "Northwest",
    "Ottawa",
    "Southwest",
    "Toronto",
    "West",
)
TYPES = ("generation", "generation", "storage", "hdr_ci", "hdr_ci", "hdr_residential", "system_import")
INTERFACES = ("Quebec", "New York")


@dataclass(frozen=True)
class _Resource:
    id: str
    zone: str
    type: str
    interface: str | None
    is_contingent: bool
    # Tenths of a MW, and cents.
    laminations: dict[str, list[tuple[int, int]]]

    @property
    def is_virtual(self) -> bool:
        return self.type.startswith("hdr_")


def write_auction_market(folder: Path, scale: int = 1) -> None:
    """Write its extracts into a folder. It has every kind of limit, set so that they bind."""
    random = Random(2024)
    resources = [_resource(number, random) for number in range(RESOURCES * scale)]
    folder.mkdir(parents=True, exist_ok=True)

    def write(name: str, columns: str, rows: Iterable[Sequence[object]]) -> None:
        with (folder / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
            csv.writer(file, lineterminator="\n").writerows([columns.split(), *rows])

    write(
        "resources",
        "resource_id participant_id zone resource_type is_virtual interface",
        ((r.id, f"OWNER_{r.id}", r.zone, r.type, r.is_virtual, r.interface) for r in resources),
    )
    write(
        "qualification_requests",
        "obligation_period resource_id icap_mw derate_factor",
        ((period, r.id, _mw(r.laminations[period][-1][0]), 1) for r in resources for period in PERIODS),
    )
    write(
        "auction_offers",
        "resource_id obligation_period offer_id quantity_mw price is_partial is_contingent",
        (
            (r.id, period, "A", _mw(tenths), Decimal(cents).scaleb(-2), is_partial, r.is_contingent)
            for r in resources
            for period in PERIODS
            for tenths, cents in r.laminations[period]
            for is_partial in [not r.is_contingent and random.random() < 0.5]
        ),
    )
    write("zone_groups", "zone_group zone", [("North", "Northeast"), ("North", "Northwest")])
    offered = {period: _offered(resources, period) for period in PERIODS}
    write(
        "auction_parameters",
        "obligation_period target_mw reference_price max_price import_limit_mw default_offer_cap",
        (
            (
                period,
                _mw(tenths["all"] * percent // 100),
                570,
                "712.50",
                _mw(tenths["imports"] * 3 // 10),
                "712.50",
            )
            for (period, tenths), percent in zip(offered.items(), (40, 25), strict=True)
        ),
    )
    write(
        "auction_limits",
        "obligation_period area min_mw max_mw max_virtual_mw",
        ((period, *limit) for period in PERIODS for limit in _limits(offered[period])),
    )


def _resource(number: int, random: Random) -> _Resource:
    resource_type = random.choice(TYPES)
    is_contingent = number % 10 == 0
    prices = {period: sorted(random.sample(range(2_000, 60_000), LAMINATIONS)) for period in PERIODS}
    if is_contingent:
        prices[PERIODS[1]] = [cents * 4 // 5 + place for place, cents in enumerate(prices[PERIODS[0]])]
    laminations = {}
    for period in PERIODS:
        widths = [random.randint(10, 30), *(random.randint(1, 30) for _ in range(LAMINATIONS - 1))]
        laminations[period] = [
            (sum(widths[: place + 1]), cents) for place, cents in enumerate(prices[period])
        ]
    interface = random.choice(INTERFACES) if resource_type == "system_import" else None
    return _Resource(
        f"R{number:04}", random.choice(ZONES), resource_type, interface, is_contingent, laminations
    )


def _offered(resources: list[_Resource], period: str) -> Counter[str]:
    tenths: Counter[str] = Counter()
    for r in resources:
        areas = ["all", r.zone, *([r.interface, "imports"] if r.interface else [])]
        areas += [f"virtual {r.zone}"] if r.is_virtual else []
        tenths.update(dict.fromkeys(areas, r.laminations[period][-1][0]))
    return tenths


def _limits(offered: Counter[str]) -> Iterator[tuple[str, Decimal | None, Decimal | None, Decimal | None]]:
    yield "Toronto", _mw(offered["Toronto"] * 65 // 100), None, None
    yield "Northwest", None, _mw(offered["Northwest"] * 15 // 100), None
    yield "North", None, _mw((offered["Northwest"] + offered["Northeast"]) * 25 // 100), None
    yield "Essa", None, None, _mw(offered["virtual Essa"] * 20 // 100)
    yield "Quebec", None, _mw(offered["Quebec"] * 20 // 100), None


def _mw(tenths: int) -> Decimal:
    return Decimal(tenths).scaleb(-1)
