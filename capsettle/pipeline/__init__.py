"""Load, build, check and publish. The command line and Dagster both call this."""

from capsettle.build import Progress
from capsettle.pipeline.auction_inputs import SOURCE, load_auction_inputs
from capsettle.pipeline.building import Work, current_plan, work_on
from capsettle.pipeline.coverage import Coverage, MeterGap, ResourceMonth
from capsettle.pipeline.findings import sampled_findings, with_reasons
from capsettle.pipeline.kept_scopes import project_scopes
from capsettle.pipeline.loading import reloading
from capsettle.pipeline.overrides import set_parameter
from capsettle.pipeline.ownership import (
    ALL_FINDINGS,
    AUCTION_MODELS,
    SHARED_TABLES,
    drop_strays,
    forget_edited,
    has_edited_results,
)
from capsettle.pipeline.projects import ProjectSummary
from capsettle.pipeline.publishing import finish_draft
from capsettle.pipeline.refreshing import refresh_after_receipt
from capsettle.pipeline.scratch import copy_if_of_these_extracts, loaded_draft
from capsettle.pipeline.settlement import check, load, load_and_build, rebuild, settle, throwaway
from capsettle.pipeline.summary import FindingGroup, Summary, Total, finding_groups, settled_through

__all__ = [
    "ALL_FINDINGS",
    "AUCTION_MODELS",
    "SHARED_TABLES",
    "SOURCE",
    "Coverage",
    "FindingGroup",
    "MeterGap",
    "Progress",
    "ProjectSummary",
    "ResourceMonth",
    "Summary",
    "Total",
    "Work",
    "check",
    "copy_if_of_these_extracts",
    "current_plan",
    "drop_strays",
    "finding_groups",
    "finish_draft",
    "forget_edited",
    "has_edited_results",
    "load",
    "load_and_build",
    "load_auction_inputs",
    "loaded_draft",
    "project_scopes",
    "rebuild",
    "refresh_after_receipt",
    "reloading",
    "sampled_findings",
    "set_parameter",
    "settle",
    "settled_through",
    "throwaway",
    "with_reasons",
    "work_on",
]
