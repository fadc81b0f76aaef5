"""Which files of a folder feed which extracts."""

import hashlib
import os
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from difflib import get_close_matches
from pathlib import Path, PurePosixPath

from capsettle.extracts.declarations import declared_extracts
from capsettle.extracts.meters import METER_EXTRACT
from capsettle.extracts.meters.mapping import MAPPING_FILE, MeterMapping, is_mapping_file, read_mappings
from capsettle.extracts.notes import Notes, Severity
from capsettle.extracts.reports import Report, report_named
from capsettle.extracts.xml_files import is_xml
from capsettle.problems import Problem
from capsettle.warehouse import is_of_a_warehouse, stamp_of

EXTENSIONS = ("csv", "csv.gz", "tsv", "txt", "xlsx", "parquet")

_TABLE_NAME = re.compile(r"(.*?)\.(csv|tsv|txt|xlsx|parquet|xml)(\.gz)?", re.I | re.S)
# What operating systems and open spreadsheets leave beside users' files.
_LITTER = re.compile(r"\..*|~\$.*|__MACOSX|thumbs\.db|desktop\.ini", re.I | re.S)


@dataclass(frozen=True)
class InputFile:
    path: Path
    name: str  # the path from the folder, as users are shown it
    feeds: tuple[str, ...]
    report: Report | None = None
    mapping: MeterMapping | None = None


def input_files(folder: Path, source: str, notes: Notes) -> list[InputFile]:
    """The files that feed a source's extracts, by name. Notes those that feed no source's."""
    own = declared_extracts()[source]
    paths = {_name_in(folder, path): path for path in _walk(folder, notes, set())}
    mapping_notes = notes if METER_EXTRACT in own else Notes()
    mappings = [
        mapping
        for name in list(filter(is_mapping_file, paths))
        for mapping in read_mappings(paths.pop(name), name, mapping_notes)
    ]
    files = []
    for name, path in sorted(paths.items()):
        file = _recognised(path, name, mappings)
        if file is None:
            notes.find(*_unused(name))
        elif feeds := tuple(extract for extract in file.feeds if extract in own):
            files.append(replace(file, feeds=feeds))
    for mapping in mappings:
        if not any(file.mapping is mapping for file in files):
            fix = "Give its files' path from the folder that the mapping is in."
            idle = Problem("unused_mapping", "This entry covers no file.", fix, mapping.origin, mapping.line)
            mapping_notes.find("warning", idle)
    return [file for file in _latest_versions(files, notes) if not (file.mapping and file.mapping.is_broken)]


def files_in(folder: Path) -> dict[str, Path] | None:
    """Every file that a load would look at. None if part of the folder cannot be read."""
    notes = Notes()
    files = {_name_in(folder, path): path for path in _walk(folder, notes, set())}
    return None if notes.problems else files


def folder_fingerprint(folder: Path) -> str | None:
    """It changes when a file is added, written, renamed or removed. None if there is no file to read."""
    stamps = []
    for path in _walk(folder, Notes(), set()):
        with suppress(OSError):  # A file can go between the listing and the look.
            stamps.append((_name_in(folder, path), stamp_of(path)))
    return hashlib.sha256(repr(stamps).encode()).hexdigest() if stamps else None


def _name_in(folder: Path, path: Path) -> str:
    return os.fsencode(path.relative_to(folder).as_posix()).decode("utf-8", "backslashreplace")


def _walk(folder: Path, notes: Notes, above: set[Path]) -> Iterator[Path]:
    try:
        entries = sorted(folder.iterdir())
    except OSError as error:
        message = f"The folder cannot be read: {error.strerror}."
        notes.refuse(Problem("unreadable_folder", message, "Check its path and permissions.", str(folder)))
        return
    above = above | {folder.resolve()}
    for path in entries:
        if _LITTER.fullmatch(path.name) or is_of_a_warehouse(path):
            continue
        if not os.path.isdir(path):  # noqa: PTH112 (Path.is_dir raises where it may not look)
            yield path
        elif path.resolve() not in above:
            yield from _walk(path, notes, above)


def _extract_names() -> list[str]:
    return [name for extracts in declared_extracts().values() for name in extracts]


def _as_extract_name(text: str) -> str:
    return re.sub(r"[-\s]+", "_", text.lower())


def _recognised(path: Path, name: str, mappings: list[MeterMapping]) -> InputFile | None:
    """A mapping that names the very file comes first, then the file's own name, then a mapping's pattern."""
    if mapping := next((mapping for mapping in mappings if mapping.names(name)), None):
        return InputFile(path, name, (METER_EXTRACT,), mapping=mapping)
    parts = _TABLE_NAME.fullmatch(path.name)
    if not parts:
        return None
    if report := report_named(path.name):
        return InputFile(path, name, report.feeds, report)
    extract = _extract_of(parts[1], PurePosixPath(name).parts[:-1])
    if extract and extract != METER_EXTRACT:
        return None if is_xml(path) else InputFile(path, name, (extract,))
    mapping = next((mapping for mapping in mappings if mapping.covers(name)), None)
    return InputFile(path, name, (METER_EXTRACT,), mapping=mapping) if extract or mapping else None


def _extract_of(stem: str, folders: tuple[str, ...]) -> str | None:
    """The longest name that the file's own starts with, or else the nearest folder's."""
    names = _extract_names()
    by_file = [name for name in names if f"{_as_extract_name(stem)}_".startswith(f"{name}_")]
    by_folder = [name for name in map(_as_extract_name, reversed(folders)) if name in names]
    return max(by_file, key=len) if by_file else next(iter(by_folder), None)


def _unused(name: str) -> tuple[Severity, Problem]:
    path = PurePosixPath(name)
    stem = path.name.partition(".")[0]
    if report_named(path.name):
        fix = "Give the report as the IESO's own .csv or .xml file."
    elif stem.upper().startswith("PUB_"):
        message = "This is an IESO report that capsettle does not need, so it was not read."
        return "info", Problem("unneeded_report", message, file=name)
    elif _extract_of(stem, path.parts[:-1]):
        fix = f"If it holds data, save it as one of {', '.join(EXTENSIONS)}."
    elif is_xml(Path(name)):
        fix = f"If it is Green Button data, give it an entry in {MAPPING_FILE}."
    else:
        nearest = get_close_matches(_as_extract_name(stem), _extract_names(), 1, 0)[0]
        fix = f"If it is an extract, name it after one. The nearest is {nearest}. If not, move it out."
    return "warning", Problem("unused_file", "The file feeds no extract, and was not read.", fix, name)


def versioned(name: str) -> tuple[tuple[object, str], int]:
    """What a file's versions have in common, and its own version: -1 if it has none."""
    path = PurePosixPath(name.lower())
    parts = _TABLE_NAME.fullmatch(path.name)
    stem = parts[1] if parts else path.stem
    match = re.fullmatch(r"(.*)_v([0-9]{1,9})", stem)
    return (path.parent, match[1] if match else stem), int(match[2]) if match else -1


def _latest_versions(files: list[InputFile], notes: Notes) -> list[InputFile]:
    latest: dict[object, tuple[int, str]] = {}
    for file in files:
        family, version = versioned(file.name)
        latest[family] = max(latest.get(family, (version, file.name)), (version, file.name))
    kept = []
    for file in files:
        family, version = versioned(file.name)
        # The IESO's copy with no version is its newest when it is downloaded, so only its content can tell.
        if version == latest[family][0] or (file.report and version < 0):
            kept.append(file)
        else:
            message = f"{latest[family][1]} replaces this file, which was not read."
            notes.find("info", Problem("replaced_file", message, file=file.name))
    return kept
