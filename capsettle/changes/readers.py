"""Which kinds of step show a change in which extract.

A step cites only the rows that are there, so this also says where a row's absence would show.
"""

from functools import cache

from capsettle.changes.times import Span
from capsettle.project import charge_catalogue
from capsettle.trace import step_kinds

# A line that is gone or new is noticed here, whatever its charge.
ANY_LINE = "line"
# The volumes among which Class B's cost is shared have no step.
CLASS_B_VOLUMES = "class_b_volumes"

_MOVEMENTS = "movement movement_price"
_OFFERED = "pair run carried_offer hourly_quantity drebq caeo"
_BID = f"{_OFFERED} tbq bid_price bid_quantity dropped_day"
_METERED = "consumption baseline_day control_group meter reading estimate correction"

_READ_BY = {
    "resources": f"{ANY_LINE} movement_price {_OFFERED}",
    "resource_members": "pair run carried_offer schedule meter",
    "clearing_prices": "movement_price",
    "obligations": f"{_MOVEMENTS} cicap caboc",
    "transfers": _MOVEMENTS,
    "buyouts": "movement caboc cboc",
    "overcommitments": "ocmw",
    "holidays": "caac paid_day priced_day buyout_day claw_back_day surplus_day baseline_day reduction_date",
    "registered_capability": "carc drebq",
    "energy_offers": _BID,
    "standing_offers": _BID,
    "generator_capability": _OFFERED,
    "testing_windows": "pair",
    "standby_notices": "standby_notice",
    "dispatch_schedules": "schedule caeo",
    "data_failures": "data_failure",
    "import_calls": "import_call",
    "activations": "activation dropped_day in_day_factor delivered",
    "contributors": "meter",
    "contributor_outages": "outage",
    "meter_readings": _METERED,
    "meter_corrections": _METERED,
    "capacity_tests": "delivered test_result test_without_data ucap_adjustment reduction_date",
    "hourly_prices": "given_price published_price",
    "day_ahead_zonal_prices": "day_ahead_zonal_price",
    "lfda_rates": "lfda_rate",
    "real_time_zonal_prices": "real_time_zonal_price",
    "loads": f"cau load_volume {CLASS_B_VOLUMES}",
    "market_totals": f"cau {CLASS_B_VOLUMES}",
    "interval_prices": "emp",
    "intertie_offers": "import_pair",
    "intertie_schedules": "rt_profit da_profit da_isd exemption binding_import mqsw earlier_quantity adjusted_profit",
    "sharing_groups": "group_member earlier_import mqsw",
    "withdrawals": "withdrawal hour_withdrawals monthly_recovery monthly_distribution",
    "market_amounts": "market_amount",
    "generator_starts": "start da_gcg rt_gcg",
    "generator_intervals": "start_interval",
    "fuel_claims": "fuel_claim",
    "non_hourly_amounts": "non_hourly_amount",
}
READ_BY = {extract: frozenset(kinds.split()) for extract, kinds in _READ_BY.items()}

# Columns that only some of an extract's readers use, or none.
ONLY_READ_BY = {
    ("resources", "participant_id"): {ANY_LINE},
    ("resources", "zone"): {"movement_price"},
    ("resources", "release_hours"): set(_OFFERED.split()),
    ("resources", "interface"): set(),
    ("resources", "is_new"): set(),
    ("resources", "is_excluded"): set(),
    ("obligations", "cleared_ucap_mw"): {"movement", "movement_price", "cicap"},
    ("obligations", "derate_factor"): {"cicap"},
    ("obligations", "cleared_icap_mw"): {"cicap"},
    ("obligations", "price"): {"movement_price"},
    ("obligations", "is_contingent"): {"caboc", "movement"},
    ("transfers", "price"): {"movement_price"},
    ("buyouts", "requested_date"): set(),
    ("meter_corrections", "reason"): set(),
    ("market_totals", "class_b_load_mwh"): {CLASS_B_VOLUMES},
    **{("loads", f"{volume}_mwh"): {CLASS_B_VOLUMES} for volume in ("aqew", "egei", "eeq", "ga_aqew", "pgs")},
}

# These bear on customers' payouts and statements, and on no line.
TERMS, TIERS, CUSTOMERS = CONTRACTS = ("contributor_terms", "performance_tiers", "customers")

# A row of these holds until the next with the same first column, and starts at its second.
HELD_UNTIL_REPLACED = {
    "registered_capability": ("resource_id", "billing_period"),
    TERMS: ("meter_id", "first_date"),
}

# These read the rows of any resource or participant.
MARKET_WIDE = {
    *("withdrawal", "hour_withdrawals", "monthly_recovery", "monthly_distribution", "market_amount"),
    *("mqsw", "earlier_quantity", "earlier_import", "group_member", CLASS_B_VOLUMES),
}
# These read rows of any date in the obligation period.
SEASONAL = {"caboc", "cboc", "ocmw", "ucap_adjustment", "reduction_date"}
# These read only the buy-out, start or claim that their line is for.
OF_ONE_SOURCE = {"caboc", "cboc", "da_gcg", "rt_gcg", "fuel_claim"}
# The names of these give the day, and perhaps the hour, of all that is under them.
TIMED = {
    *("paid_day", "priced_day", "buyout_day", "claw_back_day", "surplus_day", "short_hour", "rac"),
    *("delivered", "test_result", "test_without_data", "curtailment", "consumption", "baseline_day"),
    *("control_group", "dropped_day", "reading", "estimate", "correction", "import_call", "start_interval"),
    "withdrawal",
}
# These stand for another line, whose own steps are not under them.
OTHER_LINES = {"other_line", "shared_line"}

# The value of these is a cell of an extract, which is all there is to go by where no rows were recorded.
VERBATIM = {
    "movement": ("obligations", "buyouts", "transfers"),
    "movement_price": ("obligations", "clearing_prices", "transfers"),
    "cboc": ("buyouts",),
    "ocmw": ("overcommitments",),
    "carc": ("registered_capability",),
    "schedule": ("dispatch_schedules",),
    "bid_quantity": ("energy_offers", "standing_offers"),
    "bid_price": ("energy_offers", "standing_offers"),
    "reading": ("meter_readings",),
    "estimate": ("meter_readings",),
    "correction": ("meter_corrections",),
    "given_price": ("hourly_prices",),
    "load_volume": ("loads",),
    "emp": ("interval_prices",),
    "import_pair": ("intertie_offers",),
    "withdrawal": ("withdrawals",),
    "market_amount": ("market_amounts",),
    "fuel_claim": ("fuel_claims",),
    "non_hourly_amount": ("non_hourly_amounts",),
}


@cache
def kinds_under(kind: str, *, with_measured_tests: bool) -> frozenset[str]:
    """A kind and all that may lie under it. A test's measurements are those of its own day, not of the line's."""
    declared = step_kinds().get(kind)
    inputs = declared.inputs if declared and (with_measured_tests or kind != "delivered") else ()
    return frozenset([kind]).union(
        *(kinds_under(each.kind, with_measured_tests=with_measured_tests) for each in inputs)
    )


@cache
def parameters_under(kinds: frozenset[str], days: Span) -> frozenset[str]:
    """Those that steps of these kinds can read on these days."""
    named = {name for kind in kinds & step_kinds().keys() for name in step_kinds()[kind].parameters}
    return frozenset(named | {f"cnpf_{month:02}" for month in days.months if "cnpf" in kinds})


@cache
def paid_on_by() -> dict[str, str]:
    return {row["charge"]: row["paid_on_by"] for row in charge_catalogue()}
