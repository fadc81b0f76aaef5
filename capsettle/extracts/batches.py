"""Reading many files on all cores, a batch at a time, and adding their rows to tables."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import replace
from functools import cache
from itertools import count, pairwise
from pathlib import Path

from capsettle.extracts import limits
from capsettle.extracts.declarations import Extract
from capsettle.extracts.folder import InputFile
from capsettle.extracts.manifest import content_hash
from capsettle.extracts.reading import Reading, read
from capsettle.extracts.storage import Table
from capsettle.extracts.workspace import Workspace
from capsettle.warehouse import lean, setting

BATCH_BYTES = 96 * limits.MIB
BATCH_FILES = 100
MOST_THREADS = 8
# So few rows are as quickly written in their order.
_ORDERED_ROWS = 250_000


def read_into(
    work: Workspace,
    files: Sequence[InputFile],
    extracts: Mapping[str, Extract],
    table_of: Callable[[str], Table],
    on_file: Callable[[str], None] = lambda name: None,
) -> dict[str, Reading]:
    """Each file's reading, by its name. Their notes are left to the caller."""
    threads = min(MOST_THREADS, int(work.value("select current_setting('threads')")))
    numbers, readings = count(), {}
    hash_of_archive = cache(content_hash)

    def read_apart(file: InputFile) -> Reading:
        with work.connection.cursor() as connection:
            own = replace(work, connection=connection, prefix=f"{work.prefix}{next(numbers)}_")
            return read(own, file, extracts, hash_of_archive if file.member else content_hash)

    with ThreadPoolExecutor(threads) as pool, lean(work.connection):
        for batch in _batches(files):
            rows, counts = defaultdict[str, dict[str, str]](dict), Counter[str]()
            on_file(batch[0].name)
            # Ctrl-C reaches DuckDB only in this thread, and a file that is alone may be a large one.
            for file, reading in zip(batch, (pool.map if batch[1:] else map)(read_apart, batch), strict=True):
                if file is not batch[0]:
                    on_file(file.name)
                readings[file.name] = reading
                counts.update(reading.row_counts)
                for name, relation in reading.rows.items():
                    rows[name][file.name] = relation
            for name, relations in rows.items():
                table = table_of(name)
                _add(work, table.rows, table.admit(work, relations), counts[name], threads)
            work.drop_working_tables()
    return readings


def _add(work: Workspace, table: str, relations: list[str], row_count: int, threads: int) -> None:
    """Many rows are written on all cores and in whole row groups, which no checkpoint need write again."""

    def insert(some: list[str]) -> str:
        return f"insert into {table} from {' union all from '.join(some)}"

    def insert_apart(some: list[str]) -> None:
        with work.connection.cursor() as connection:
            connection.execute(insert(some))

    if not relations:
        return
    # One core takes a union's parts in turn, and no other connection sees a temporary table.
    parts = 1 if table.startswith("temp.") else min(threads, len(relations))
    if row_count <= _ORDERED_ROWS:
        work.connection.execute(insert(relations))
    elif parts == 1:
        with setting(work.connection, "preserve_insertion_order", "false"):
            work.connection.execute(insert(relations))
    else:
        bounds = [len(relations) * part // parts for part in range(parts + 1)]
        with ThreadPoolExecutor(parts) as pool:
            list(pool.map(insert_apart, [relations[start:end] for start, end in pairwise(bounds)]))


def _batches(files: Sequence[InputFile]) -> Iterator[list[InputFile]]:
    batch: list[InputFile] = []
    total = 0
    for file in files:
        size = _likely_size(file.path)
        if batch and (total + size > BATCH_BYTES or len(batch) == BATCH_FILES):
            yield batch
            batch, total = [], 0
        batch.append(file)
        total += size
    if batch:
        yield batch


def _likely_size(path: Path) -> int:
    """As text."""
    with suppress(OSError):
        return path.stat().st_size * (1 if path.suffix.lower() in (".csv", ".tsv", ".txt", ".xml") else 10)
    return 0
