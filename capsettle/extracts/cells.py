"""Cells of text made into typed rows.

One pass, on all cores, types each row whose cells are plain, and keeps the text of the others. Those take the
careful path: each distinct spelling is read once in Python, and joined back. So an untidy cell costs only its row.
"""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from capsettle.extracts import conventions
from capsettle.extracts.declarations import Column
from capsettle.extracts.grids import BARE_TOTAL, SAMPLE_ROWS, Scan
from capsettle.extracts.spellings import ABSOLUTE_TIMESTAMP, NO_READING, Conventions, Misspelled, read_cell
from capsettle.extracts.staging import Typed, staged
from capsettle.extracts.strict import DATED, Strict, staged_type, stored, strict
from capsettle.extracts.workspace import Workspace
from capsettle.problems import EXAMPLES_PER_KIND, counted
from capsettle.sql import identifier, literal

# A table of fewer rows is typed before its top could be looked at.
SAMPLED_FROM_ROWS = 2_000
# These are kept as they stand. Names are few, so each is judged once, after its rows are typed.
_AS_TEXT = ("text", "any")
_WHEN = ("date", "timestamp", "billing_period", "obligation_period")


@dataclass(frozen=True)
class Field:
    """A declared column, the SQL for its text in a relation of cells, and its heading in the file."""

    column: Column
    cell: str = "null::varchar"
    heading: str | None = None

    @property
    def label(self) -> str:
        return self.heading or self.column.name


def typed_rows(
    work: Workspace,
    scan: Scan,
    fields: Sequence[Field],
    delimiter: str = "",
    sift: Callable[[str, int], None] | None = None,
) -> str | None:
    """A relation of the fields' columns and `line`, less the rows that are refused or that `sift` deletes.

    A timestamp has a column NAME_is_absolute too. It is None if the scan's rows cannot be given their lines.
    """
    typing = _Typing(work, scan, fields, delimiter)
    if scan.row_count > SAMPLED_FROM_ROWS:
        typing.learn_from_top()
    assumed = typing.conventions
    if not typing.stage():
        return None
    if typing.odd_count:
        typing.conventions = typing.settled_by(typing.odd, assumed)
        if assumed not in (typing.conventions, replace(typing.conventions, day_first=None)):
            typing.stage()
        if sift:
            sift(typing.odd, work.value(f"select max(line) from {typing.plain}") or 0)
    rows = typing.finished()
    for field, fault, message in order_faults(fields):
        faults = f"select line, {identifier(field.column.name)} from {rows} where {fault}"
        work.refuse_rows("out_of_order", message, "Correct one of the two.", faults, field.label)
    return rows


def typed_cells(work: Workspace, cells: str, fields: Sequence[Field], delimiter: str = "") -> str:
    """As `typed_rows`, of any relation that has a `line`."""
    names = {
        cell: f"c{index}" for index, cell in enumerate(each.cell for each in fields) if cell != Field.cell
    }
    texts = "".join(f", {cell} as {name}" for cell, name in names.items())
    scan = Scan.of(work, f"(select line{texts} from {cells})", names.values())
    moved = [replace(field, cell=names.get(field.cell, field.cell)) for field in fields]
    return typed_rows(work, scan, moved, delimiter) or ""


def insert_cells(
    work: Workspace, target: str, cells: str, fields: Sequence[Field], delimiter: str = ""
) -> int:
    rows = as_raw(work, typed_cells(work, cells, fields, delimiter), [field.column for field in fields])
    return int(work.value(f"insert into {target} from {rows} order by source_line"))


def as_raw(work: Workspace, rows: str, columns: Sequence[Column]) -> str:
    """Typed rows in the shape of a raw table."""
    names = ", ".join(identifier(column.name) for column in columns)
    return f"(select {names}, {literal(work.file)} as source_file, line::integer as source_line from {rows})"


def table_shape(columns: Sequence[Column]) -> str:
    """A query of no rows with the columns of a raw table."""
    typed = ", ".join(f"null::{column.sql_type} as {identifier(column.name)}" for column in columns)
    return f"select {typed}, null::varchar as source_file, null::integer as source_line limit 0"


def blank_value(column: Column) -> str:
    return "false" if column.type == "boolean" else "null"


def order_faults(fields: Sequence[Field]) -> Iterator[tuple[Field, str, str]]:
    for field in fields:
        if earlier := field.column.not_before:
            name = identifier(field.column.name)
            yield field, f"{name} < {identifier(earlier)}", f"This is before the row's {earlier}."


class _Typing:
    """In its relations the value of the nth field is called vN."""

    def __init__(self, work: Workspace, scan: Scan, fields: Sequence[Field], delimiter: str):
        self.work, self.scan, self.delimiter = work, scan, delimiter
        self.all_fields = fields
        self.fields = {
            f"v{index}": field
            for index, field in enumerate(fields)
            if field.cell != Field.cell or not field.column.optional
        }
        self.conventions = conventions.usual(delimiter)
        self.top_texts: dict[str, list[str | None]] = {}
        self.plain = self.odd = ""
        self.odd_count = 0
        self.values: Mapping[str, str] = {}
        self.rounded: dict[str, list[tuple[int, str, int]]] = {name: [] for name in self.fields}

    def learn_from_top(self) -> None:
        top = self.work.table("top", f"from {self.scan.top or self.scan.relation} limit {SAMPLE_ROWS}")
        self.conventions = self.settled_by(top, Conventions(None))
        for name, field in self.fields.items():
            if field.column.type in DATED:
                self.top_texts[name] = [text for (text,) in self.work.rows(f"select {field.cell} from {top}")]

    def settled_by(self, some: str, known: Conventions) -> Conventions:
        fields, rows = self.fields.values(), (self.work, some, self.scan.relation)
        dates = [field.cell for field in fields if field.column.type in ("date", "timestamp")]
        numbers = [field.cell for field in fields if field.column.number]
        return Conventions(
            conventions.decimal_mark(*rows, numbers, self.delimiter, known.decimal_mark),
            conventions.day_first(*rows, dates, known.day_first),
        )

    def stage(self) -> bool:
        """Make `plain`, a relation of typed rows, and `odd`, a table of the other rows' cells."""
        scan, typed, flags = self.scan, [], ""
        for name, field in self.fields.items():
            column, source = field.column, scan.stored.get(field.cell)
            own = source and stored(column, *source)
            cell = source[0] if source and (own or source[1] == "VARCHAR") else field.cell
            way = own or self._strict(name, cell)
            test = f"({way.test_of(name)})"
            if column.type == "reading" and not own:
                test += f" or lower({cell}) in {tuple(sorted(NO_READING))}"
            if column.optional:
                test += f" or {cell if own else scan.texts.get(field.cell, cell)} is null"
            kept = f"try_cast({name} as date)" if column.type == "date" else name
            typed.append(Typed(name, field.cell, way.value, kept, test, column.type in _WHEN))
            if column.type == "timestamp":
                flags += f", {way.is_absolute} as {name}_is_absolute"
        if not (rows := staged(self.work, scan, typed)):
            return False
        plain, self.odd, self.odd_count, self.values = rows
        self.plain = f"(select *{flags} from {plain})"
        return True

    def finished(self) -> str:
        rows = (
            f"(from {self.plain} union all by name from {self._careful()})" if self.odd_count else self.plain
        )
        for name, field in self.fields.items():
            if field.column.type == "text":
                rows = self._with_names_judged(rows, name)
        self._report_rounding(rows)
        values = []
        for index, field in enumerate(self.all_fields):
            column, name = field.column, f"v{index}" if f"v{index}" in self.fields else "null"
            value = f"coalesce({name}, false)" if column.type == "boolean" else name
            values.append(f"{value}::{column.sql_type} as {identifier(column.name)}")
            if column.type == "timestamp":
                flag = "false" if name == "null" else f"{name}_is_absolute"
                values.append(f"{flag} as {identifier(f'{column.name}_is_absolute')}")
        return f"(select {', '.join(values)}, line from {rows})"

    def _strict(self, name: str, cell: str) -> Strict:
        field = self.fields[name]
        if field.column.type in _AS_TEXT:
            is_data = (
                f"{field.cell} <> {literal(field.heading)}" if field.heading else f"{field.cell} is not null"
            )
            return Strict(field.cell, is_data)
        return strict(field.column, cell, self.conventions, self.top_texts.get(name, ()))

    def _careful(self) -> str:
        values, joins, checks = [], [], ["true"]
        for name, field in self.fields.items():
            way, kind = self._strict(name, field.cell), staged_type(field.column)
            value = f"(case when {way.test_of(way.value)} then {way.value} end)::{kind}"
            if field.column.type in _AS_TEXT:
                value = field.cell
            elif spellings := self._spellings(name, self.odd, field.cell, f"{value} is null"):
                joins.append(
                    f"left join {spellings} as {name}_ on {field.cell} is not distinct from {name}_.spelling"
                )
                checks.append(f"{name}_.is_refused is not true")
                value = f"coalesce({value}, {name}_.meaning)"
            values.append(f"{value} as {name}")
            if field.column.type == "timestamp":
                values.append(
                    f"regexp_full_match({field.cell}, {literal(ABSOLUTE_TIMESTAMP)}) is true as {name}_is_absolute"
                )
        query = (
            f"select {', '.join(values)}, line from {self.odd} {' '.join(joins)} where {' and '.join(checks)}"
        )
        return self.work.table("careful", query)

    def _with_names_judged(self, rows: str, name: str) -> str:
        column, odd = self.fields[name].column, []
        for (text,) in self.work.rows(f"select distinct {name} from {self.values.get(name, rows)}"):
            if text and re.fullmatch(BARE_TOTAL, text, re.I):
                message = "These rows are read as data under this name, but it may be a total's label."
                fix = "If they are totals, remove them."
                self.work.find(
                    "warning", "total_as_name", message, fix, column=self.fields[name].label, value=text
                )
            with suppress(Misspelled):
                if read_cell(text or "", column, self.conventions)[0] == text and (text or column.optional):
                    continue
            odd.append([text])
        if not odd:
            return rows
        listed = self.work.table_of("odd_names", {"name": "varchar"}, odd)
        is_odd = f"coalesce({name}, '') in (select coalesce(name, '') from {listed})"
        spellings = self._spellings(name, rows, name, is_odd)
        return f"""(select given.* replace (if(is_refused is null, {name}, meaning) as {name})
            from {rows} as given left join {spellings} on {name} is not distinct from spelling
            where is_refused is not true)"""

    def _spellings(self, name: str, rows: str, cell: str, is_odd: str) -> str | None:
        """A table of what each text that is not plain means. Refuses those that mean nothing."""
        field = self.fields[name]
        result = self.work.connection.execute(
            f"select {cell}, count(*), min(line, {EXAMPLES_PER_KIND}) as lines from {rows} "
            f"where {is_odd} group by 1 order by lines, 1"
        )
        if not (first := result.fetchmany(10_000)):
            return None

        def meanings(batch: list[tuple[Any, ...]]) -> Iterator[tuple[Any, ...]]:
            while batch:
                yield from (self._meaning(name, *each) for each in batch)
                batch = result.fetchmany(10_000)

        types = {"spelling": "varchar", "meaning": staged_type(field.column), "is_refused": "boolean"}
        return self.work.table_of(f"spellings_{name}", types, meanings(first))

    def _meaning(self, name: str, text: str | None, count: int, lines: list[int]) -> tuple[Any, ...]:
        column, label = self.fields[name].column, self.fields[name].label
        try:
            value, is_rounded = read_cell(text or "", column, self.conventions)
            if value is None and not column.optional:
                fix = "Fill it in, or remove the row."
                raise Misspelled("missing_value", "This is blank, but a value is needed.", fix)
        except Misspelled as fault:
            for nth, line in enumerate(lines):
                place = {"line": line, "column": label, "value": text}
                self.work.refuse(fault.code, fault.message, fault.fix, 0 if nth else count, **place)
            return text, None, True
        if is_rounded:
            self.rounded[name].append((lines[0], text or "", count))
        return text, format(value, "f") if column.number and value is not None else value, False

    def _report_rounding(self, rows: str) -> None:
        for name, field in self.fields.items():
            if not (number := field.column.number) or not number.decimals or field.column.type == "reading":
                continue
            has_more = f"{name} % 0.{'0' * (number.decimals - 1)}1 <> 0"
            if name in self.values and not self.work.rows(
                f"from {self.values[name]} where {has_more} limit 1"
            ):
                continue
            found = self.rounded[name] + self.work.rows(
                f"select min(line), rtrim(arg_min({name}, line)::varchar, '0'), count(*) from {rows} "
                f"where {has_more} having count(*) > 0"
            )
            if found:
                line, text, _ = min(found)
                message = f"Rounded {counted(sum(each[2] for each in found), 'value')} to {number.decimals} decimals."
                self.work.find("info", "rounded_decimals", message, line=line, column=field.label, value=text)
