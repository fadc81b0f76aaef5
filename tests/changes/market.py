"""Three resources whose May 2024 can be settled by hand, with rows that a test edits in place."""

from copy import deepcopy
from decimal import Decimal

from capsettle import Warehouse
from tests.support.extracts import write_extracts

MAY = "2024-05"
# May has 22 business days and a CNPF of 1, and the window is hours 13 to 21.
BUSINESS_DAYS, WINDOW = 22, range(13, 22)
PRICE = 90
# What a MW that is short costs in an hour of May.
HOURLY = Decimal(PRICE) / len(WINDOW)
OFFERED_DAYS = ["2024-05-14", "2024-05-15", "2024-05-16"]


def table(columns, *rows):
    return [dict(zip(columns.split(), row, strict=True)) for row in rows]


def standing(point, first, last, mw, price):
    columns = "delivery_point first_date last_date first_hour last_hour quantity_mw price"
    return table(columns, (point, first, last, 1, 24, mw, price))


ROWS = {
    "resources": table(
        "resource_id participant_id zone resource_type is_virtual",
        ("GEN", "OWNER", "West", "generation", None),
        ("PEAKER", "OWNER", "East", "generation", None),
        ("DR", "AGGREGATOR", "West", "hdr_ci", "true"),
    ),
    "clearing_prices": table(
        "obligation_period zone price", ("2024-summer", "West", PRICE), ("2024-summer", "East", PRICE)
    ),
    "obligations": table(
        "obligation_period resource_id cleared_ucap_mw",
        *(("2024-summer", resource, 10) for resource in ("GEN", "PEAKER", "DR")),
    ),
    "buyouts": table(
        "buyout_id obligation_period resource_id mw accepted_date effective_date",
        ("B1", "2024-summer", "PEAKER", 2, "2024-04-10", "2024-05-01"),
    ),
    # On three days GEN has only hourly offers, and DR has no bid on the 31st.
    "standing_offers": [
        *standing("GEN", "2024-05-01", "2024-05-13", 20, 50),
        *standing("GEN", "2024-05-17", "2024-10-31", 20, 50),
        *standing("PEAKER", "2024-05-01", "2024-10-31", 20, 50),
        *standing("DR", "2024-03-01", "2024-05-30", 10, 500),
    ],
    "energy_offers": table(
        "delivery_point trading_date hour_ending stage quantity_mw price",
        *(
            ("GEN", day, hour, stage, 20, 50)
            for day in OFFERED_DAYS
            for hour in range(1, 25)
            for stage in ("day_ahead", "pre_dispatch", "real_time")
        ),
    ),
    "registered_capability": table("resource_id billing_period mw", ("DR", MAY, 20)),
    "contributors": table("meter_id first_date resource_id", ("SITE", "2024-03-01", "DR")),
    "contributor_terms": table(
        "meter_id first_date customer_id nominated_mw revenue_share",
        ("SITE", "2024-05-01", "BAKERY", 10, "0.8"),
    ),
    "standby_notices": table("resource_id trading_date", ("DR", "2024-05-28")),
    # DR uses 12 MWh an hour, and 4 in its dispatch test, which pays $250 for each of the 8.
    "activations": table(
        "resource_id trading_date first_hour last_hour kind", ("DR", "2024-05-28", 15, 15, "dispatch_test")
    ),
    "dispatch_schedules": table("delivery_point trading_date hour_ending mw", ("DR", "2024-05-28", 15, 2)),
    "meter_readings": table(
        "meter_id trading_date hour_ending kwh",
        *(
            ("SITE", f"2024-{month:02}-{day:02}", hour, 4000 if (month, day, hour) == (5, 28, 15) else 12000)
            for month in (4, 5)
            for day in range(1, 31)
            for hour in range(1, 25)
        ),
    ),
}


class Market:
    def __init__(self, folder):
        self.extracts, self.path = folder / "extracts", folder / "warehouse.duckdb"
        self.warehouse, self.rows = Warehouse(self.path), deepcopy(ROWS)

    def where(self, extract, **cells):
        return [row for row in self.rows[extract] if cells.items() <= row.items()]

    def update(self, extract, changes, **cells):
        for row in self.where(extract, **cells):
            row.update(changes)

    def remove(self, extract, **cells):
        self.rows[extract] = [row for row in self.rows[extract] if not cells.items() <= row.items()]

    def add(self, extract, **cells):
        self.rows.setdefault(extract, []).append(cells)

    def run(self, through=MAY):
        for file in self.extracts.glob("*.csv"):
            file.unlink()
        self.warehouse.run(write_extracts(self.extracts, self.rows), through=through)

    def issue(self, period=MAY, **options):
        return self.warehouse.issue(period, accept_warnings=True, **options)

    def diff(self, period=MAY, **versions):
        return self.warehouse.diff(period, **versions)


def amounts(causes):
    return {" + ".join(cause.causes): Decimal(cause.amount) for cause in causes}
