"""Shadow settlement of Ontario's capacity market. Start with `Warehouse`."""

from importlib import import_module
from typing import TYPE_CHECKING

from capsettle.moved import serve_moved_names

if TYPE_CHECKING:
    from capsettle.api import PUBLISH_SCHEMA, PUBLISH_WAIT_SECONDS, Charge, Checked, Warehouse
    from capsettle.auction import DEFAULT_TIME_LIMIT_SECONDS, AuctionSummary, NotCleared
    from capsettle.build import Outcome
    from capsettle.changes import Cause, ChangedInput, ComparedVersion, Diff, InputRow, MovedLine, MovedPayout
    from capsettle.events import (
        BaselineHour,
        Estimate,
        EventHour,
        EventPreview,
        EventReview,
        MeterException,
        ResourceOutlook,
        ResourceResult,
        SeasonAtStake,
        SiteOutlook,
        SiteResult,
        Verdict,
    )
    from capsettle.extracts import Templates
    from capsettle.forecast import Forecast, ForecastMargin, ForecastTotal
    from capsettle.ledger import NotWhole, Restored, Verification
    from capsettle.pipeline import (
        Coverage,
        FindingGroup,
        MeterGap,
        Progress,
        ProjectSummary,
        ResourceMonth,
        Summary,
        Total,
    )
    from capsettle.postgres import Publication
    from capsettle.problems import CheckFailed, Problem, Refusal, Stopped, counted
    from capsettle.project import PROJECT_DIR
    from capsettle.report import Report
    from capsettle.results import WORKBOOK_NAME
    from capsettle.rows import Rows
    from capsettle.scheduling import Service
    from capsettle.shell import command_line
    from capsettle.spark import Spark
    from capsettle.statements import (
        KINDS,
        Difference,
        NotIssued,
        Reconciliation,
        Statement,
        dispute_rows,
        dispute_warning,
        evidence_file,
    )
    from capsettle.trace import ExplainedLine, ExplainedPayout, Step, render

__all__ = [
    "DEFAULT_TIME_LIMIT_SECONDS",
    "KINDS",
    "PROJECT_DIR",
    "PUBLISH_SCHEMA",
    "PUBLISH_WAIT_SECONDS",
    "WORKBOOK_NAME",
    "AuctionSummary",
    "BaselineHour",
    "Cause",
    "ChangedInput",
    "Charge",
    "CheckFailed",
    "Checked",
    "ComparedVersion",
    "Coverage",
    "Diff",
    "Difference",
    "Estimate",
    "EventHour",
    "EventPreview",
    "EventReview",
    "ExplainedLine",
    "ExplainedPayout",
    "FindingGroup",
    "Forecast",
    "ForecastMargin",
    "ForecastTotal",
    "InputRow",
    "MeterException",
    "MeterGap",
    "MovedLine",
    "MovedPayout",
    "NotCleared",
    "NotIssued",
    "NotWhole",
    "Outcome",
    "Problem",
    "Progress",
    "ProjectSummary",
    "Publication",
    "Reconciliation",
    "Refusal",
    "Report",
    "ResourceMonth",
    "ResourceOutlook",
    "ResourceResult",
    "Restored",
    "Rows",
    "SeasonAtStake",
    "Service",
    "SiteOutlook",
    "SiteResult",
    "Spark",
    "Statement",
    "Step",
    "Stopped",
    "Summary",
    "Templates",
    "Total",
    "Verdict",
    "Verification",
    "Warehouse",
    "command_line",
    "counted",
    "dispute_rows",
    "dispute_warning",
    "evidence_file",
    "render",
]

# Where those names are, the quickest to import first.
_HOMES = (
    *("problems", "rows", "shell", "api", "project", "ledger", "extracts", "build", "pipeline", "spark"),
    *("trace", "statements", "results", "postgres", "auction", "forecast", "events", "scheduling"),
    *("changes", "report"),
)

serve_moved_names()

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        """Import a name when it is first used, so that importing capsettle costs nothing."""
        for home in _HOMES if name in __all__ else ():
            if name in vars(module := import_module(f"capsettle.{home}")):
                return vars(module)[name]
        raise AttributeError(f"module 'capsettle' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
