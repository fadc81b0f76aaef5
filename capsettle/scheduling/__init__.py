"""What scheduled settlement needs that is not Dagster's: settings, dates, a month's checks and alerts."""

from capsettle.scheduling.launch import Service, orchestrate

__all__ = [
    "Service",
    "orchestrate",
]
