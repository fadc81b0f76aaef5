"""Making a schema mirror a folder of extracts."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import replace
from functools import cache
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.extracts import manifest
from capsettle.extracts.batches import read_into
from capsettle.extracts.cells import table_shape
from capsettle.extracts.declarations import Extract, declared_extracts
from capsettle.extracts.folder import InputFile, input_files
from capsettle.extracts.keys import file_ranks, rows_near, settle_keys
from capsettle.extracts.manifest import Entry
from capsettle.extracts.meters import CORRECTIONS_EXTRACT, METER_EXTRACT
from capsettle.extracts.meters.suggestions import as_few_entries
from capsettle.extracts.notes import Notes
from capsettle.extracts.plain_files import OutsideReader, PlainFile
from capsettle.extracts.reading import Reading
from capsettle.extracts.storage import LabelledTable, Table, tables_of
from capsettle.extracts.workspace import Workspace, workspace
from capsettle.problems import Problem, Refusal, counted
from capsettle.sql import identifier
from capsettle.warehouse import lasting_stamp


def load_extracts(
    connection: DuckDBPyConnection,
    folder: Path,
    on_file: Callable[[str], None] = lambda name: None,
    source: str = "raw",
    outside: OutsideReader | None = None,
    may_be_absent: bool = False,
) -> None:
    """Make the schema of `source` mirror the folder, calling `on_file` before each file that is read.

    The connection must have no transaction open. After a `Refusal` the schema is half loaded, so work on a
    copy of anything that matters. With `may_be_absent`, a folder that has nothing for this source gives
    empty tables.
    """
    with workspace(connection) as work:
        files = input_files(folder, source, work.notes)
        if not files and may_be_absent:
            # What was noted of the folder is for the source that does read it to report.
            work = replace(work, notes=Notes())
        elif not files:
            work.notes.raise_if_refused()
            raise Refusal([_no_extracts(folder), *(finding for _, finding in work.notes.findings)])
        _Load(work, source, files, outside).run(on_file)


def read_table(connection: DuckDBPyConnection, path: Path, extract: Extract, table: str) -> list[Problem]:
    """Read one file into a temporary table, with `source_file` and `source_line`. Returns the findings."""
    return read_files(connection, {path.name.encode(errors="replace").decode(): path}, extract, table)


def read_files(
    connection: DuckDBPyConnection, paths: Mapping[str, Path], extract: Extract, table: str
) -> list[Problem]:
    """As `read_table`, for any number of files by name. They may repeat a row, but not contradict it."""
    with workspace(connection) as work:
        target = Table(extract, "temp.main", table)
        connection.execute(
            f"create or replace temp table {identifier(table)} as {table_shape(extract.columns)}"
        )
        files = [InputFile(path, name, (extract.name,)) for name, path in paths.items()]
        for reading in read_into(work, files, {extract.name: extract}, lambda _: target).values():
            work.notes.take(reading.notes)
        settle_keys(work, extract, target.rows, dict.fromkeys(paths, 0))
        work.notes.raise_if_refused()
        return [finding for _, finding in work.notes.findings]


class _Load:
    def __init__(self, work: Workspace, source: str, files: list[InputFile], outside: OutsideReader | None):
        self.work, self.source, self.files, self.outside = work, source, files, outside
        self.kept_outside = set(outside.extracts if outside else ())
        self.read_outside: dict[str, PlainFile] = {}
        # The few rows that another engine leaves here are handed to it as a table.
        self.extracts = {
            name: replace(extract, is_labelled=False) if name in self.kept_outside else extract
            for name, extract in declared_extracts()[source].items()
        }
        self.schema = f"{identifier(work.value('select current_database()'))}.{identifier(source)}"

    def run(self, on_file: Callable[[str], None]) -> None:
        notes = self.work.notes
        previous, previous_findings = manifest.read_manifest(self.work, self.source, self.schema)
        whole = self._whole_tables(previous) - self.kept_outside
        entries = self._still_good(previous, whole)
        kept = {entry.path for entry in entries}
        self._clear_all_but(entries, previous, whole)

        folder_findings = notes.findings
        notes.findings = [finding for finding in previous_findings if finding[1].file in kept]
        entries += self._read_all([file for file in self.files if file.name not in kept], on_file)
        content_findings, notes.findings = notes.findings, folder_findings

        grown = {name for file in self.files if file.name not in kept for name in file.feeds}
        # Two readings that a correction beat may now conflict.
        unsettled = {METER_EXTRACT} if CORRECTIONS_EXTRACT in _shaken(previous, kept) else set()
        entries = [
            entry
            for name in self.extracts
            for entry in self._settled(
                name, entries, name in grown | unsettled, () if name in unsettled else kept
            )
        ]
        notes.raise_if_refused()
        self._note_changes(previous, entries)
        self._note_files_read_here(entries)
        manifest.write_manifest(self.work, self.schema, entries, content_findings, notes.findings)

    def _table(self, name: str) -> Table:
        extract = self.extracts[name]
        return (LabelledTable if extract.is_labelled else Table)(extract, self.schema, name)

    def _recipe(self, file: InputFile) -> str:
        return manifest.recipe_of(
            [declared_extracts()[self.source][name] for name in file.feeds], file.mapping
        )

    def _whole_tables(self, previous: list[Entry]) -> set[str]:
        """The extracts whose tables are in shape, with the rows that the last load left. Drops the obsolete tables."""
        self.work.connection.execute(f"create schema if not exists {self.schema}")
        stored = manifest.stored_tables(self.work, self.source)
        # The manifest goes too, so that a load that stops leaves no false record.
        for name in stored.keys() - {
            table for extract in self.extracts.values() for table in tables_of(extract)
        }:
            self.work.connection.execute(f"drop table {self.schema}.{identifier(name)}")
        for name in self.kept_outside - stored.keys():
            self.work.connection.execute(f"drop view if exists {self._table(name).relation}")
        return {
            name
            for name in self.extracts
            if self._table(name).is_among(stored)
            and self.work.value(f"select count(*) from {self._table(name).rows}")
            == sum(entry.row_count - entry.dropped_count for entry in previous if entry.extract == name)
        }

    def _still_good(self, previous: list[Entry], whole_tables: set[str]) -> list[Entry]:
        by_path = defaultdict(list)
        for entry in previous:
            by_path[entry.path].append(entry)
        good, hash_of = [], cache(manifest.content_hash)  # An archive is hashed once for all its members.
        for file in self.files:
            entries = by_path[file.name]
            if entries and entries[0].recipe == self._recipe(file) and whole_tables.issuperset(file.feeds):
                good += _if_unchanged(file.path, entries, hash_of)
        # Rows that gave way to a file that has now gone or changed must come back.
        while True:
            shaken = _shaken(previous, {entry.path for entry in good})
            again = {entry.path for entry in good if entry.dropped_count and entry.extract in shaken}
            if not again:
                return good
            good = [entry for entry in good if entry.path not in again]

    def _clear_all_but(self, kept: list[Entry], previous: list[Entry], whole: set[str]) -> None:
        for name in self.extracts:
            table = self._table(name)
            paths = {entry.path for entry in kept if entry.extract == name}
            gone = {entry.path for entry in previous if entry.extract == name} - paths
            if not paths and (gone or name not in whole):
                table.create(self.work)
            elif gone:
                table.delete_files(self.work, gone)
            table.show(self.work)

    def _read_all(self, files: list[InputFile], on_file: Callable[[str], None]) -> Iterator[Entry]:
        if self.outside:
            offered = [
                PlainFile(file.name, file.path, self.extracts[name], self._table(name).relation)
                for file in files
                if not (file.report or file.mapping or file.member)
                and (name := file.feeds[0]) in self.kept_outside
            ]
            self.read_outside = self.outside.load(self.work, offered, on_file)
        rest = [file for file in files if file.name not in self.read_outside]
        readings = read_into(self.work, rest, self.extracts, self._table, on_file)
        for notes in as_few_entries(
            [reading.notes for reading in readings.values()], [file.name for file in self.files]
        ):
            self.work.notes.take(notes)
        for name, plain in self.read_outside.items():
            counts = {plain.extract.name: plain.row_count}
            readings[name] = Reading(Notes(), row_counts=counts, sha256=plain.sha256, stamp=plain.stamp)
        for file in files:
            read, recipe = readings[file.name], self._recipe(file)
            for name, count in read.row_counts.items():
                yield Entry(
                    file.name,
                    name,
                    read.sha256,
                    count,
                    0,
                    bool(file.report),
                    read.created_at,
                    read.stamp,
                    recipe,
                )

    def _settled(self, name: str, entries: list[Entry], has_grown: bool, met: Collection[str]) -> list[Entry]:
        """`met` are the files whose rows have met each other before."""
        own = [entry for entry in entries if entry.extract == name]
        if not has_grown:
            return own
        table, ranks = self._table(name), file_ranks(own)
        if self.outside and name in self.kept_outside:
            self.outside.hand_over_rivals(self.work, table.extract, table.relation)
        corrections = self._table(CORRECTIONS_EXTRACT).relation if name == METER_EXTRACT else None
        rows = rows_near(self.work, table, ranks.keys() - met) if ranks.keys() & met else table.with_row_ids
        dropped = settle_keys(self.work, table.extract, table.rows, ranks, corrections, rows)
        return [
            replace(entry, dropped_count=entry.dropped_count + dropped.get(entry.path, 0)) for entry in own
        ]

    def _note_changes(self, previous: list[Entry], entries: list[Entry]) -> None:
        filled = {entry.extract for entry in entries if entry.row_count}
        filled.add("accepted_findings")  # No amount rests on it, and its warnings come back by themselves.
        for name in sorted({entry.extract for entry in previous if entry.row_count} - filled):
            message = f"The extract {name} had rows in the last run, and has none now."
            fix = "If that is not meant, put its files back in the folder and run again."
            self.work.notes.find("warning", Problem("extract_emptied", message, fix, value=name))
        for entry in entries:
            if entry.dropped_count:
                rows = f"{counted(entry.dropped_count, 'row')} of {entry.extract}"
                if entry.is_report:
                    code, message = "superseded_rows", f"Your own rows or another report stand in for {rows}."
                else:
                    code, message = (
                        "repeated_rows",
                        f"Passed over {rows} that repeat others, or give way to them.",
                    )
                self.work.notes.find("info", Problem(code, message, file=entry.path))

    def _note_files_read_here(self, entries: list[Entry]) -> None:
        message = "Spark takes only plain CSV or Parquet with no `missing` reading, so this machine read it."
        fix = (
            "If that is slow, write it with the template's columns and no other spelling of a value, "
            "and leave out the readings whose quality is `missing`."
        )
        for entry in entries:
            if entry.row_count and entry.extract in self.kept_outside and entry.path not in self.read_outside:
                self.work.notes.find("info", Problem("not_read_by_spark", message, fix, entry.path))


def _shaken(previous: list[Entry], kept: set[str]) -> set[str]:
    """The extracts in which a row that lost may now win, or a conflict no longer be settled."""
    shaken = {entry.extract for entry in previous if entry.path not in kept}
    return shaken | {METER_EXTRACT} if CORRECTIONS_EXTRACT in shaken else shaken


def _if_unchanged(path: Path, entries: list[Entry], hash_of: Callable[[Path], str]) -> list[Entry]:
    try:
        stamp = lasting_stamp(path)
        if (stamp and stamp == entries[0].stamp) or (path.is_file() and hash_of(path) == entries[0].sha256):
            return [replace(entry, stamp=stamp) for entry in entries]
    except OSError:
        pass  # Reading it will name the cause.
    return []


def _no_extracts(folder: Path) -> Problem:
    fix = "Name each file after its extract, such as resources.csv. `capsettle init DIR` writes templates."
    return Problem("no_extracts", "The folder holds no extract.", fix, str(folder))
