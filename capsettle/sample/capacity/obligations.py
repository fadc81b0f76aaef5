"""Who holds what, at which price, and how it changes hands."""

from collections.abc import Iterator

from capsettle.sample.capacity import mishaps
from capsettle.sample.capacity.fleet import CONTINGENT, Resource, named
from capsettle.sample.capacity.seasons import SEASONS, SUMMER, WINTER
from capsettle.sample.extract import Extract, Row, percent_of


def extracts(resources: list[Resource]) -> Iterator[Extract]:
    zones = sorted({resource.zone for resource in resources})
    yield Extract(
        "resources",
        "resource_id participant_id zone resource_type is_virtual interface",
        ((r.id, r.participant, r.zone, r.type, str(r.is_virtual).lower(), r.interface) for r in resources),
    )
    yield Extract(
        "resource_members",
        "delivery_point resource_id",
        ((point, r.id) for r in resources if r.units > 1 for point in r.delivery_points),
    )
    yield Extract(
        "clearing_prices",
        "obligation_period zone price",
        ((season.name, zone, season.price) for season in SEASONS for zone in zones),
    )
    yield Extract(
        "obligations",
        "obligation_period resource_id cleared_ucap_mw derate_factor is_contingent",
        (
            (season.name, r.id, r.ucap_mw(season), r.derate_factor, str(r.name == CONTINGENT).lower())
            for r in resources
            for season in r.seasons
        ),
    )
    yield Extract(
        "registered_capability",
        "resource_id billing_period mw",
        (
            (r.id, f"{season.first_day:%Y-%m}", percent_of(r.installed_mw(season), 110))
            for r in resources
            if r.is_virtual
            for season in r.seasons
        ),
    )
    yield Extract(
        "transfers",
        "transfer_id obligation_period from_resource_id to_resource_id mw effective_date",
        _transfers(resources),
    )
    yield Extract(
        "buyouts",
        "buyout_id obligation_period resource_id mw accepted_date effective_date",
        (
            (f"BUYOUT_1{r.suffix}", SUMMER.name, r.id, "6.0", "2024-07-19", "2024-08-01")
            for r in named(resources, "SPRUCE_HYDRO")
        ),
    )
    yield Extract(
        "overcommitments",
        "resource_id obligation_period mw determined_date",
        ((r.id, *found) for name, found in mishaps.OVERCOMMITMENTS.items() for r in named(resources, name)),
    )
    yield Extract(
        "data_failures",
        "resource_id billing_period",
        ((r.id, month) for name, month in mishaps.DATA_FAILURES.items() for r in named(resources, name)),
    )


def _transfers(resources: list[Resource]) -> Iterator[Row]:
    for r in named(resources, "HEMLOCK_PEAKER"):
        yield f"TRANSFER_1{r.suffix}", SUMMER.name, r.id, f"BIRCH_GAS{r.suffix}", "4.0", "2024-09-01"
    for r in named(resources, "CATNAP_WEST"):
        yield f"TRANSFER_2{r.suffix}", WINTER.name, r.id, f"DIMMER_SOUTHWEST{r.suffix}", "1.0", "2024-10-15"
