"""The files of one call of `reconcile`: those named, and those in a folder or a zip."""

import re
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from capsettle.extracts import content_hash, is_own_file, members_of
from capsettle.problems import Problem, Refusal
from capsettle.statements.statement_file import is_statement_file

_TABLES = re.compile(r"\.(csv|tsv|txt|xls[xm]?|ods|parquet)(\.gz)?$", re.IGNORECASE)
_KINDS = ("p|prelim[a-z]*", "f|final", "r|recalc[a-z]*")
_CLUTTER = re.compile(r"(^|/)(\.|~\$|__MACOSX|Thumbs\.db$|desktop\.ini$)")


@dataclass(frozen=True)
class GivenFile:
    """`name` is what users are shown, and holds no folder above the one that they gave."""

    path: Path
    name: str
    is_named: bool

    @cached_property
    def sha256(self) -> str:
        return content_hash(self.path)

    @cached_property
    def form(self) -> str:
        return "statement_file" if is_statement_file(self.path) else "table"


@contextmanager
def given_files(paths: Sequence[Path], notes: list[Problem]) -> Iterator[list[GivenFile]]:
    """In the order given, and within a folder or a zip in that of their names."""
    with ExitStack() as stack:

        def within(path: Path, name: str) -> Iterator[GivenFile]:
            if path.is_dir():
                found = {
                    each.relative_to(path).as_posix(): each for each in path.rglob("*") if each.is_file()
                }
            else:
                scratch = stack.enter_context(tempfile.TemporaryDirectory(prefix="capsettle-"))
                found = {f"{name}/{member}": each for member, each in members_of(path, Path(scratch)).items()}
            for shown in sorted((each for each in found if not _CLUTTER.search(each)), key=_in_order):
                file = GivenFile(found[shown], _printable(shown), is_named=False)
                if _is_zip(file.path) and path.is_dir():
                    yield from within(file.path, shown)
                elif file.form != "table" or (_TABLES.search(shown) and not is_own_file(file.path)):
                    yield file
                else:
                    notes.append(
                        Problem("unused_file", "It is no statement, and was passed over.", file=file.name)
                    )

        files: list[GivenFile] = []
        for path in paths:
            if not (path.is_dir() or _is_zip(path)):
                files.append(GivenFile(path, _printable(path.name), is_named=True))
            elif held := list(within(path, path.name)):
                files += _without_stray_tables(held, notes)
            else:
                fix = "Put the IESO's statement files in it."
                raise Refusal(Problem("no_statement", "It holds no statement.", fix, str(path)))
        yield files


def _without_stray_tables(files: list[GivenFile], notes: list[Problem]) -> list[GivenFile]:
    """An invoice or a worksheet left among daily files would pass for a whole month's statement."""
    if all(file.form == "table" for file in files):
        return files
    message, fix = (
        "It is a table among statement files, and was passed over.",
        "If it is a statement, name it alone.",
    )
    notes += [Problem("unused_file", message, fix, file.name) for file in files if file.form == "table"]
    return [file for file in files if file.form != "table"]


def _is_zip(path: Path) -> bool:
    return path.suffix.lower() == ".zip" and path.is_file()


def _in_order(name: str) -> tuple[str, str]:
    """So that v10 follows v9, final follows preliminary, and a name with an ending such as _v2 the one without."""
    stem = re.sub(r"\.[a-z]+$", "", name.casefold())
    for place, kind in enumerate(_KINDS, 1):
        stem = re.sub(rf"(?<![a-z])({kind})(?![a-z])", chr(place), stem)
    return re.sub(r"[0-9]+", lambda digits: digits[0].zfill(20), stem), name


def _printable(name: str) -> str:
    return name.encode(errors="replace").decode()
