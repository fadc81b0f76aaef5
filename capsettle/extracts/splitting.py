"""Splits a large file of delimited text into cells, and numbers each column's distinct spellings.

A meter file says the same few things millions of times. So each spelling is then typed and checked only once,
which takes a third of the time that DuckDB needs to do it for every row. Nothing here reads a meaning into a cell.
"""

import re
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from functools import reduce
from io import BufferedIOBase
from typing import Any

import numpy as np
from numpy.typing import NDArray

from capsettle.extracts.grids import Spellings
from capsettle.extracts.workspace import Workspace

# Past these, numbering saves nothing.
MOST_COLUMNS = 16
MOST_CELL_BYTES = 64
MOST_SPELLINGS = 2**21

BLOCK_BYTES = 2**22
_ROWS_AN_INSERT = 500_000
_THREADS = 2
_SLOT_BITS = 22
_FACTORS = np.random.default_rng(0).integers(2**64, size=MOST_CELL_BYTES // 8, dtype=np.uint64) | np.uint64(1)
# The nth keeps a cell's first n bytes.
_MASKS = (np.tri(MOST_CELL_BYTES + 1, MOST_CELL_BYTES, -1, np.uint8) * np.uint8(255)).view(np.uint64)
# Quotes may stand around a whole cell, and nowhere else.
_WHOLE_CELLS = re.compile(rb'(?:(?:"[^"\r\n]*+"|[^"\r\n]*+)\n)*+')

# A row for each cell: its bytes, padded with zeros, as 64-bit words.
Cells = NDArray[np.uint64]
Numbers = NDArray[np.int32]


class _Irregular(Exception):
    """The file is not one that can be split in this way."""


def split(
    work: Workspace, file: BufferedIOBase, width: int, delimiter: str, encoding: str
) -> Spellings | None:
    """Of the rest of the file. None unless each line is a row of `width` cells, within the limits."""
    if not 1 < width <= MOST_COLUMNS:
        return None
    keys = [f"k{index}" for index in range(width)]
    # Narrower numbers would save memory, but DuckDB takes twice as long to store them.
    rows = work.table("numbered", f"select {', '.join(f'0::integer as {key}' for key in keys)} limit 0")
    columns = [_Numbering() for _ in keys]
    waiting: list[list[Numbers]] = []

    def insert() -> None:
        arrays = dict(zip(keys, map(np.concatenate, zip(*waiting, strict=True)), strict=True))
        work.connection.register("numbers", arrays).execute(f"insert into {rows} from numbers")
        work.connection.unregister("numbers")
        waiting.clear()

    try:
        for block in _ahead(lambda lines: _cells(lines, width, ord(delimiter)), _blocks(file)):
            if sum(len(each[0]) for each in waiting) > _ROWS_AN_INSERT:
                insert()
            waiting.append([column.numbers(cells) for column, cells in zip(columns, block, strict=True)])
        texts = [column.text().decode(encoding, "replace") for column in columns]
    except _Irregular:
        work.connection.execute(f"drop table {rows}")
        return None
    if waiting:
        insert()
    tables = {
        f"c{index}": work.table(
            f"spelt_{index}",
            f"select {key}::integer as {key}, nullif(text, '') as c{index} "
            f"from unnest(string_split(?, chr(10))[:-2]) with ordinality as spelt (text, {key})",
            text,
        )
        for index, (key, text) in enumerate(zip(keys, texts, strict=True))
    }
    return Spellings(rows, tables)


def _blocks(file: BufferedIOBase) -> Iterator[bytes]:
    """Of whole lines. Empty lines at the file's end are left out."""
    block = file.read(BLOCK_BYTES) + file.readline()
    while following := file.read(BLOCK_BYTES) + file.readline():
        yield block
        block = following
    if block := block.rstrip(b"\r\n"):
        yield block + b"\n"


def _ahead(function: Callable[[bytes], list[Cells]], blocks: Iterable[bytes]) -> Iterator[list[Cells]]:
    """As `map`, on other threads, and only a few blocks ahead."""
    running: deque[Future[list[Cells]]] = deque()
    with ThreadPoolExecutor(_THREADS) as pool:
        for block in blocks:
            running.append(pool.submit(function, block))
            if len(running) > 2 * _THREADS:
                yield running.popleft().result()
        yield from (future.result() for future in running)


def _cells(lines: bytes, width: int, delimiter: int) -> list[Cells]:
    padded = lines + bytes(MOST_CELL_BYTES)
    content = np.frombuffer(padded, np.uint8)
    is_line_end = content == ord("\n")
    ends = np.flatnonzero(is_line_end | (content == delimiter))
    line_ends = ends[width - 1 :: width]
    if (
        b"\0" in lines
        or len(ends) != width * np.count_nonzero(is_line_end)
        or not is_line_end[line_ends].all()
    ):
        raise _Irregular
    starts, columns = np.concatenate(([0], line_ends[:-1] + 1)), []
    for place in range(width):
        own_ends = (
            ends[place::width] if place < width - 1 else line_ends - (content[line_ends - 1] == ord("\r"))
        )
        lengths = own_ends - starts
        if (longest := int(lengths.max())) > MOST_CELL_BYTES:
            raise _Irregular
        words = max(-(-longest // 8), 1)
        # The bytes that start at each place in the block, without copying them.
        kind = f"V{8 * words}" if words > 1 else "u8"
        windows: NDArray[Any] = np.ndarray(len(lines), kind, padded, strides=(1,))
        cells = windows[starts].view(np.uint64).reshape(-1, words)
        cells &= _MASKS[:, :words].take(lengths, axis=0)
        columns.append(cells)
        starts = own_ends + 1
    return columns


class _Numbering:
    """One column's spellings, numbered from 1: a hash table that is asked about a whole block at once."""

    def __init__(self) -> None:
        self._slots: Numbers = np.zeros(2**_SLOT_BITS, np.int32)
        # An empty slot has the number 0, whose spelling is no cell's.
        self._spellings: Cells = np.full((1, 1), ord("\n"), np.uint64)
        self.count = 1

    def numbers(self, cells: Cells) -> Numbers:
        # A meter or a date is mostly that of the row above.
        is_new = np.concatenate(([True], _differ(cells[1:], cells[:-1])))
        if np.count_nonzero(is_new) > len(cells) // 4:
            return self._looked_up(cells)
        firsts = np.flatnonzero(is_new)
        return self._looked_up(cells[firsts]).repeat(np.diff(firsts, append=len(cells)))

    def _looked_up(self, cells: Cells) -> Numbers:
        words = max(cells.shape[1], self._spellings.shape[1])
        cells, self._spellings = _widened(cells, words), _widened(self._spellings, words)
        hashes = cells[:, 0] * _FACTORS[0]
        for word in range(1, words):
            hashes += cells[:, word] * _FACTORS[word]
        hashes ^= hashes >> np.uint64(32)
        slots = (hashes * _FACTORS[0] >> np.uint64(64 - _SLOT_BITS)).view(np.int64)
        numbers: Numbers = self._slots.take(slots)
        rows = np.flatnonzero(_differ(self._spellings.take(numbers, axis=0), cells))
        while len(rows):
            # Where another spelling has the slot, the next is tried.
            slots[rows] = (slots[rows] + (numbers[rows] > 0)) % len(self._slots)
            self._add(cells, rows[self._slots[slots[rows]] == 0], slots)
            numbers[rows] = self._slots[slots[rows]]
            rows = rows[_differ(self._spellings[numbers[rows]], cells[rows])]
        return numbers

    def text(self) -> bytes:
        """A line for each spelling, without its quotes."""
        spellings = self._spellings[1 : self.count].view(np.uint8)
        lines = np.column_stack([spellings, np.full(len(spellings), ord("\n"), np.uint8)])
        text = lines[lines > 0].tobytes()
        if not _WHOLE_CELLS.fullmatch(text):
            raise _Irregular
        return text.replace(b'"', b"")

    def _add(self, cells: Cells, rows: NDArray[np.intp], slots: NDArray[np.int64]) -> None:
        """Of these rows, whose slots are empty, one takes each slot."""
        self._slots[slots[rows]] = rows
        rows = rows[self._slots[slots[rows]] == rows]
        first, self.count = self.count, self.count + len(rows)
        if self.count > MOST_SPELLINGS:
            raise _Irregular
        if self.count > len(self._spellings):
            self._spellings = np.pad(self._spellings, ((0, self.count), (0, 0)))
        self._slots[slots[rows]] = np.arange(first, self.count)
        self._spellings[first : self.count] = cells[rows]


def _differ(some: Cells, others: Cells) -> NDArray[np.bool_]:
    """Word by word, which is much quicker than `any` along a row."""
    return reduce(np.logical_or, (some != others).T)


def _widened(cells: Cells, words: int) -> Cells:
    return cells if cells.shape[1] == words else np.pad(cells, ((0, 0), (0, words - cells.shape[1])))
