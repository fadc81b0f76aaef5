"""The little Markdown that the written pages need."""

from collections.abc import Iterable, Sequence


def page(title: str, source: str, *blocks: str) -> str:
    notice = f"<!-- `make docs` writes this page from {source}. -->"
    return "\n\n".join([f"# {title}", notice, *blocks]) + "\n"


def table(headers: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [_row(headers), "|" + "---|" * len(headers), *map(_row, rows)]
    return "\n".join(lines)


def _row(cells: Sequence[str]) -> str:
    return "| " + " | ".join(" ".join(cell.split()).replace("|", "\\|") for cell in cells) + " |"
