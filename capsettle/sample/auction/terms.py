"""The demand curves, the limits, who controls what, and the requests made of the IESO."""

from collections.abc import Iterator
from decimal import ROUND_HALF_DOWN, Decimal

from capsettle.sample.capacity.fleet import Resource, named
from capsettle.sample.capacity.seasons import SEASONS, SUMMER, WINTER, Season
from capsettle.sample.extract import Extract, Row

_MAX_PRICE = Decimal("712.50")
_USUAL_REFERENCE_PRICE = 570
_DEFAULT_OFFER_CAP = "380.00"

# Area, minimum, maximum and virtual maximum, in MW for each unit of scale.
_LIMITS = {
    SUMMER: (("Toronto", 120, None, 90), ("North", None, 160, None), ("Quebec", None, 400, None)),
    WINTER: (("North", None, 160, None), ("Quebec", None, 400, None), ("Essa", None, None, 0)),
}

# Transferor, transferee, season, MW and when it was asked. The last is from a virtual to a physical resource.
_TRANSFERS = (
    ("HEMLOCK_PEAKER", "BIRCH_GAS", SUMMER, "4.0", "2024-04-08 10:30"),
    ("CATNAP_WEST", "DIMMER_SOUTHWEST", WINTER, "1.0", "2024-10-01 14:05"),
    ("DIMMER_TORONTO", "KILN_CEMENT", WINTER, "2.0", "2024-10-03 09:15"),
)


def extracts(resources: list[Resource], scale: int) -> Iterator[Extract]:
    yield Extract(
        "auction_parameters",
        "obligation_period target_mw reference_price max_price import_limit_mw default_offer_cap",
        (
            (season.name, *_curve(resources, season), _MAX_PRICE, 500 * scale, _DEFAULT_OFFER_CAP)
            for season in SEASONS
        ),
    )
    yield Extract(
        "auction_limits",
        "obligation_period area min_mw max_mw max_virtual_mw",
        (
            (season.name, area, *(mw and mw * scale for mw in limits))
            for season in SEASONS
            for area, *limits in _LIMITS[season]
        ),
    )
    yield Extract("zone_groups", "zone_group zone", [("North", "Northeast"), ("North", "Northwest")])
    yield Extract(
        "control_entities",
        "resource_id entity_id",
        (
            (r.id, entity)
            for r in named(resources, "TAMARACK_BIOMASS")
            for entity in (r.participant, f"MOONBEAM_POWER{r.suffix}")
        ),
    )
    yield Extract(
        "offer_cap_requests",
        "obligation_period resource_id cap_type is_approved is_adder_claimed capital_cost capital_life_years "
        "fixed_om_cost lost_market_revenue exit_cost",
        (
            (SUMMER.name, r.id, "mothball", "true", "true", 9_000_000, 8, 6_200_000, 2_100_000, 400_000)
            for r in named(resources, "CEDAR_GAS")
        ),
    )
    yield Extract(
        "prudential_reductions",
        "obligation_period participant_id amount",
        ((SUMMER.name, r.participant, "250000.00") for r in named(resources, "CEDAR_GAS")),
    )
    yield Extract(
        "transfer_requests",
        "transfer_id obligation_period from_resource_id to_resource_id mw requested_at is_consented",
        _transfer_requests(resources),
    )


def _curve(resources: list[Resource], season: Season) -> Row:
    """A round target, and the reference price that then gives the season's price at what the sample clears."""
    value = _MAX_PRICE * sum(resource.ucap_mw(season) for resource in resources)
    target_mw = round(value / (_MAX_PRICE + _USUAL_REFERENCE_PRICE - season.price) / 25) * 25
    return target_mw, season.price - _MAX_PRICE + (value / target_mw).quantize(
        Decimal("0.01"), ROUND_HALF_DOWN
    )


def _transfer_requests(resources: list[Resource]) -> Iterator[Row]:
    for number, (transferor, transferee, season, mw, time) in enumerate(_TRANSFERS, start=1):
        for r in named(resources, transferor):
            yield f"TRANSFER_{number}{r.suffix}", season.name, r.id, transferee + r.suffix, mw, time, "true"
