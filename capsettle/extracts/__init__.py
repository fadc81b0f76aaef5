"""Reading users' files into typed tables, as the source declarations describe them."""

from capsettle.extracts.declarations import Column, Extract, declared_extracts
from capsettle.extracts.loader import OutsideReader, load_extracts, read_table
from capsettle.extracts.templates import Templates, write_templates

__all__ = [
    "Column",
    "Extract",
    "OutsideReader",
    "Templates",
    "declared_extracts",
    "load_extracts",
    "read_table",
    "write_templates",
]
