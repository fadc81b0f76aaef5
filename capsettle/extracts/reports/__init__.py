"""The IESO's public reports, read as downloaded."""

import re

from capsettle.extracts.reports.reading import Loaded, Report, Targets
from capsettle.extracts.reports.table_reports import MEASUREMENTS, hourly_reader, read_generators, read_lfda
from capsettle.extracts.reports.xml_reports import (
    read_day_ahead_zonal_prices,
    read_interval_prices,
    read_real_time_zonal_prices,
)

__all__ = ["REPORTS", "Loaded", "Report", "Targets", "report_named"]

REPORTS = (
    Report("PUB_DAHourlyOntarioZonalPrice", ("day_ahead_zonal_prices",), read_day_ahead_zonal_prices),
    Report("PUB_HourlyLFDA", ("lfda_rates",), read_lfda),
    Report("PUB_RealtimeOntarioZonalPrice", ("real_time_zonal_prices",), read_real_time_zonal_prices),
    Report("PUB_PriceHOEPPredispOR", ("hourly_prices",), hourly_reader("HOEP")),
    Report("PUB_Demand", ("ontario_demand",), hourly_reader("Ontario Demand")),
    Report("PUB_GenOutputCapabilityMonth", tuple(MEASUREMENTS), read_generators),
    Report("PUB_RealtimeMktPrice", ("interval_prices",), read_interval_prices),
)


def report_named(file_name: str) -> Report | None:
    """A letter after the name makes it another report: PUB_DemandZonal is not PUB_Demand."""
    return next((report for report in REPORTS if re.match(rf"{report.name}(?![a-z])", file_name, re.I)), None)
