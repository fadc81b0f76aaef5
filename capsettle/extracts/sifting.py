"""The rows of a table that are no data: empty ones, comments, headers, totals and notes, and those cut or run on."""

from collections.abc import Sequence

from capsettle.extracts.cells import Field
from capsettle.extracts.grids import BARE_TOTAL, TOTAL_LABEL, Header, cell_types
from capsettle.extracts.workspace import Workspace
from capsettle.problems import EXAMPLES_PER_KIND, counted
from capsettle.sql import literal

_STATISTIC = "average|mean|peak|count|min(imum)?|max(imum)?"
_SUMMARY_LABEL = rf"(?i)\s*(.* (sub)?totals?|(\pL+[- ])?({_STATISTIC})( \pL+)?( \(\pL+\))?):?\s*"
_NOTE_START = r"(?is)\s*(\*|©|(notes?|disclaimer|confidential|copyright|end of)\b|\pL[\pL ]*:( |$)).*"
_FIGURED = ("date", "timestamp", "hour", "mw", "mwh", "kwh", "price", "dollars")


def sift(work: Workspace, cells: str, header: Header, fields: Sequence[Field], last_typed: int = 0) -> None:
    """Delete them from a table of cells, with a finding or a refusal where they could have held data.

    `last_typed` is the last line of data that is not in the table.
    """
    present = [field for field in fields if field.heading and field.column.type != "any"]
    names, headings = list(cell_types(header)), {field.heading for field in present}
    whole_row = f"concat({', '.join(names)}{', spare' * bool(header.delimiter)})"
    is_header = " and ".join(
        f"trim({name}, ' \ufeff') = {literal(heading)}"
        for name, heading in zip(names, header.names, strict=True)
        if heading in headings
    )
    is_ragged = f"length::integer <> {len(names)}" if header.delimiter else "false"
    work.connection.execute(
        rf"""delete from {cells} where regexp_full_match({whole_row}, '([\s\pZ\x1a{header.delimiter}]|[-=_]{{3,}})*')
        or ({is_header or "false"}) or ({whole_row} ^@ '# ' and (c0 = {whole_row} or {is_ragged}))"""
    )

    _pass_over(work, cells, _is_total(names, present), "total_row", "total row")
    _pass_over(work, cells, _is_note(cells, names, present, last_typed), "note_row", "note")
    if work.rows(f"from {cells} where {is_ragged} limit 1"):
        _judge_lengths(work, cells, header, present)


def _is_total(names: list[str], present: Sequence[Field]) -> str:
    """It has its label, perhaps some sums, and lacks something that would say what it is a row of."""
    described = [field for field in present if not (field.column.number and field.column.number.decimals)]
    needed = [_is_blank(field.cell) for field in described if not field.column.optional]
    lacks = needed + [_is_label(field.cell) for field in described if field.column.type != "text"]
    dates = [_is_blank(field.cell) for field in described if field.column.type in ("date", "billing_period")]
    only_label = " and ".join(f"coalesce({_is_label(field.cell)}, true)" for field in described) or "true"
    first = f"coalesce({', '.join(names)})"
    is_read = " or ".join(f"{field.cell} = {first}" for field in described) or "false"
    is_summary = (
        f"regexp_full_match({first}, '{_SUMMARY_LABEL}') and ({is_read} or {' and '.join(needed) or 'true'})"
    )
    has_label = " or ".join([*map(_is_label, names[:10]), is_summary])
    lacks += [
        f"({is_summary} and {field.cell} = {first})" for field in described if field.column.type != "text"
    ]
    is_undated = (
        f"regexp_full_match({first}, '(?i)\\s*{BARE_TOTAL}:?\\s*') and {' and '.join(dates) or 'false'}"
    )
    return f"({has_label}) and ({' or '.join([*lacks, only_label])}) or {is_undated}"


def _is_note(cells: str, names: list[str], present: Sequence[Field], last_typed: int) -> str:
    """It has one cell, or a label and its value, or is a sentence that its commas have split."""
    first, whole_row = (f"{function}({', '.join(names)})" for function in ("coalesce", "concat"))
    filled = f"list_count([{', '.join(names)}])"
    is_marked = f"regexp_full_match({first}, '{_NOTE_START}') and {filled} <= if({first} like '%:', 2, 1)"
    has_words = rf"regexp_matches({whole_row}, '^\s*\pL\S* +\S+ +\S')"
    needs_figures = any(not each.column.optional and each.column.type in _FIGURED for each in present)
    is_prose = (
        rf"({filled} = 1 and {len(present) > 1} or {needs_figures} and not regexp_matches({whole_row}, '\d'))"
    )
    # Within a table, words alone may be the heading of another meter's rows.
    last = f"(select max(line) from {cells} where ({is_marked} or {has_words} and {is_prose}) is not true)"
    is_below = f"line > greatest({last_typed}, {last})"
    is_remark = f"{filled} = 1 and regexp_matches({first}, '(?i)^\\s*(\\*|notes?\\b)')"
    return f"{is_remark} or {is_below}"


def _judge_lengths(work: Workspace, cells: str, header: Header, fields: Sequence[Field]) -> None:
    names, mark = [*cell_types(header), "spare"], literal(header.delimiter)
    needed = max((place for place, name in enumerate(header.names, 1) if name), default=len(header.names))
    is_long = f"trim(replace(spare, {mark}, '')) <> ''"
    read = {
        header.names.index(field.heading): field.column for field in fields if field.heading in header.names
    }
    is_spare = "false"
    if read and read[max(read)].number:
        # Figures past the last heading are spare, unless a stray comma may have moved a cell that is read.
        # A date that can be read has not moved.
        start = max(
            (place + 1 for place, column in read.items() if column.type in ("date", "timestamp")), default=0
        )
        doubts = []
        for place in range(start, max(read) + 1):
            cell, following = names[place], f"split_part({names[place + 1]}, {mark}, 1)"
            # After the last one, `,0` leaves a number as it is.
            rest = rf"({'0*[1-9]' * (place == max(read))}\d*|\d{{3}}(\.\d+)?)\)?\s*"
            doubts += [
                rf"{cell} is null or regexp_matches({cell}, '\pL')",
                rf"regexp_full_match({cell}, '\s*[-+(]?\$?\d+') and regexp_full_match({following}, '{rest}')",
            ]
        is_spare = rf"regexp_full_match(spare, '[-\d.\s{header.delimiter}]*')"
        is_spare += f" and ({' or '.join(doubts) or 'false'}) is not true"
    for code, condition, fix in (
        (
            "row_cut_short",
            f"length::integer < {needed}",
            "Complete the row. If it is the last, get the file again.",
        ),
        (
            "row_too_long",
            f"{is_long} and not ({is_spare})",
            f"Put quotes around any value that holds {header.delimiter!r}.",
        ),
    ):
        faults = work.rows(
            f"select line, length::integer, concat_ws({mark}, {', '.join(names[:50])}), count(*) over () "
            f"from {cells} where {condition} order by line limit {EXAMPLES_PER_KIND}"
        )
        for index, (line, length, text, total) in enumerate(faults):
            message = f"The row has {counted(length, 'field')}, and the header has {len(header.names):,}."
            work.refuse(
                code, message, fix, 0 if index else total, line=line, value=text.rstrip(header.delimiter)
            )
        if faults:
            work.connection.execute(f"delete from {cells} where {condition}")
    [(count, line)] = work.rows(f"select count(*), min(line) from {cells} where {is_long}")
    if count:
        work.find(
            "info",
            "spare_values",
            f"Passed over figures past the last heading in {counted(count, 'row')}.",
            line=line,
        )


def _pass_over(work: Workspace, cells: str, condition: str, code: str, what: str) -> None:
    if lines := work.rows(f"delete from {cells} where {condition} returning line"):
        work.find("info", code, f"Passed over {counted(len(lines), what)}.", line=min(lines)[0])


def _is_blank(cell: str) -> str:
    return f"coalesce(trim({cell}), '') = ''"


def _is_label(cell: str) -> str:
    return f"regexp_full_match({cell}, '{TOTAL_LABEL}')"
