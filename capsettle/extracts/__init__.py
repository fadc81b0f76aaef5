"""Reading users' files into typed tables, as the source declarations describe them."""

from capsettle.extracts.declarations import Column, Extract, declared_extracts
from capsettle.extracts.folder import input_files
from capsettle.extracts.loader import OutsideReader, load_extracts, read_table
from capsettle.extracts.notes import Notes
from capsettle.extracts.reference import current_page
from capsettle.extracts.templates import Templates, write_templates
from capsettle.extracts.text_files import decoded

__all__ = [
    "Column",
    "Extract",
    "Notes",
    "OutsideReader",
    "Templates",
    "current_page",
    "declared_extracts",
    "decoded",
    "input_files",
    "load_extracts",
    "read_table",
    "write_templates",
]
