"""Builds the dbt project in a draft, and only where it changed: by the recorded plan, or by dbt itself."""

from capsettle.build.builder import Builder, Database, Outcome
from capsettle.build.cache import cache_file, files_under, project_fingerprint, save_whole
from capsettle.build.dbt_builder import DbtBuilder
from capsettle.build.dbt_process import DBT_OPTIONS, DbtFailed, run_dbt, shipped_project
from capsettle.build.digests import (
    DIGESTS,
    Digests,
    Entry,
    digest_of,
    forget_digest,
    measured,
    stored_relations,
)
from capsettle.build.graph import Graph, Node
from capsettle.build.keys import Keys
from capsettle.build.manifest import dbt_manifest
from capsettle.build.plan import Plan, recorded_plan
from capsettle.build.plan_builder import PlanBuilder
from capsettle.build.progress import Progress
from capsettle.build.user_project import UserProject

__all__ = [
    "DBT_OPTIONS",
    "DIGESTS",
    "Builder",
    "Database",
    "DbtBuilder",
    "DbtFailed",
    "Digests",
    "Entry",
    "Graph",
    "Keys",
    "Node",
    "Outcome",
    "Plan",
    "PlanBuilder",
    "Progress",
    "UserProject",
    "cache_file",
    "dbt_manifest",
    "digest_of",
    "files_under",
    "forget_digest",
    "measured",
    "project_fingerprint",
    "recorded_plan",
    "run_dbt",
    "save_whole",
    "shipped_project",
    "stored_relations",
]
