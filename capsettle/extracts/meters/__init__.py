"""Meter files, in the shapes that meters and utilities write."""

from pathlib import Path

from capsettle.extracts.cells import insert_cells
from capsettle.extracts.declarations import Extract
from capsettle.extracts.meters.green_button import green_button_readings
from capsettle.extracts.meters.guards import refuse_unheeded_columns, telling_columns
from capsettle.extracts.meters.layouts import table_readings
from capsettle.extracts.meters.mapping import MeterMapping
from capsettle.extracts.meters.readings import insert_readings
from capsettle.extracts.meters.suggestions import mapping_for_green_button, mapping_for_table
from capsettle.extracts.tables import (
    data_cells,
    find_header,
    match_fields,
    missing_columns,
    open_grid,
    read_extract,
)
from capsettle.extracts.workspace import Workspace
from capsettle.extracts.xml_files import is_xml

METER_EXTRACT = "meter_readings"


def read_meter_file(
    work: Workspace, path: Path, mapping: MeterMapping | None, extract: Extract, target: str
) -> int:
    """Insert the file's readings into `target`, and count the rows."""
    if mapping:
        read = green_button_readings if is_xml(path) else table_readings
        readings = read(work, path, mapping)
        return insert_readings(work, readings, mapping, target) if readings else 0
    if is_xml(path):
        raise mapping_for_green_button(work.file)

    grid = open_grid(work, path)
    header = find_header(grid, extract.columns, extract.name)
    fields = match_fields(header, extract.columns)
    if missing := missing_columns(fields):
        raise mapping_for_table(work.file, grid, missing)
    if telling := telling_columns(header, [field.heading for field in fields]):
        cells = data_cells(work, grid, header, fields)
        refuse_unheeded_columns(work, cells, telling, "kwh")
        return insert_cells(work, target, cells, fields, header.delimiter)
    return read_extract(work, grid, header, extract, target)
