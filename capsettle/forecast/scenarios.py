"""Lays a folder of changed or added extracts over the real ones."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.extracts import Extract, Notes, declared_extracts, input_files, load_extracts
from capsettle.forecast import plans
from capsettle.problems import Problem, Refusal, counted
from capsettle.sql import literal
from capsettle.warehouse import connect, scalar

SOURCES = ("raw", plans.SOURCE)

# A file's name without its folder, its version and its extension; and whether it has a version.
_FAMILY = r"regexp_replace(lower(parse_filename({})), '(_v\d+)?\.(csv|tsv|txt|xls[xm]?|ods|parquet|xml)(\.gz)?$', '')"
_IS_VERSION = r"regexp_matches(lower(path), '_v\d+\.[a-z.]+$')"


def read_scenario(folder: Path, database: Path) -> None:
    """A file that goes unread would pass for a scenario that changes nothing, so any warning refuses it."""
    notes = Notes()
    files = [file for source in SOURCES for file in input_files(folder, source, notes)]
    notes.raise_if_refused()
    problems = list(dict.fromkeys(finding for severity, finding in notes.findings if severity == "warning"))
    try:
        if problems:
            raise Refusal(problems)
        with connect(database) as connection:
            for source in SOURCES:
                load_extracts(connection, folder, source=source, may_be_absent=True)
                columns = "code, message, fix, source_file, source_line, column_name, value"
                warnings = f"select {columns} from {source}.load_findings where severity = 'warning'"
                if found := connection.execute(warnings).fetchall():
                    raise Refusal(Problem(*row) for row in found)
    except Refusal as refusal:
        placed = [replace(each, file=str(folder / (each.file or ""))) for each in refusal.problems]
        raise Refusal(placed, refusal.counts) from None
    if not files:
        fix = "Put in it the rows that differ, in files named after their extracts."
        raise Refusal(Problem("no_extracts", "The scenario holds no extract.", fix, str(folder)))


def lay_over(connection: DuckDBPyConnection, scenario: Path, name: str) -> list[str]:
    """Merge a database that `read_scenario` made, and say in words what that changed."""
    connection.execute(f"attach {literal(scenario)} as scenario (read_only)")
    changes = [
        change
        for source in SOURCES
        for extract in declared_extracts()[source].values()
        for change in _merge(connection, source, extract, name)
    ]
    connection.execute("detach scenario")
    return changes


def _merge(connection: DuckDBPyConnection, source: str, extract: Extract, name: str) -> Iterator[str]:
    real, laid = f"warehouse.{source}.{extract.name}", f"scenario.{source}.{extract.name}"
    files = f"scenario.{source}.files where extract = '{extract.name}'"
    if not scalar(connection, f"select count(*) from {files}"):
        return
    removed = scalar(
        connection,
        f"delete from {real} where {_FAMILY.format('source_file')} in "
        f"(select {_FAMILY.format('path')} from {files} and {_IS_VERSION})",
    )
    removed += scalar(
        connection, f"delete from {real} as old where exists (from {laid} as new where {_replaces(extract)})"
    )
    added = scalar(
        connection,
        f"insert into {real} select * replace (? || '/' || source_file as source_file) from {laid}",
        [name],
    )
    if added or removed:
        yield f"{counted(added, 'row')} of {extract.name}" + (f" in place of {removed:,}" if removed else "")


def _replaces(extract: Extract) -> str:
    """An offer is replaced whole, not pair by pair, and an hour and its intervals replace each other."""
    conditions = [
        '(old."interval" = new."interval") is not false'
        if column == "interval"
        else f'old."{column}" is not distinct from new."{column}"'
        for column in extract.key
        if column not in ("quantity_mw", "hours_ahead")
    ]
    return " and ".join(conditions)
