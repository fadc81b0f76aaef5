"""Parts a scan's rows into those whose cells are all plain, which it types, and the others, which keep their text."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from capsettle.extracts.grids import Scan, Spellings
from capsettle.extracts.workspace import Workspace

# Up to this many numbers, DuckDB joins through an array. A larger table is better joined once than in every query.
_QUICKLY_JOINED = 2**20


class Typed(NamedTuple):
    """The SQL of one field. `cell` names every cell that the others use, and they may use `value` by its `name`."""

    name: str
    cell: str
    value: str
    kept: str
    is_plain: str
    tells_when: bool


class Staged(NamedTuple):
    """A relation of the fields' values and `line`, and a table of the other rows' `line` and texts."""

    plain: str
    odd: str = ""
    odd_count: int = 0
    # Where no row is odd, perhaps for each field a small table of the values that it has.
    values: Mapping[str, str] = {}


def staged(work: Workspace, scan: Scan, fields: Sequence[Typed]) -> Staged | None:
    """None if the scan's rows cannot be given their lines."""
    if scan.spellings and all(_cells_of(field, scan.spellings) for field in fields):
        return _by_spelling(work, scan, scan.spellings, fields)
    return _by_row(work, scan, fields)


def _by_row(work: Workspace, scan: Scan, fields: Sequence[Typed]) -> Staged | None:
    tests = [f"not ({scan.is_ragged})", *(f"({field.is_plain})" for field in fields), _is_dated(fields)]
    rows = work.table(
        "staged",
        f"""select {", ".join(f"{field.kept} as {field.name}" for field in fields)}{", line" * scan.has_lines},
            case when {" and ".join(tests)} then null else [{", ".join(scan.texts.values())}] end as odd
        from (select *, {", ".join(f"{field.value} as {field.name}" for field in fields)} from {scan.relation})""",
    )
    [(count, odd_count)] = work.rows(f"select count(*), count(odd) from {rows}")
    if not (line := scan.line(count)):
        return None
    plain = f"select {', '.join(field.name for field in fields)}, {line} as line from {rows}"
    if not odd_count:
        return Staged(f"({plain})")
    cells = ", ".join(f"odd[{place}] as {name}" for place, name in enumerate(scan.texts, 1))
    odd = work.table("odd", f"select {line} as line, {cells} from {rows} where odd is not null")
    return Staged(f"({plain} where odd is null)", odd, odd_count)


def _by_spelling(work: Workspace, scan: Scan, spellings: Spellings, fields: Sequence[Typed]) -> Staged:
    """The rows stay as numbers, and each query of them joins on what those mean."""
    rows, joins, values, doubts, is_all_dated = spellings.numbered_lines, "", {}, [], False
    for field in fields:
        cells = _cells_of(field, spellings)
        keys = ", ".join(map(spellings.key_of, cells))
        texts = spellings.tables[cells[0]]
        if cells[1:]:
            texts = spellings.with_texts(f"(select distinct {keys} from {spellings.rows})", cells)
        values[field.name] = meanings = work.table(
            f"meanings_{field.name}",
            f"select {keys}, {field.kept} as {field.name}, ({field.is_plain}) is true as {field.name}_is_plain "
            f"from (select *, {field.value} as {field.name} from {texts})",
        )
        [(count, has_odd, has_blank)] = work.rows(
            f"select count(*), bool_or(not {field.name}_is_plain), bool_or({field.name} is null) from {meanings}"
        )
        if count < _QUICKLY_JOINED:
            joins += f" inner join {meanings} using ({keys})"
        else:
            rows = work.table(f"with_{field.name}", f"from {rows} inner join {meanings} using ({keys})")
        doubts += [f"{field.name}_is_plain"] * bool(has_odd)
        is_all_dated |= field.tells_when and not has_blank
    rows += joins
    if not is_all_dated:
        doubts.append(_is_dated(fields))
    plain = f"select {', '.join(field.name for field in fields)}, line from {rows}"
    if not doubts:
        return Staged(f"({plain})", values=values)
    is_plain, keys = " and ".join(doubts), ", ".join(map(spellings.key_of, spellings.tables))
    numbers = work.table("odd_numbers", f"select line, {keys} from {rows} where not ({is_plain})")
    texts = ", ".join(f"{text} as {name}" for name, text in scan.texts.items())
    odd = work.table("odd", f"select line, {texts} from {spellings.with_texts(numbers)} order by line")
    return Staged(f"({plain} where {is_plain})", odd, work.value(f"select count(*) from {odd}"))


def _cells_of(field: Typed, spellings: Spellings) -> list[str]:
    return [cell for cell in spellings.tables if re.search(rf"\b{cell}\b", field.cell)]


def _is_dated(fields: Sequence[Typed]) -> str:
    """A total may lack nothing that is needed, but it is of no date."""
    return f"({' or '.join(f'{field.name} is not null' for field in fields if field.tells_when) or 'true'})"
