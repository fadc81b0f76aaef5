"""OpenDocument spreadsheets. The library would unroll their repeats without a bound, and blank their errors."""

import re
import zipfile
from collections.abc import Iterator
from datetime import datetime, timedelta
from functools import partial

from capsettle.extracts import limits
from capsettle.extracts.archives import open_member
from capsettle.extracts.spellings import UNCALCULATED
from capsettle.extracts.workbook_vetting import Sheet, check_size, check_span
from capsettle.extracts.xml_files import Element, elements_in

_Run = tuple[int, int, list[str]]  # a row's first line, its count, and its cells


def ods_sheets(archive: zipfile.ZipFile) -> Iterator[Sheet]:
    check_size(archive.getinfo("content.xml").file_size)
    row: list[str] = []
    hidden, runs, paragraphs = set(), [], []
    line, width, size, cells = 1, 0, 0, 0
    for element in elements_in(iter(partial(open_member(archive, "content.xml").read, limits.MIB), b"")):
        name, attributes, around = element.name, element.attributes, element.parent
        if around and attributes.get("table:display") == "false":
            hidden.add(around.attributes.get("style:name", name))
        elif name == "p" and around and around.name.endswith("table-cell"):
            paragraphs.append(element.text)
        elif name.endswith("table-cell"):
            count = _count(attributes, "columns")
            if text := _text(element, paragraphs):
                check_span(width + count, line)
                row += [""] * (width - len(row)) + [text] * count
            width, paragraphs = width + count, []
        elif name == "table-row":
            count = _count(attributes, "rows")
            if row:
                runs.append((line, count, row))
                size, cells = size + count * sum(map(len, row)), cells + len(row)
                check_size(size)
                check_span(1, cells)
            line, width, row = line + count, 0, []
        elif name == "table":
            widest = max((len(cells) for *_, cells in runs), default=0)
            check_span(widest, max((first + count - 1 for first, count, _ in runs), default=0))
            is_visible = attributes.get("table:style-name") not in hidden
            yield Sheet(attributes.get("table:name", ""), is_visible, partial(_rows, runs, widest))
            line, runs = 1, []


def to_the_second(moment: datetime) -> str:
    """A spreadsheet keeps a time as a fraction of a day, so 13:00 may be a little short of it."""
    return str((moment + timedelta(seconds=0.5)).replace(microsecond=0))


def _count(attributes: dict[str, str], what: str) -> int:
    return max(int(attributes.get(f"table:number-{what}-repeated", 1)), 1)


def _rows(runs: list[_Run], width: int) -> Iterator[tuple[int, list[str]]]:
    margin = min((cells.index(next(filter(None, cells))) for *_, cells in runs), default=0)
    for first, count, cells in runs:
        for line in range(first, first + count):
            yield line, cells[margin:] + [""] * (width - len(cells))


def _text(cell: Element, paragraphs: list[str]) -> str:
    stored = cell.attributes.get
    if "table:formula" in cell.attributes and not (stored("office:value-type") or paragraphs):
        return UNCALCULATED
    if stored("calcext:value-type") != "error":
        if number := stored("office:value"):
            return f"{float(number):.15g}"
        if time := re.fullmatch(r"PT(\d+)H(\d+)M(\d+(?:\.\d+)?)S", stored("office:time-value", "")):
            seconds = round(int(time[1]) * 3600 + int(time[2]) * 60 + float(time[3]))
            return f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}"
        if "T" in (day := stored("office:date-value", "")):
            return to_the_second(datetime.fromisoformat(day))
        if text := day or stored("office:boolean-value"):
            return text
    return stored("office:string-value") or "\n".join(paragraphs)
