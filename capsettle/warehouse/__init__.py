"""The DuckDB file: opening it, and changing it without ever showing half a change."""

from capsettle.warehouse.connection import REBUILT_SCHEMAS, Parameters, connect, has_table, records, scalar
from capsettle.warehouse.revision import DRAFT_NAME, revise

__all__ = [
    "DRAFT_NAME",
    "REBUILT_SCHEMAS",
    "Parameters",
    "connect",
    "has_table",
    "records",
    "revise",
    "scalar",
]
