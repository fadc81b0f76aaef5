"""What a file settles about its spellings: the decimal mark, and the order of day and month."""

from collections.abc import Sequence
from typing import Literal

from capsettle.extracts.spellings import Conventions, settle_day_first
from capsettle.extracts.workspace import Workspace
from capsettle.sql import literal

# A mark is surely the decimal one if it cannot be grouping thousands, or if the other mark is.
_SETTLES_MARK = (
    r"\D*(\d*M(\d{1,2}|\d{4,})|(0?|\d{4,})M\d+|[\dG' ]*\d[G' ]\d{3}M\d+|\d+(G\d{3}){2,})([eE].*|\D*)"
)
_YEAR_LAST = r"^\s*\d\d?[-/.]\d\d?[-/.]\d+"
_SETTLES_ORDER = r"^\s*((1[3-9]|[23]\d)[-/.]\d\d?[-/.]\d{4}|\d\d?[-/.](1[3-9]|[23]\d)[-/.]\d)"


def day_first(
    work: Workspace, some: str, whole: str, cells: Sequence[str], known: bool | None
) -> bool | None:
    """The `whole` file is searched only if `some` of its rows raise the question, and only for one answer."""
    texts = [
        text
        for cell in cells
        for (text,) in work.rows(f"select distinct regexp_extract({cell}, '{_YEAR_LAST}') from {some}")
        if text
    ]
    if known is not None:
        texts.append("13/01/2000" if known else "01/13/2000")
    elif texts and settle_day_first(texts) is None:
        found = " or ".join(f"regexp_matches({cell}, '{_SETTLES_ORDER}')" for cell in cells)
        rows = work.rows(f"select {', '.join(cells)} from {whole} where {found} limit 1")
        texts += [text for row in rows for text in row if text]
    return settle_day_first(texts)


def decimal_mark(
    work: Workspace, some: str, whole: str, cells: Sequence[str], delimiter: str, known: str | None
) -> Literal[".", ","] | None:
    """As `day_first`. A point that settles it anywhere outweighs a comma."""

    def has(pattern: str, rows: str) -> bool:
        tests = " or ".join(f"regexp_full_match({cell}, {literal(pattern)})" for cell in cells)
        return bool(cells and work.rows(f"select 1 from {rows} where {tests} limit 1"))

    if delimiter != ";" and known != "," and not has(".*,.*", some):
        return "."
    point, comma = (
        _SETTLES_MARK.replace("M", mark).replace("G", other) for mark, other in ((r"\.", ","), (",", r"\."))
    )
    if has(point, some):
        return "."
    if known == "," or (known is None and has(comma, some)):
        return ","
    return "." if has(point, whole) else "," if has(comma, whole) else "." if delimiter == "," else None


def usual(delimiter: str) -> Conventions:
    """Beside semicolons even 1.234 is not plain: it may be a thousand and more."""
    return Conventions(None if delimiter == ";" else ".")
