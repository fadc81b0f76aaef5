"""Meter files, in the shapes that meters and utilities write."""

from dataclasses import replace
from pathlib import Path

from capsettle.extracts.cells import as_raw, table_shape
from capsettle.extracts.declarations import Extract
from capsettle.extracts.grids import Grid
from capsettle.extracts.meters.claims import check_titles
from capsettle.extracts.meters.green_button import green_button_readings
from capsettle.extracts.meters.guards import account_for, other_columns
from capsettle.extracts.meters.layouts import table_readings
from capsettle.extracts.meters.mapping import MeterMapping
from capsettle.extracts.meters.quality import QUALITY_CODE, quality_of, unless_missing
from capsettle.extracts.meters.readings import raw_readings
from capsettle.extracts.meters.registers import report_registers_of_extract
from capsettle.extracts.meters.suggestions import mapping_for_green_button, mapping_for_table
from capsettle.extracts.tables import (
    find_header,
    match_fields,
    missing_columns,
    open_grid,
    report_extra_columns,
    require_columns,
    table_rows,
)
from capsettle.extracts.workspace import Workspace
from capsettle.extracts.xml_files import is_xml

METER_EXTRACT = "meter_readings"
CORRECTIONS_EXTRACT = "meter_corrections"
METER_EXTRACTS = (METER_EXTRACT, CORRECTIONS_EXTRACT)

_FOR_ANY_FILE = {"files", "meter", "meter_in_file_name", "meter_names", "net", "multiplier", "signs"}
_CODES = {"actual_codes", "estimated_codes", "missing_codes"}
_FOR_THE_EXTRACT = {"files", "ignore_columns", "trust_headings", *_CODES}


def meter_rows(work: Workspace, path: Path, mapping: MeterMapping | None, extract: Extract) -> str:
    """A relation in the shape of the extract's raw table."""
    if is_xml(path):
        if not mapping:
            raise mapping_for_green_button(work.file)
        for setting in sorted(mapping.given - _FOR_ANY_FILE):
            mapping.note_unused(work, setting, "a Green Button feed says this for itself")
        readings = green_button_readings(work, path, mapping)
    else:
        mapping = mapping or MeterMapping()
        if mapping.given <= _FOR_THE_EXTRACT or extract.name == CORRECTIONS_EXTRACT:
            return _extract_rows(work, open_grid(work, path), mapping, extract)
        readings = table_readings(work, path, mapping)
    rows = readings and raw_readings(work, readings, mapping)
    return rows or f"({table_shape(extract.columns)})"


def _extract_rows(work: Workspace, grid: Grid, mapping: MeterMapping, extract: Extract) -> str:
    """Of a file that has the extract's own columns."""
    header = find_header(grid, extract.columns, extract.name)
    fields = {
        field.column.name: field for field in match_fields(mapping.without_ignored(header), extract.columns)
    }
    if extract.name == METER_EXTRACT and (missing := missing_columns(list(fields.values()))):
        raise mapping_for_table(work.file, grid, missing)
    require_columns(header, list(fields.values()))
    report_extra_columns(work, mapping.without_ignored(header), list(fields.values()))
    mapping.note_absent_columns(work, header)
    quality, kwh = replace(fields["quality"], column=QUALITY_CODE), fields["kwh"]
    others = other_columns(header, mapping, [field.cell for field in fields.values()])
    if extract.name == CORRECTIONS_EXTRACT:
        others = []  # People write these by hand, often beside what they correct.
    fields |= {"quality": quality, "kwh": unless_missing(kwh, quality, mapping)}
    rows = table_rows(work, grid, header, [*fields.values(), *others])
    described = replace(mapping, unit="kwh", time_zone="EST", value_column=kwh.label)
    account_for(work, f"(select *, kwh as value, trading_date as day from {rows})", others, described)
    if extract.name == METER_EXTRACT:
        check_titles(work, grid, header, described)
        report_registers_of_extract(work, rows, kwh.label)
    heeded = _FOR_THE_EXTRACT if quality.heading else _FOR_THE_EXTRACT - _CODES
    for setting in sorted(mapping.given - heeded):
        mapping.note_unused(work, setting, f"the file has the columns of {extract.name}, and no use for it")

    rows = f"(select *, {quality_of(work, rows, quality, mapping)} as quality from {rows})"
    if quality.heading:
        # A correction that is missing takes a reading away.
        kept = "kwh is not null" if extract.name == METER_EXTRACT else "true"
        rows = (
            f"(from (select * replace (if(quality = 'missing', null, kwh) as kwh) from {rows}) where {kept})"
        )
    return as_raw(work, rows, extract.columns)
