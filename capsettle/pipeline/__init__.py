"""Load, build, check and publish. The command line and Dagster both call this."""

from capsettle.pipeline.coverage import Coverage, MeterGap, ResourceMonth
from capsettle.pipeline.progress import Progress
from capsettle.pipeline.settlement import check, load, settle
from capsettle.pipeline.summary import FindingGroup, Summary, Total, settled_through

__all__ = [
    "Coverage",
    "FindingGroup",
    "MeterGap",
    "Progress",
    "ResourceMonth",
    "Summary",
    "Total",
    "check",
    "load",
    "settle",
    "settled_through",
]
