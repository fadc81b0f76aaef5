"""Load, build, check and publish. The command line and Dagster both call this."""

from capsettle.build import Progress
from capsettle.pipeline.building import current_plan
from capsettle.pipeline.coverage import Coverage, MeterGap, ResourceMonth
from capsettle.pipeline.projects import ProjectSummary
from capsettle.pipeline.settlement import check, load, settle
from capsettle.pipeline.summary import FindingGroup, Summary, Total, settled_through

__all__ = [
    "Coverage",
    "FindingGroup",
    "MeterGap",
    "Progress",
    "ProjectSummary",
    "ResourceMonth",
    "Summary",
    "Total",
    "check",
    "current_plan",
    "load",
    "settle",
    "settled_through",
]
