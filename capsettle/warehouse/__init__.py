"""The DuckDB file: opening it, and changing it without ever showing half a change."""

from capsettle.warehouse.connection import (
    OWNED_SCHEMAS,
    REBUILT_SCHEMAS,
    Parameters,
    connect,
    has_table,
    records,
    scalar,
)
from capsettle.warehouse.faults import patiently, storage_faults, storage_problem
from capsettle.warehouse.revision import DRAFT_NAME, Draft, replace_durably, revise

__all__ = [
    "DRAFT_NAME",
    "OWNED_SCHEMAS",
    "REBUILT_SCHEMAS",
    "Draft",
    "Parameters",
    "connect",
    "has_table",
    "patiently",
    "records",
    "replace_durably",
    "revise",
    "scalar",
    "storage_faults",
    "storage_problem",
]
