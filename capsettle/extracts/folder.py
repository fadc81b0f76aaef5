"""Which files of a folder feed which extracts."""

import hashlib
import os
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from difflib import get_close_matches
from operator import attrgetter
from pathlib import Path, PurePosixPath

from capsettle.extracts.archives import members, paths_of
from capsettle.extracts.declarations import declared_extracts
from capsettle.extracts.grids import require_ordinary_file
from capsettle.extracts.meters import CORRECTIONS_EXTRACT, METER_EXTRACT
from capsettle.extracts.meters.mapping import MAPPING_FILE, MeterMapping, is_mapping_file, read_mappings
from capsettle.extracts.notes import Notes, Severity, Unreadable
from capsettle.extracts.own_files import is_own_file
from capsettle.extracts.reports import Report, report_named
from capsettle.extracts.versions import latest_versions
from capsettle.extracts.xml_files import is_xml
from capsettle.problems import Problem
from capsettle.warehouse import is_of_a_warehouse, stamp_of

EXTENSIONS = ("csv", "csv.gz", "tsv", "txt", "xlsx", "xlsm", "xls", "ods", "parquet")

_TABLE_NAME = re.compile(r"(.*?)\.(csv|tsv|txt|xls[xm]?|ods|parquet|xml|zip)(\.gz)?", re.I | re.S)
_NO_DATA = re.compile(
    r"(read_?me|licen[cs]e)(\.txt)?|.*\.(md|rst|pdf|docx?|odt|rtf|pptx?|html?|png|jpe?g|gif|svg|bmp|tiff?|heic|webp"
    r"|sql|py|ipynb|r|sh|bat|ps1|log|xslt?|xsd|css)",
    re.I | re.S,
)
# What operating systems and open spreadsheets leave beside users' files.
_LITTER = re.compile(r"\..*|~\$.*|__MACOSX|thumbs\.db|desktop\.ini", re.I | re.S)


@dataclass(frozen=True)
class InputFile:
    path: Path
    name: str  # the path from the folder, as users are shown it
    feeds: tuple[str, ...]
    report: Report | None = None
    mapping: MeterMapping | None = None
    member: str | None = None  # of the zip archive at `path`

    @property
    def outer_name(self) -> str:
        """Its archive's name, or else its own."""
        return self.name if self.member is None else re.split(r"(?i)(?<=\.zip)/", self.name)[0]


def input_files(folder: Path, source: str, notes: Notes) -> list[InputFile]:
    """The files that feed a source's extracts, by name. Notes those that feed no source's."""
    own = declared_extracts()[source]
    found = [InputFile(path, _name_in(folder, path), ()) for path in _walk(folder, notes, set())]
    unopened: dict[str, Problem] = {}
    found = sorted((each for file in found for each in _contents(file, unopened)), key=lambda file: file.name)
    mapping_notes = notes if METER_EXTRACT in own else Notes()
    with paths_of(file for file in found if is_mapping_file(file.name)) as paths:
        mappings = [each for name, path in paths.items() for each in read_mappings(path, name, mapping_notes)]
    files = [
        replace(file, feeds=feeds)
        for each in found
        if each.name not in paths and (file := _used(each, mappings, unopened.get(each.name), notes))
        if (feeds := tuple(extract for extract in file.feeds if extract in own))
    ]
    for mapping in mappings:
        if not any(file.mapping is mapping for file in files):
            fix = "Give its files' path from the folder that the mapping is in."
            idle = Problem("unused_mapping", "This entry covers no file.", fix, mapping.origin, mapping.line)
            mapping_notes.find("warning", idle)
    files = _without_backups(files, notes)
    # An archive's own version comes first, and then its members'.
    for name_of in (attrgetter("outer_name"), attrgetter("name")):
        files = latest_versions(files, notes, name_of)
    return [file for file in files if not (file.mapping and file.mapping.is_broken)]


def _without_backups(files: list[InputFile], notes: Notes) -> list[InputFile]:
    """An archive that nothing names, and that holds the same extracts as the folder, is most likely its backup."""
    loose, kept = {name for file in files if not file.member for name in file.feeds}, []
    for file in files:
        outer = PurePosixPath(file.outer_name)
        is_meant = (
            file.report
            or _extract_of(outer.stem, outer.parts[:-1])
            or (file.mapping and ".zip/" not in file.mapping.origin.lower())
        )
        if file.member and not is_meant and loose.intersection(file.feeds):
            message = f"Files outside this archive feed {file.feeds[0]} too, so this one was not read."
            fix = "If it is a backup, move it out of the folder. If not, unpack it."
            notes.find("warning", Problem("unused_file", message, fix, file.name))
        else:
            kept.append(file)
    return kept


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


def _contents(file: InputFile, unopened: dict[str, Problem]) -> list[InputFile]:
    """An archive's members, or else the file itself."""
    try:
        if file.name.lower().endswith(".zip"):
            require_ordinary_file(file.path)
            return [
                replace(file, name=f"{file.name}/{name}", member=member)
                for name, member in members(file.path).items()
                if not any(map(_LITTER.fullmatch, name.split("/")))
            ]
    except Unreadable as stop:
        unopened[file.name] = replace(stop.problem, file=file.name)
    except OSError as error:
        message = f"The file cannot be read: {error.strerror}."
        unopened[file.name] = Problem("unreadable_file", message, "Check its permissions.", file.name)
    return [file]


def _used(
    found: InputFile, mappings: list[MeterMapping], fault: Problem | None, notes: Notes
) -> InputFile | None:
    """The file with what it feeds, or else a note of why it feeds nothing. `fault` kept an archive shut."""
    file, name = _recognised(found, mappings), found.name
    if fault and (file or fault.code == "past_limit"):
        notes.refuse(fault)
    elif fault:
        notes.find("warning", replace(fault, code="unused_file"))
    elif not (found.member or any(each.names(name) for each in mappings)) and is_own_file(found.path):
        notes.find("info", Problem("own_file", "capsettle wrote this, so it was not read.", file=name))
    elif file is None:
        notes.find(*_unused(name))
    else:
        return file
    return None


def _recognised(file: InputFile, mappings: list[MeterMapping]) -> InputFile | None:
    """A mapping that names the very file comes first, then the file's own name, then a mapping's pattern."""
    path = PurePosixPath(file.name)
    if mapping := next((mapping for mapping in mappings if mapping.names(file.name)), None):
        is_correction = _extract_of(path.name.partition(".")[0], path.parts[:-1]) == CORRECTIONS_EXTRACT
        return replace(
            file, feeds=(CORRECTIONS_EXTRACT if is_correction else METER_EXTRACT,), mapping=mapping
        )
    parts = _TABLE_NAME.fullmatch(path.name)
    if not parts or _NO_DATA.fullmatch(path.name) or (file.member and parts[2].lower() == "zip"):
        return None
    if report := report_named(path.name):
        return replace(file, feeds=report.feeds, report=report)
    extract = _extract_of(parts[1], path.parts[:-1])
    if extract and extract != METER_EXTRACT:
        return None if is_xml(Path(path)) else replace(file, feeds=(extract,))
    mapping = next(
        (each for name in (file.name, file.outer_name) for each in mappings if each.covers(name)), None
    )
    return replace(file, feeds=(METER_EXTRACT,), mapping=mapping) if extract or mapping else None


def _extract_of(stem: str, folders: tuple[str, ...] = ()) -> str | None:
    """The longest name that the file's own starts with, or else the nearest folder's or archive's."""
    names = _extract_names()
    by_file = [name for name in names if f"{_as_extract_name(stem)}_".startswith(f"{name}_")]
    by_folder = (
        _extract_of(name[:-4]) if name.endswith(".zip") else name
        for name in map(_as_extract_name, reversed(folders))
    )
    return max(by_file, key=len) if by_file else next((name for name in by_folder if name in names), None)


def _unused(name: str) -> tuple[Severity, Problem]:
    path = PurePosixPath(name)
    stem = path.name.partition(".")[0]
    if report_named(path.name):
        fix = "Give the report as the IESO's own .csv or .xml file."
    elif stem.lower().startswith("pub_realtimemktpriceyear"):
        message = "This is the IESO's yearly archive of five-minute prices, which capsettle does not read."
        fix = "Give the hours that you need as PUB_RealtimeMktPrice*.xml, or its ENGY prices in interval_prices."
        return "info", Problem("archived_report", message, fix, name)
    elif stem.upper().startswith("PUB_") and path.suffix.lower() != ".zip":
        message = "This is an IESO report that capsettle does not need, so it was not read."
        return "info", Problem("unneeded_report", message, file=name)
    elif _NO_DATA.fullmatch(path.name) and not _extract_of(stem):
        return "info", Problem(
            "unused_file", "This kind of file holds no table, and was not read.", file=name
        )
    elif path.suffix.lower() == ".zip":
        fix = "An archive within an archive is not opened. Unpack the outer one."
    elif _extract_of(stem, path.parts[:-1]):
        fix = f"If it holds data, save it as one of {', '.join(EXTENSIONS)}."
    elif is_xml(Path(name)):
        fix = f"If it is Green Button data, give it an entry in {MAPPING_FILE}."
    else:
        nearest = get_close_matches(_as_extract_name(stem), _extract_names(), 1, 0)[0]
        fix = f"If it is an extract, name it after one. The nearest is {nearest}. If not, move it out."
    return "warning", Problem("unused_file", "The file feeds no extract, and was not read.", fix, name)
