"""What the library does not tell of an old .xls workbook: how far its sheets reach, and which cells failed."""

import struct
from collections.abc import Iterator, Sequence

from capsettle.extracts.spellings import UNCALCULATED
from capsettle.extracts.workbook_vetting import check_span

XLS_START = b"\xd0\xcf\x11\xe0"
# For a number just short of 1, which the library reads as 00:00 if it is a time.
DAYS_END = "24:00:00"

# The kinds of record, from Microsoft's [MS-XLS].
_SHEET, _SPAN, _CALCULATED = 0x85, 0x200, 0x1C1
_FORMULA, _BOOLEAN_OR_ERROR, _NUMBER, _NUMBERS = 0x6, 0x205, 0x203, 0xBD
_CELLS = (_FORMULA, _BOOLEAN_OR_ERROR, _NUMBER, _NUMBERS, 0xD6, 0xFD, 0x204, 0x27E)
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}

Failures = dict[tuple[int, int, int], str]  # by sheet, row and column, each from 0


def failed_cells(content: bytes) -> Failures:
    """Libraries store 0 or nothing for every formula, and do not record that a spreadsheet calculated it."""
    stream = _workbook_stream(content)
    failed: Failures = {}
    doubtful: Failures = {}
    sheets: dict[int, int] = {}
    place, sheet, is_calculated = 0, -1, False
    spans: dict[int, tuple[int, int]] = {}
    while place + 4 <= len(stream):
        kind, length = struct.unpack_from("<HH", stream, place)
        data = stream[place + 4 : place + 4 + length]
        sheet, place = sheets.get(place, sheet), place + 4 + length
        is_calculated |= kind == _CALCULATED
        if kind == _SHEET:
            sheets[int.from_bytes(data[:4], "little")] = len(sheets)
        elif kind == _SPAN and length == 14:
            check_span(*struct.unpack("<4xI2xH2x", data)[::-1])
        elif kind in _CELLS:
            row, column = struct.unpack_from("<HH", data)
            width, height = spans.get(sheet, (0, 0))
            spans[sheet] = (
                max(width, column + (length // 6 - 1 if kind == _NUMBERS else 1)),
                max(height, row + 1),
            )
            if text := _failure(kind, data):
                (doubtful if text == UNCALCULATED else failed)[sheet, row, column] = text
            is_calculated |= kind == _FORMULA and text != UNCALCULATED
    # The library holds every sheet at once.
    check_span(1, sum(width * height for width, height in spans.values()))
    return failed if is_calculated else failed | doubtful


def _failure(kind: int, data: bytes) -> str | None:
    if kind == _BOOLEAN_OR_ERROR and data[7]:
        return _ERRORS.get(data[6], "#VALUE!")
    if kind == _FORMULA and data[12:14] == b"\xff\xff":  # no number
        return {2: _ERRORS.get(data[8], "#VALUE!"), 3: UNCALCULATED}.get(data[6])
    if kind == _FORMULA and not any(data[6:14]):
        return UNCALCULATED
    is_nearly_one = kind in (_FORMULA, _NUMBER) and 0 < 1 - struct.unpack_from("<d", data, 6)[0] < 1e-11
    return DAYS_END if is_nearly_one else None


def _workbook_stream(content: bytes) -> bytes:
    """A compound file ([MS-CFB]) keeps each stream as a chain of sectors, and short ones in a stream of their own."""
    size = {9: 512, 12: 4096}[content[30]]
    directory, _, short_below, short_table, _, more_tables, count = struct.unpack_from("<7I", content, 48)
    body, tables = content[size:], list(_numbers(content[76:512]))
    for _ in range(min(count, len(body) // size)):
        *others, more_tables = _numbers(body[more_tables * size :][:size])
        tables += others
    table = _numbers(b"".join(body[n * size : (n + 1) * size] for n in tables[: len(body) // size]))
    entries = list(struct.iter_unpack("<64s52xII4x", b"".join(_chain(body, size, table, directory))))
    streams = {name.decode("utf-16-le", "replace").split("\0")[0]: place for name, *place in entries}
    first, length = streams.get("Workbook") or streams["Book"]
    if length < short_below:
        body, short = (b"".join(_chain(body, size, table, start)) for start in (entries[0][1], short_table))
        size, table = 64, _numbers(short)
    return b"".join(_chain(body, size, table, first))[:length]


def _numbers(data: bytes) -> Sequence[int]:
    return struct.unpack(f"<{len(data) // 4}I", data)


def _chain(body: bytes, size: int, table: Sequence[int], sector: int) -> Iterator[bytes]:
    seen = set()
    while sector < len(table):
        if sector in seen:
            raise ValueError("a chain of sectors has no end")
        seen.add(sector)
        yield body[sector * size : (sector + 1) * size]
        sector = table[sector]
