"""The rows of a table that are no data: empty ones, comments, headers, totals and notes, and those cut or run on."""

from collections.abc import Sequence

from capsettle.extracts.cells import Field
from capsettle.extracts.grids import TOTAL_LABEL, Header, cell_types
from capsettle.extracts.workspace import Workspace
from capsettle.problems import EXAMPLES_PER_KIND, counted
from capsettle.sql import literal

_NOTE_START = (
    r"(?i)\s*(\*|©|(notes?|source|disclaimer|copyright|end of|generated|printed|created|exported)\b).*"
)
_PROSE = r"(?s)\s*\pL\S*( +\S+){4}.*"
_FIGURE = r"\s*[-+]?\$?\d[^ ]*( [\d:]+)?\s*"


def sift(work: Workspace, cells: str, header: Header, fields: Sequence[Field]) -> None:
    """Delete them from a table of cells, with a finding or a refusal where they could have held data."""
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
        rf"""delete from {cells} where regexp_full_match({whole_row}, '[\s\pZ\x1a{header.delimiter}]*')
        or ({is_header or "false"}) or ({whole_row} ^@ '# ' and (c0 = {whole_row} or {is_ragged}))"""
    )

    # A total has its label, perhaps some sums, and lacks something that would say what it is a row of.
    described = [field for field in present if not (field.column.number and field.column.number.decimals)]
    needed = [_is_blank(field.cell) for field in described if not field.column.optional]
    lacks = needed + [_is_label(field.cell) for field in described if field.column.type != "text"]
    dates = [_is_blank(field.cell) for field in described if field.column.type in ("date", "billing_period")]
    only_label = " and ".join(f"coalesce({_is_label(field.cell)}, true)" for field in described) or "true"
    has_label = " or ".join(map(_is_label, names[:10]))
    lacking = " or ".join([*lacks, only_label, f"({' and '.join(dates) or 'false'})"])
    _pass_over(work, cells, f"({has_label}) and ({lacking})", "total_row", "total row")

    # A note is words alone, where a row of data would have more to it.
    has_figure = " or ".join(f"regexp_full_match({name}, '{_FIGURE}')" for name in names[:10])
    is_dated = any(
        field.column.type in ("date", "timestamp") and not field.column.optional for field in present
    )
    is_alone = f"coalesce({', '.join(names)}) = {whole_row}"
    is_prose = f"({is_alone} or {is_dated}) and regexp_full_match({whole_row}, '{_PROSE}')"
    is_marked = f"({is_alone} or {is_ragged}) and regexp_full_match({whole_row}, '{_NOTE_START}')"
    is_note = f"{is_marked} or ({is_prose} and ({has_figure}) is not true)"
    _pass_over(work, cells, is_note, "note_row", "note")
    if work.rows(f"from {cells} where {is_ragged} limit 1"):
        _judge_lengths(work, cells, header, present)


def _judge_lengths(work: Workspace, cells: str, header: Header, fields: Sequence[Field]) -> None:
    names, mark = [*cell_types(header), "spare"], literal(header.delimiter)
    needed = max((place for place, name in enumerate(header.names, 1) if name), default=len(header.names))
    is_long = f"trim(replace(spare, {mark}, '')) <> ''"
    # Figures past the last heading are spare, unless an unquoted comma in a cell may have pushed them there.
    read = [
        (header.names.index(field.heading), field.column) for field in fields if field.heading in header.names
    ]
    splits = [
        rf"regexp_full_match({names[place]}, '\s*[-+(]?\$?\d+') "
        rf"and regexp_full_match(split_part({names[place + 1]}, {mark}, 1), '(\d+|\d{{3}}\.\d+)\)?\s*')"
        for place, column in read
        if column.number and column.number.decimals
    ]
    is_spare = rf"regexp_full_match(spare, '[-\d.\s{header.delimiter}]*')"
    is_spare += f" and ({' or '.join(splits) or 'true'}) is not true"
    if read and not max(read, key=lambda each: each[0])[1].number:
        is_spare = "false"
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
