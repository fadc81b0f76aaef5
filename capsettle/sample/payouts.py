"""The aggregators' contracts with the sites behind their resources."""

from collections.abc import Iterator
from decimal import Decimal

from capsettle.sample.capacity.fleet import fleet
from capsettle.sample.capacity.seasons import STORY, Year
from capsettle.sample.extract import Extract, percent_of

# Each kind of site's owner, its percent of the resource, and its revenue share.
_SITES = {
    "PLANT": ("COBBLESTONE_FOUNDRY", 55, Decimal("0.8")),
    "STORES": ("MARZIPAN_GROCERS", 30, Decimal("0.7")),
    "OFFICES": ("WEATHERVANE_TOWERS", 15, Decimal("0.6")),
}


def extracts(scale: int, year: Year = STORY) -> Iterator[Extract]:
    yield Extract(
        "contributor_terms",
        "meter_id first_date customer_id nominated_mw revenue_share",
        (
            (
                f"{each.id}_{site}",
                season.first_day,
                owner + each.suffix,
                percent_of(each.ucap_mw(season), percent),
                share,
            )
            for each in fleet(scale, year)
            if each.is_virtual and each.type == "hdr_ci"
            for season in year.seasons
            if each.ucap_mw(season)
            for site, (owner, percent, share) in _SITES.items()
        ),
    )
