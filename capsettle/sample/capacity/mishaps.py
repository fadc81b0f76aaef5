"""What goes wrong in the sample, by resource. docs/sample.md tells each story, in the dates of 2024-25."""

from datetime import date
from decimal import Decimal

# First day, last day, and the percent of its capacity that is still offered.
OUTAGES = {
    "CEDAR_GAS": (date(2024, 8, 12), date(2024, 8, 23), 0),
    "LARCH_HYDRO": (date(2024, 7, 22), date(2024, 7, 24), 60),
    "FIREFLY_BATTERY": (date(2025, 2, 4), date(2025, 2, 5), 50),
}

# First day, last day, and a bid price that is under the floor.
UNDERPRICED_BIDS = {"CATNAP_NIAGARA": (date(2024, 6, 17), date(2024, 6, 21), "99.00")}

# The percent of what was asked that is delivered, by resource, season and kind of activation.
WEAK_RESPONSES = {
    ("CATNAP_WEST", "summer", "capacity_test"): 70,
    ("DIMMER_SOUTHWEST", "summer", "market"): 55,
    ("TAMARACK_BIOMASS", "winter", "capacity_test"): 82,
}

# A day in the month.
DATA_FAILURES = {"CATNAP_ESSA": date(2024, 9, 15)}

# The day, and the percent of the call that was scheduled.
FAILED_IMPORT_CALLS = {"HERON_IMPORT": (date(2024, 8, 1), 60)}

# The MW of the winter's obligation, and the day of the determination.
OVERCOMMITMENTS = {"PLOVER_IMPORT": (Decimal("20.0"), date(2024, 12, 10))}

# The day and hour for which the resource's first meter has no reading.
METER_GAPS = {"DIMMER_TORONTO": (date(2025, 2, 18), 19)}

# The day and hour in which its last meter reads a hundred times too much, the day on which it reads 0 throughout, and
# the day and hour in which the utility estimated it.
METER_SPIKES = {"CATNAP_NIAGARA": (date(2025, 2, 11), 18)}
DEAD_METERS = {"DIMMER_SOUTHWEST": date(2025, 2, 18)}
ESTIMATED_READINGS = {"CATNAP_WEST": (date(2025, 2, 18), 14)}

# The day on which the resource's last meter is off until the activation begins.
CONTRIBUTOR_OUTAGES = {"DIMMER_OTTAWA": date(2024, 8, 27)}
