"""A large file's cells are numbered. That gives what DuckDB's reading of the same file gives, or is left to it."""

import gzip
import io
import random

import duckdb
import pytest

from capsettle.extracts import splitting, staging, text_files
from capsettle.extracts.workspace import workspace
from tests.extracts.test_random_meter_files import is_read_back
from tests.extracts.test_strict_path import HEADER, outcome, readings


@pytest.fixture(autouse=True)
def splits(monkeypatch):
    """Whether each file was split."""
    monkeypatch.setattr(text_files, "NUMBERED_FROM_LINES", 1)
    monkeypatch.setattr(splitting, "BLOCK_BYTES", 2000)
    monkeypatch.setattr(staging, "_QUICKLY_JOINED", 100)
    monkeypatch.setattr(splitting, "_ROWS_AN_INSERT", 100)
    results, split = [], splitting.split

    def noting(*arguments):
        results.append(bool(spellings := split(*arguments)))
        return spellings

    monkeypatch.setattr(splitting, "split", noting)
    return results


def cells_of(content, width):
    with workspace(duckdb.connect()) as work:
        if spellings := splitting.split(work, io.BytesIO(content.encode()), width, ",", "utf-8"):
            cells = ", ".join(f"coalesce({cell}, '')" for cell in spellings.tables)
            return work.rows(
                f"select {cells} from {spellings.with_texts(spellings.numbered_lines)} order by line"
            )
    return None


@pytest.mark.parametrize("seed", range(4))
def test_every_cell_comes_back_in_its_place(monkeypatch, seed):
    monkeypatch.setattr(splitting, "_SLOT_BITS", 11)  # So that spellings meet in the hash table.
    chance = random.Random(seed)

    def text(longest):
        return "".join(chance.choices("ab é.0", k=chance.randint(0, longest)))

    # Runs, more spellings than a byte can number, ones that differ only late, and ones that grow longer.
    rows = [
        (f"M{n // 70}", str(chance.randrange(900)), "a long beginning " + text(3), text(n // 50))
        for n in range(1500)
    ]
    lines = [",".join(f'"{cell}"' if chance.random() < 0.02 else cell for cell in row) for row in rows]
    content = "".join(line + chance.choice(["\n", "\r\n"]) for line in lines) + "\r\n" * seed
    assert cells_of(content.rstrip("\r\n") if seed == 3 else content, 4) == rows


@pytest.mark.parametrize(
    "line",
    [
        "",
        "a",
        "a,b,c",
        "a\nb,c,d",
        '"a,b"',
        '"a\nb",c',
        'a"b,c',
        '"a""b",c',
        '"a" ,b',
        "a\rb,c",
        "a\0,b",
        "a," + "b" * 65,
    ],
)
def test_what_is_not_simply_a_row_of_cells_is_not_split(line):
    assert cells_of(f"1,2\n{line}\n3,4\n", 2) is None


def test_a_column_of_too_many_spellings_is_not_split(monkeypatch):
    monkeypatch.setattr(splitting, "MOST_SPELLINGS", 100)
    assert len(cells_of("".join(f"a,{n % 90}\n" for n in range(500)), 2)) == 500
    assert cells_of("".join(f"a,{n}\n" for n in range(500)), 2) is None


def with_row(row):
    rows = readings("A")
    return HEADER + "".join([*rows[:150], f"{row}\n", *rows[150:]])


QUALITIES = HEADER.replace("\n", ",quality\n") + "".join(
    f"A,2024-07-15,{hour},,{kwh},{quality}\n"
    for hour, (kwh, quality) in enumerate(
        [(1, ""), ("n/a", "missing"), (1, "E"), (2, "actual"), (2, "missing")], 1
    )
)
FILES = {
    "rounded": with_row("X,2024-07-15,1,1,1.0005"),
    "respelt": with_row(" Côté ,15-Jul-2024,01,,1 234.5").encode("cp1252"),
    "refused": with_row("X,2024-07-15,25,1,1_000"),
    "a total": with_row("Total,,,,5"),
    "a header again": with_row(HEADER.strip()),
    "a conflict": with_row("A,2024-07-15,1,1,9"),
    "packed, under a title": gzip.compress(("\ufeffUsage\n\n" + with_row("X,2024-07-15,1,1,1")).encode()),
    "decimal commas": with_row("X,2024-07-15,1,1,1.5").replace(",", ";").replace(".", ","),
    "a value that only its quality excuses": QUALITIES,
}


@pytest.mark.parametrize("content", FILES.values(), ids=FILES)
def test_rows_lines_and_findings_are_those_of_a_small_file(folder, monkeypatch, splits, content):
    folder.write({"meter_readings.csv": content})
    numbered = outcome(folder.path)
    monkeypatch.setattr(text_files, "NUMBERED_FROM_LINES", 10_000)
    assert numbered == outcome(folder.path)
    assert splits == [True]


def test_a_row_that_cannot_be_split_is_still_read(folder, splits):
    folder.load({"meter_readings.csv": with_row('X,2024-07-15,1,1,"1,234.5"')})
    assert folder.lines("meter_readings", "kwh, source_line", "meter_id = 'X'") == ["1234.500,152"]
    assert splits == [False]


@pytest.mark.slow
@pytest.mark.lengthy
def test_a_utilitys_known_readings_come_back(tmp_path, splits):
    assert sum(is_read_back(seed, tmp_path / str(seed)) for seed in range(40)) >= 36
    assert sum(splits) >= 10
