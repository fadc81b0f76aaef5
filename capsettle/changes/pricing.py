"""Whose rows set the prices of a resource's capacity. It keeps the price at which it first cleared."""

from collections import defaultdict

from capsettle.changes.inputs import Inputs
from capsettle.changes.times import Span, days_from, days_of

# The column by which each extract sets the price of a resource's cleared capacity.
PRICE_COLUMNS = {"obligations": "price", "clearing_prices": "price", "resources": "zone"}


class Pricing:
    def __init__(self, inputs: Inputs):
        self._sellers: dict[str, set[tuple[str, Span]]] = defaultdict(set)
        for cells in (row.values for row in inputs.either("transfers") if "price" not in row.values):
            days = days_from(cells.get("effective_date"), cells["obligation_period"])
            self._sellers[cells["to_resource_id"]].add((cells["from_resource_id"], days))
        self._zonal: dict[str, set[Span]] = defaultdict(set)
        for cells in (row.values for row in inputs.either("obligations") if "price" not in row.values):
            self._zonal[cells["resource_id"]].add(days_of(cells["obligation_period"]))

    def setters(self, extract: str, resource_id: str, days: Span) -> list[str]:
        """Of the resource and its transferors, those whose rows in one of `PRICE_COLUMNS` count."""
        sellers = sorted({seller for seller, held in self._sellers[resource_id] if held.meets(days)})
        return [
            each
            for each in (resource_id, *sellers)
            if extract == "obligations" or any(season.meets(days) for season in self._zonal[each])
        ]
