"""Load, build, check and publish. The command line and Dagster both call this."""

from capsettle.pipeline.progress import Progress
from capsettle.pipeline.settlement import check, load, settle
from capsettle.pipeline.summary import Summary

__all__ = ["Progress", "Summary", "check", "load", "settle"]
