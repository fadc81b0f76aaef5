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
from capsettle.warehouse.faults import START_AFRESH, patiently, storage_faults, storage_problem
from capsettle.warehouse.lock import writer_lock
from capsettle.warehouse.revision import (
    DRAFT_DATABASE,
    DRAFT_NAME,
    Draft,
    draft_of,
    is_as_published,
    log_of,
    replace_durably,
    revise,
    sole_writer,
    stamp_of,
)
from capsettle.warehouse.sharing import copy_access, make_folder, scratch_in

__all__ = [
    "DRAFT_DATABASE",
    "DRAFT_NAME",
    "OWNED_SCHEMAS",
    "REBUILT_SCHEMAS",
    "START_AFRESH",
    "Draft",
    "Parameters",
    "connect",
    "copy_access",
    "draft_of",
    "has_table",
    "is_as_published",
    "log_of",
    "make_folder",
    "memory_limit",
    "patiently",
    "records",
    "replace_durably",
    "revise",
    "scalar",
    "scratch_in",
    "sole_writer",
    "stamp_of",
    "storage_faults",
    "storage_problem",
    "writer_lock",
]
