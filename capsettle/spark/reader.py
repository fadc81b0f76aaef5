"""Spark reads the large extracts, where a file is Parquet or CSV and every cell is in its plain form.

It is held to the same patterns, ranges and keys as on DuckDB. Whatever needs judgement is left to the usual
reader, so each message is written once: a file that is anything but plain, and rows that share a key.
"""

from collections import defaultdict
from collections.abc import Callable, Collection
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from urllib.parse import unquote, urlparse

from pyspark.sql import DataFrame

from capsettle.extracts import (
    MIB,
    Extract,
    Field,
    Header,
    ParquetGrid,
    PlainFile,
    TextGrid,
    Unreadable,
    Workspace,
    content_hash,
    is_parquet,
    line_pattern,
    plain_blank,
    plain_header,
    report_extra_columns,
)
from capsettle.problems import Problem, Refusal
from capsettle.spark.session import SPARK_ERRORS
from capsettle.spark.storage import PATTERN_SIGNS, Storage, literal, spark_type
from capsettle.warehouse import lasting_stamp, stamp_of

# A worker must hold a whole file to hash it.
LARGEST_HASHED_BYTES = 64 * MIB

# Parquet's types, as DuckDB names them, that both engines turn into the same text.
_PLAIN_TYPES = ("VARCHAR", "DATE", "TINYINT", "SMALLINT", "INTEGER", "BIGINT", "DECIMAL", "DOUBLE", '"NULL"')
_PARQUET_DELIMITER = "\x1f"


@dataclass(frozen=True)
class _Layout:
    """What the files of one read have in common. Only Parquet has `types`."""

    extract: Extract
    header: Header
    fields: tuple[Field, ...]
    types: tuple[str, ...] = ()


class SparkReader:
    def __init__(self, storage: Storage, extracts: Collection[str]):
        self.extracts = extracts
        self._storage, self._session = storage, storage.session
        # Each extract's rows on Spark, as queries to be united.
        self._rows: dict[str, list[str]] = defaultdict(list)

    def load(
        self, work: Workspace, files: list[PlainFile], on_file: Callable[[str], None]
    ) -> dict[str, PlainFile]:
        """Returns the files that Spark read, by name."""
        groups = defaultdict(list)
        for file in files:
            if layout := _layout_of(work, file):
                groups[layout].append(file)
        loaded = {}
        for number, (layout, group) in enumerate(groups.items()):
            on_file(group[0].name)
            for file in self._read(layout, group, f"read_{number}"):
                risk = layout.extract.unknown_column
                report_extra_columns(replace(work, file=file.name), layout.header, layout.fields, risk)
                loaded[file.name] = file
        return loaded

    def hand_over_rivals(self, work: Workspace, extract: Extract, table: str) -> None:
        """Move the rows whose key may collide with another's into `table`, which has the other files' rows."""
        if not self._rows[extract.name]:
            return
        storage, own = self._storage, " union all ".join(self._rows[extract.name])
        others = storage.send(work.connection, table, f"others_{extract.name}")
        group = [f"`{name}`" for name in extract.key if extract.column(name).type != "interval"]
        query = f"""select {", ".join(group)} from ({own} union all select * from {others})
            group by all having {_is_crowded(extract)}"""
        crowded = storage.save(f"crowded_{extract.name}", self._session.sql(query))
        if not work.rows(f"from {storage.scan(f'crowded_{extract.name}')} limit 1"):
            return
        same = " and ".join(f"own.{name} <=> crowded.{name}" for name in group)
        rivals, rest = (
            f"select * from ({own}) as own {kind} join {crowded} as crowded on {same}"
            for kind in ("semi", "anti")
        )
        storage.save(f"rivals_{extract.name}", self._session.sql(rivals))
        work.connection.execute(f"insert into {table} from {storage.scan(f'rivals_{extract.name}')}")
        self._rows[extract.name] = [rest]

    def combine(self, extract: str, others: str, name: str) -> None:
        """Make `name` a view of the whole extract: Spark's rows and those of the table `others`."""
        rows = " union all ".join([f"select * from {others}", *self._rows[extract]])
        self._session.sql(f"create view {self._storage.table(name)} as {rows}")

    def _read(self, layout: _Layout, files: list[PlainFile], name: str) -> list[PlainFile]:
        stamps = {}
        for file in files:
            stamps[file.name], file.stamp = stamp_of(file.path), lasting_stamp(file.path)
        by_path = self._stage(layout, {file.path.resolve(): file for file in files}, name)
        pieces = self._pieces(layout, by_path, name) if by_path else []
        plain = [file for file in by_path.values() if file.is_plain and file.row_count]
        self._hash(plain)
        for file in plain:
            if stamp_of(file.path) != stamps[file.name]:
                fix = "Run again when whatever is writing it has finished."
                raise Refusal(
                    Problem("file_changed", "The file changed while it was being read.", fix, file.name)
                )
        if plain:
            self._rows[layout.extract.name].append(self._numbered(layout, pieces, name))
        return plain

    def _stage(self, layout: _Layout, files: dict[Path, PlainFile], name: str) -> dict[Path, PlainFile]:
        """Store each line of the files as a typed row. Returns those that are not damaged."""
        while files:
            try:
                self._storage.save(name, _typed(self._lines(layout, list(files)), layout))
                break
            except SPARK_ERRORS as error:
                said = unquote(str(error))
                culprit = next((path for path in files if path.as_posix() in said), None)
                if culprit is None:
                    raise
                if "FILE_NOT_EXIST" in said or "PATH_NOT_FOUND" in said:
                    fix = "Put the extracts in a folder that every worker has at the same path."
                    problem = Problem(
                        "unreadable_file", "Spark cannot find the file.", fix, files[culprit].name
                    )
                    raise Refusal(problem) from None
                del files[culprit]
        return files

    def _lines(self, layout: _Layout, paths: list[Path]) -> DataFrame:
        """Spark cuts a file into pieces. Within one, `ordinal` rises by 1 from each line to the next."""
        places = ("_metadata.file_path as path", "_metadata.file_block_start as piece_start")
        ordinal = "monotonically_increasing_id() as ordinal"
        if not layout.types:
            return self._session.read.text(_patterns(paths)).selectExpr("value as line", *places, ordinal)
        cells = ", ".join(map(_as_text, layout.header.names, layout.types))
        line = f"concat_ws({literal(_PARQUET_DELIMITER)}, {cells}) as line"
        return self._session.read.parquet(*_patterns(paths)).selectExpr(line, *places, ordinal)

    def _pieces(
        self, layout: _Layout, files: dict[Path, PlainFile], name: str
    ) -> list[tuple[str, int, PlainFile, int]]:
        """Each piece, with what turns its ordinals into line numbers. Marks the files that are not plain."""
        summary = self._session.sql(
            f"""select path, piece_start, min(ordinal), count(*), count_if(is_plain),
                min(ordinal) filter (where is_plain), max(ordinal) filter (where not is_plain and not is_blank)
            from {self._storage.table(name)} group by all"""
        )
        pieces, lines_above = [], defaultdict[str, int](int)
        for path, start, first, lines, rows, first_row, last_other in sorted(map(tuple, summary.collect())):
            file, offset = files[_path_of(path)], lines_above[path] + 1 - first
            if rows and first_row + offset <= layout.header.line:
                file.is_plain = False
            if last_other is not None and last_other + offset > layout.header.line:
                file.is_plain = False
            file.row_count += rows
            lines_above[path] += lines
            pieces.append((path, start, file, offset))
        return pieces

    def _numbered(self, layout: _Layout, pieces: list[tuple[str, int, PlainFile, int]], name: str) -> str:
        """A query of the plain files' rows, with the columns of the raw table."""
        listed = ", ".join(
            f"({literal(path)}, {start}l, {literal(file.name)}, {offset}l)"
            for path, start, file, offset in pieces
            if file.is_plain
        )
        query = f"select * from values {listed} as pieces (path, piece_start, source_file, line_offset)"
        table = self._storage.save(f"{name}_pieces", self._session.sql(query))
        columns = ", ".join(f"`{column.name}`" for column in layout.extract.columns)
        return f"""select /*+ broadcast(pieces) */ {columns},
                source_file, cast(ordinal + line_offset as integer) as source_line
            from {self._storage.table(name)} inner join {table} as pieces using (path, piece_start) where is_plain"""

    def _hash(self, files: list[PlainFile]) -> None:
        small = {
            file.path.resolve(): file for file in files if file.path.stat().st_size <= LARGEST_HASHED_BYTES
        }
        if small:
            contents = self._session.read.format("binaryFile").load(_patterns(list(small)))
            for path, sha256 in contents.selectExpr("_metadata.file_path", "sha2(content, 256)").collect():
                small[_path_of(path)].sha256 = sha256
        for file in files:
            file.sha256 = file.sha256 or content_hash(file.path)


def _layout_of(work: Workspace, file: PlainFile) -> _Layout | None:
    """Only the top of a CSV file is looked at here, or a Parquet file's footer."""
    path = file.path.resolve()
    # Spark passes over such names, or cannot open them.
    if (
        not path.is_file()
        or path.name.startswith(("_", "."))
        or ":" in path.name
        or not str(path).isprintable()
    ):
        return None
    with suppress(Unreadable, OSError):
        grid = ParquetGrid(work, path) if is_parquet(path) else TextGrid(work, path, only_top=True)
        types = grid.types if isinstance(grid, ParquetGrid) else ()
        if (found := plain_header(grid, file.extract)) and all(
            each.startswith(_PLAIN_TYPES) for each in types
        ):
            return _Layout(file.extract, found[0], tuple(found[1]), types)
    return None


def _typed(lines: DataFrame, layout: _Layout) -> DataFrame:
    delimiter, is_csv = layout.header.delimiter or _PARQUET_DELIMITER, not layout.types
    pattern = line_pattern(layout.fields, len(layout.header.names), delimiter, may_quote=is_csv)
    whole_line, separator = literal(rf"\A{pattern}\z"), literal(f"\\{delimiter}")
    split = lines.selectExpr(
        "* except (line)",
        "line = '' as is_blank",
        f"""case when line rlike {whole_line} then split(replace(line, '"', ''), {separator}) end as cells""",
    )
    values, tests = [], ["cells is not null"]
    for field in layout.fields:
        column = field.column
        cell = f"nullif(cells[{field.cell.removeprefix('c')}], '')" if field.heading else "null"
        value = f"try_cast({cell} as {spark_type(column.sql_type)})"
        values.append(f"coalesce({value}, {plain_blank(field)}) as `{column.name}`")
        test = f"`{column.name}` is not null"
        if column.number:
            test += " and `{}` between {:f} and {:f}".format(column.name, *column.bounds)
        if column.not_before:
            test += f" and (`{column.name}` < `{column.not_before}`) is not true"
        tests.append(f"({cell} is null or ({test}))")
    return split.selectExpr("*", *values).selectExpr("* except (cells)", f"{' and '.join(tests)} as is_plain")


def _as_text(name: str, sql_type: str) -> str:
    text = f"cast(`{name.replace('`', '``')}` as string)"
    if sql_type == "DOUBLE":
        # pandas keeps whole numbers as floats where some are blank, and may keep a blank as NaN.
        text = f"regexp_replace({text}, '[.]0$|^NaN$', '')"
    return f"coalesce({text}, '')"


def _is_crowded(extract: Extract) -> str:
    """A bit for each interval, and bit 0 for the whole hour, lets an hour be one group."""
    interval = next((name for name in extract.key if extract.column(name).type == "interval"), None)
    if interval is None:
        return "count(*) > 1"
    bits = f"bit_or(shiftleft(1, coalesce(`{interval}`, 0)))"
    return f"count(*) > bit_count({bits}) or (count(*) > 1 and {bits} & 1 = 1)"


def _patterns(paths: list[Path]) -> list[str]:
    return [PATTERN_SIGNS.sub(r"\\\g<0>", path.as_posix()) for path in paths]


def _path_of(address: str) -> Path:
    return Path(unquote(urlparse(address).path))
