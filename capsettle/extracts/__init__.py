"""Reading users' files into typed tables, as the source declarations describe them."""

from capsettle.extracts.archives import members_of, paths_of
from capsettle.extracts.cells import Field, table_shape
from capsettle.extracts.declarations import Column, Extract, declared_extracts
from capsettle.extracts.folder import files_in, folder_fingerprint, input_files
from capsettle.extracts.grids import Header, check_width
from capsettle.extracts.limits import MIB
from capsettle.extracts.loader import load_extracts, read_files, read_table
from capsettle.extracts.manifest import content_hash
from capsettle.extracts.notes import Notes, Unreadable
from capsettle.extracts.own_files import is_own_file
from capsettle.extracts.parquet_files import ParquetGrid, is_parquet
from capsettle.extracts.plain_files import OutsideReader, PlainFile, line_pattern, plain_blank, plain_header
from capsettle.extracts.reference import current_page
from capsettle.extracts.storage import tables_of
from capsettle.extracts.tables import report_extra_columns
from capsettle.extracts.templates import Templates, write_templates
from capsettle.extracts.text_files import TextGrid, decoded, lines_of
from capsettle.extracts.workspace import Workspace

__all__ = [
    "MIB",
    "Column",
    "Extract",
    "Field",
    "Header",
    "Notes",
    "OutsideReader",
    "ParquetGrid",
    "PlainFile",
    "Templates",
    "TextGrid",
    "Unreadable",
    "Workspace",
    "check_width",
    "content_hash",
    "current_page",
    "declared_extracts",
    "decoded",
    "files_in",
    "folder_fingerprint",
    "input_files",
    "is_own_file",
    "is_parquet",
    "line_pattern",
    "lines_of",
    "load_extracts",
    "members_of",
    "paths_of",
    "plain_blank",
    "plain_header",
    "read_files",
    "read_table",
    "report_extra_columns",
    "table_shape",
    "tables_of",
    "write_templates",
]
