"""The quick reader of large plain files gives what the careful one gives, or leaves the file to it."""

import gzip
import random

import pytest

from capsettle.extracts import limits, loader, plain_files
from capsettle.problems import Refusal
from tests.extracts.folders import Folder

HEADER = "meter_id,trading_date,hour_ending,interval,kwh\n"


def readings(meter, hours=24):
    return [
        f"{meter},2024-07-15,{hour},{n},{hour}.{n:03}\n" for hour in range(1, hours + 1) for n in range(1, 13)
    ]


@pytest.fixture(autouse=True)
def tiny_pieces(monkeypatch):
    monkeypatch.setattr(plain_files, "SMALLEST_FILE_BYTES", 0)
    monkeypatch.setattr(limits, "LINE_BYTES", 1024)
    monkeypatch.setattr(plain_files, "BATCH_BYTES", 4096)


def outcome(path):
    folder = Folder(path)
    folder.connection.execute("set threads = 2")
    try:
        folder.load()
    except Refusal as refusal:
        return str(refusal)
    return [folder.lines(name, "*") for name in ("meter_readings", "load_findings")] + folder.lines(
        "files", "* exclude (stamp)"
    )


def test_each_row_keeps_its_file_and_line_across_pieces_and_batches(folder, monkeypatch):
    monkeypatch.setattr(loader, "read_meter_file", None)  # The careful reader is not needed.
    quoted = [f'"{row.replace(",", chr(34) + ",", 1)}' for row in readings("D")]
    folder.load(
        {
            "meter_readings_a.csv": "A title\n" + HEADER + "".join(readings("A")) + "\n\n",
            "meter_readings_b.csv": (HEADER + "".join(readings("B", 1))).replace("\n", "\r\n").rstrip(),
            "meter_readings_c.csv.gz": gzip.compress((HEADER + "".join(readings("C"))).encode()),
            "meter_readings_d.csv": HEADER + "".join(quoted),
            "meter_readings_e.tsv": (HEADER + "".join(readings("E")))
            .replace(",", "\t")
            .replace("\n", "\tnote\n"),
        }
    )
    assert folder.rows(
        """select meter_id, source_file, count(*), list(distinct source_line - (hour_ending - 1) * 12 - "interval"),
            bool_and(kwh = hour_ending + "interval" * 0.001)
        from raw.meter_readings group by all order by all"""
    ) == [
        ("A", "meter_readings_a.csv", 288, [2], True),
        ("B", "meter_readings_b.csv", 12, [1], True),
        ("C", "meter_readings_c.csv.gz", 288, [1], True),
        ("D", "meter_readings_d.csv", 288, [1], True),
        ("E", "meter_readings_e.tsv", 288, [1], True),
    ]
    assert folder.findings() == {("extra_columns", "meter_readings_e.tsv")}


ODD_ROWS = [
    "X,2024-07-15,1.5,1,1",
    "X,2024-07-15,25,1,1",
    "X,2024-07-15,1,13,1",
    "X,2024-07-15,1,,1",
    "X,2024-07-15 13:00,1,1,1",
    "X,24-07-15,1,1,1",
    "X,2024-02-30,1,1,1",
    "X,2024-07-15,1,1,1_000",
    "X,2024-07-15,1,1,1.0005",
    "X,2024-07-15,1,1,1000000001",
    "X,2024-07-15,1,1,",
    "X,2024-07-15,1,1",
    '"X\nY",2024-07-15,1,1,1',
    " X ,2024-07-15,1,1,1",
    "É,2024-07-15,1,1,1",
    "X" * 201 + ",2024-07-15,1,1,1",
    "A,2024-07-15,1,1,1.001",
    "A,2024-07-15,1,1,9",
    "A,2024-07-15,2,,9",
    "Total,,,,5",
    "",
]


@pytest.mark.slow
def test_one_odd_row_anywhere_has_the_careful_readers_outcome(folder, monkeypatch):
    chance = random.Random(10)
    for odd in ODD_ROWS:
        rows = readings("A")
        rows.insert(chance.randrange(len(rows) + 1), odd + "\n")
        folder.write(
            {
                "meter_readings_a.csv": HEADER + "".join(rows),
                "meter_readings_b.csv": HEADER + readings("B")[0],
            }
        )
        quick = outcome(folder.path)
        with monkeypatch.context() as careful:
            careful.setattr(plain_files, "SMALLEST_FILE_BYTES", 2**40)
            assert quick == outcome(folder.path), odd


def test_a_file_that_changes_meanwhile_is_read_again_whole(folder, monkeypatch):
    content_hash = plain_files.manifest.content_hash

    def append_then_hash(path):
        if path.suffix == ".csv":
            monkeypatch.setattr(plain_files.manifest, "content_hash", content_hash)
            path.write_text(HEADER + "".join(readings("B", 23)))
        return content_hash(path)

    monkeypatch.setattr(plain_files.manifest, "content_hash", append_then_hash)
    folder.load({"meter_readings.csv": HEADER + "".join(readings("A"))})
    assert folder.rows("select meter_id, count(*) from raw.meter_readings group by all") == [("B", 276)]
