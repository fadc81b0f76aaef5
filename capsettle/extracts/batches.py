"""Reading many files on all cores, a batch at a time, and adding their rows to tables."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import cache
from itertools import count
from pathlib import Path

from capsettle.extracts import limits
from capsettle.extracts.declarations import Extract
from capsettle.extracts.folder import InputFile
from capsettle.extracts.manifest import content_hash
from capsettle.extracts.reading import Reading, read
from capsettle.extracts.workspace import Workspace
from capsettle.sql import literal

BATCH_BYTES = 96 * limits.MIB
BATCH_FILES = 100
MOST_THREADS = 8
# So few rows are as quickly written in their order.
_ORDERED_ROWS = 250_000
# Otherwise DuckDB keeps all that it has written, beside the rows of the file in hand.
MOST_MEMORY_BYTES = 1400 * limits.MIB


def read_into(
    work: Workspace,
    files: Sequence[InputFile],
    extracts: Mapping[str, Extract],
    table_of: Callable[[str], str],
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

    limit = work.value("select parse_formatted_bytes(current_setting('memory_limit'))")
    with (
        ThreadPoolExecutor(threads) as pool,
        _setting(work, "memory_limit", f"{min(limit, MOST_MEMORY_BYTES)}B"),
    ):
        for batch in _batches(files):
            rows, counts = defaultdict(list), Counter[str]()
            on_file(batch[0].name)
            # Ctrl-C reaches DuckDB only in this thread, and a file that is alone may be a large one.
            for file, reading in zip(batch, (pool.map if batch[1:] else map)(read_apart, batch), strict=True):
                if file is not batch[0]:
                    on_file(file.name)
                readings[file.name] = reading
                counts.update(reading.row_counts)
                for name, relation in reading.rows.items():
                    rows[name].append(relation)
            for name, relations in rows.items():
                if counts[name] > _ORDERED_ROWS:
                    _add(work, pool, threads, table_of(name), relations)
                else:
                    work.connection.execute(_insert(table_of(name), relations))
            work.drop_working_tables()
    return readings


def _add(work: Workspace, pool: ThreadPoolExecutor, threads: int, table: str, relations: list[str]) -> None:
    """Many rows, written on all cores and in whole row groups, which no checkpoint need write again."""

    def add_apart(part: int) -> None:
        with work.connection.cursor() as connection:
            connection.execute(
                _insert(
                    table, relations[len(relations) * part // parts : len(relations) * (part + 1) // parts]
                )
            )

    # One core takes a union's parts in turn, and no other connection sees a temporary table.
    if (parts := min(threads, len(relations))) > 1 and not table.startswith("temp."):
        list(pool.map(add_apart, range(parts)))
    else:
        with _setting(work, "preserve_insertion_order", "false"):
            work.connection.execute(_insert(table, relations))


def _insert(table: str, relations: list[str]) -> str:
    return f"insert into {table} from {' union all from '.join(relations)}"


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


@contextmanager
def _setting(work: Workspace, name: str, value: str) -> Iterator[None]:
    before = work.value(f"select current_setting('{name}')::varchar")
    work.connection.execute(f"set {name} = {literal(value)}")
    try:
        yield
    finally:
        work.connection.execute(f"set {name} = {literal(before)}")
