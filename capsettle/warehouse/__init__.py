"""The DuckDB file: opening it, and changing it without ever showing half a change."""

from capsettle.warehouse.connection import (
    OWNED_SCHEMAS,
    REBUILT_SCHEMAS,
    Parameters,
    checkpoint,
    connect,
    has_table,
    log_of,
    memory_limit,
    records,
    scalar,
)
from capsettle.warehouse.faults import START_AFRESH, patiently, storage_faults, storage_problem
from capsettle.warehouse.lock import writer_lock
from capsettle.warehouse.obstacles import drop_obstacles, open_to_read
from capsettle.warehouse.own_files import is_of_a_warehouse, refuse_as_output
from capsettle.warehouse.replacing import replace_durably
from capsettle.warehouse.revision import (
    DRAFT_DATABASE,
    DRAFT_NAME,
    Draft,
    draft_of,
    is_as_published,
    revise,
    sole_writer,
)
from capsettle.warehouse.settings import execute_lean, lean, setting
from capsettle.warehouse.sharing import copy_access, make_folder, scratch_in
from capsettle.warehouse.stamps import lasting_stamp, stamp_of

__all__ = [
    "DRAFT_DATABASE",
    "DRAFT_NAME",
    "OWNED_SCHEMAS",
    "REBUILT_SCHEMAS",
    "START_AFRESH",
    "Draft",
    "Parameters",
    "checkpoint",
    "connect",
    "copy_access",
    "draft_of",
    "drop_obstacles",
    "execute_lean",
    "has_table",
    "is_as_published",
    "is_of_a_warehouse",
    "lasting_stamp",
    "lean",
    "log_of",
    "make_folder",
    "memory_limit",
    "open_to_read",
    "patiently",
    "records",
    "refuse_as_output",
    "replace_durably",
    "revise",
    "scalar",
    "scratch_in",
    "setting",
    "sole_writer",
    "stamp_of",
    "storage_faults",
    "storage_problem",
    "writer_lock",
]
