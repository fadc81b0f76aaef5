"""The aggregators' contracts with the sites behind their resources."""

from collections.abc import Iterator
from decimal import Decimal

from capsettle.sample.capacity.fleet import Resource, fleet
from capsettle.sample.capacity.seasons import STORY, Season, Year
from capsettle.sample.extract import Extract, Row, percent_of

# Each kind of site's usual owner, its percent of the resource, and its revenue share.
_SITES = {
    "PLANT": ("COBBLESTONE_FOUNDRY", 55, "0.8"),
    "STORES": ("MARZIPAN_GROCERS", 30, "0.7"),
    "OFFICES": ("WEATHERVANE_TOWERS", 15, "0.6"),
}
_TERMS = (
    "revenue_share rate_per_mw_day rate_per_mwh tier_schedule shortfall_basis charge_cap_share holdback_share"
)
# The sites that have other terms, with their owners. Those that name no rate keep the usual share.
_CONTRACTS = {
    ("DIMMER_OTTAWA", "PLANT"): (
        "SNOWDRIFT_PAPER",
        {
            "rate_per_mw_day": "210",
            "rate_per_mwh": "150",
            "tier_schedule": "STANDARD",
            "holdback_share": "0.1",
        },
    ),
    ("DIMMER_OTTAWA", "STORES"): ("BRIOCHE_DEPANNEURS", {"rate_per_mw_day": "185.5"}),
    ("CATNAP_WEST", "PLANT"): ("COBBLESTONE_FOUNDRY", {"holdback_share": "0.15"}),
    ("CATNAP_WEST", "OFFICES"): (
        "WEATHERVANE_TOWERS",
        {"shortfall_basis": "site", "charge_cap_share": "0.5"},
    ),
}
_TIERS = (("0.5", "0.5"), ("0.75", "0.8"), ("0.9", "1"), ("1.1", "1.05"))
# Each one's name, and whether it charges HST.
_CUSTOMERS = {
    "COBBLESTONE_FOUNDRY": ("Cobblestone Foundry Ltd.", "true"),
    "MARZIPAN_GROCERS": ("Marzipan Grocers Inc.", "true"),
    "WEATHERVANE_TOWERS": ("Weathervane Towers", "false"),
    "SNOWDRIFT_PAPER": ("Snowdrift Paper & Board", "true"),
    "BRIOCHE_DEPANNEURS": ("Dépanneurs Brioche", "false"),
}


def extracts(scale: int, year: Year = STORY) -> Iterator[Extract]:
    resources = [each for each in fleet(scale, year) if each.is_virtual and each.type == "hdr_ci"]
    yield Extract(
        "contributor_terms",
        f"meter_id first_date last_date customer_id site_name nominated_mw {_TERMS}",
        (
            _terms(each, season, site)
            for each in resources
            for season in year.seasons
            if each.ucap_mw(season)
            for site in _SITES
        ),
    )
    yield Extract(
        "performance_tiers",
        "tier_schedule from_ratio factor",
        (("STANDARD", Decimal(ratio), Decimal(factor)) for ratio, factor in _TIERS),
    )
    yield Extract(
        "customers",
        "customer_id name charges_hst",
        (
            (customer + suffix, name + suffix.replace("_", " "), charges_hst)
            for suffix in dict.fromkeys(each.suffix for each in resources)
            for customer, (name, charges_hst) in _CUSTOMERS.items()
        ),
    )


def _terms(resource: Resource, season: Season, site: str) -> Row:
    usual_owner, percent, share = _SITES[site]
    owner, terms = _CONTRACTS.get((resource.name, site), (usual_owner, {}))
    is_fixed = "rate_per_mw_day" in terms
    if not is_fixed:
        terms = {"revenue_share": share, **terms}
    return (
        f"{resource.id}_{site}",
        season.first_day,
        season.last_day if is_fixed else None,
        owner + resource.suffix,
        f"{resource.zone} {site.lower()}",
        percent_of(resource.ucap_mw(season), percent),
        *(terms.get(name) for name in _TERMS.split()),
    )
