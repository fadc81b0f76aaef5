"""The DuckDB file: opening it, and changing it without ever showing half a change."""

from capsettle.warehouse.connection import (
    OWNED_SCHEMAS,
    REBUILT_SCHEMAS,
    Parameters,
    connect,
    has_table,
    memory_limit,
    records,
    scalar,
)
from capsettle.warehouse.faults import patiently, storage_faults, storage_problem
from capsettle.warehouse.revision import (
    DRAFT_DATABASE,
    DRAFT_NAME,
    Draft,
    draft_of,
    log_of,
    replace_durably,
    revise,
    sole_writer,
)

__all__ = [
    "DRAFT_DATABASE",
    "DRAFT_NAME",
    "OWNED_SCHEMAS",
    "REBUILT_SCHEMAS",
    "Draft",
    "Parameters",
    "connect",
    "draft_of",
    "has_table",
    "log_of",
    "memory_limit",
    "patiently",
    "records",
    "replace_durably",
    "revise",
    "scalar",
    "sole_writer",
    "storage_faults",
    "storage_problem",
]
