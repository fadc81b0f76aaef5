"""Any input gives a result or a refusal. Set FUZZ_ROUNDS for a longer run."""

import gzip
import io
import os
import random
import re
import zipfile
from datetime import date

import pytest

from capsettle.problems import Refusal
from tests.extracts.folders import generator_report, green_button, price_report, report, workbook

ROUNDS = int(os.environ.get("FUZZ_ROUNDS", "3"))
COPIES = 10

MAPPING = """\
- files: local*
  meter_column: id
  timestamp_column: time
  time_zone: America/Toronto
  marks: end
  minutes_column: len
  multiplier_column: mult
  withdrawn_column: in
  injected_column: out
  net: withdrawal
  unit: kW
- files: wide*
  meter_in_file_name: "{meter}.csv"
  date_column: date
  time_columns: true
  time_zone: America/Toronto
  marks: end
  minutes: 60
  multiplier: 2.5
  unit: Wh
- files: green*
  meter_in_file_name: "{meter}.xml"
  net: injection
"""
LOCAL = "id,time,len,mult,in,out\n" + "".join(
    f"M,2024-11-03 0{hour}:00,60,2,5.5,1\n" for hour in (1, 1, 2, 3)
)
OUTAGES = "meter_id,started_at,ended_at,notified_date\nM,2024-07-15 13:05,2024-07-16 13:05,07/16/2024\n"
LOADS = (
    'participant_id;delivery_point;billing_period;load_class;aqew_mwh\nP;"é";Jul-24;A;1.234,5\nTotal;;;;1\n'
)
SEEDS = {
    "contributor_outages_{}.csv": OUTAGES,
    "loads_{}.csv": LOADS,
    "loads_{}.txt": LOADS.encode("utf-16"),
    "loads_{}.csv.gz": gzip.compress(LOADS.encode(), mtime=0),
    "hourly_prices_{}.xlsx": workbook(Sheet=[["date", "hour", "price"], [date(2024, 7, 15), 1, 2.5]]),
    "meter_readings_{}.csv": LOCAL,
    "local{}.csv": LOCAL,
    "wide{}.csv": "date,HE1,HE2,HE3,HE25\n2024-03-10,1,2,,\n2024-11-03,1,2,3,4\n",
    "green{}.xml": green_button(
        ("1", {"powerOfTenMultiplier": 0}, [(1721062800, 900, 5), (1721063700, 900, 6)])
    ),
    "{}/meter_mapping.yml": MAPPING,
    "PUB_Demand_{}.csv": report("Date,Hour,Ontario Demand", [f"2024-12-31,{hour},1" for hour in (23, 24)]),
    "PUB_GenOutputCapabilityMonth_{}.csv": generator_report(
        [(f"2024-07-3{n}", "A", "Output", [1]) for n in (0, 1)]
    ),
    "PUB_RealtimeMktPrice_{}.xml": price_report({("Ontario", "Energy"): [1, 2]}),
}
SPLINTERS = [
    *(bytes([byte]) for byte in b"\0\n\r\t ,;|\"'\\#<>&{}[]*:-.(%\xff"),
    *"0 -1 25 60 1e308 999999999 9999999999999 24:00 nan Total ² ٣ \ufeff".encode().split(),
    *[b"0000-00-00", b"9999-12-31", b"2000-01-01"],
    b"",
    b"9" * 5000,
]


def mutated(content, chance):
    for _ in range(chance.choice([1, 1, 2, 4])):
        words = [match.span() for match in re.finditer(rb"[\w.:-]+|\W", content)] or [(0, 0)]
        (start, end), (other_start, other_end) = chance.choice(words), chance.choice(words)
        content = chance.choice(
            [
                *[content[:start] + chance.choice(SPLINTERS) + content[end:]] * 4,
                content[:start] + chance.choice(SPLINTERS) + content[start:],
                content[:start] + content[other_start:other_end] + content[end:],
                content[:start] + content[other_start:],
                content[:start],
            ]
        )
    return content


def mutated_file(content, chance):
    if not content.startswith(b"PK") or chance.random() < 0.3:
        return mutated(content, chance)
    copy = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(copy, "w") as target:
        chosen = chance.choice(
            [name for name in source.namelist() if name.startswith("xl/") and "theme" not in name]
        )
        for name in source.namelist():
            target.writestr(name, mutated(source.read(name), chance) if name == chosen else source.read(name))
    return copy.getvalue()


@pytest.mark.slow
@pytest.mark.parametrize("name", [*SEEDS, "holidays_{}.parquet"])
@pytest.mark.lengthy
def test_damaged_files_never_crash_a_reader(folder, name):
    folder.write({"meter_mapping.yml": MAPPING})
    if name not in SEEDS:
        folder.connection.execute(
            f"copy (select date '2024-07-01' as date) to '{folder.path}/holidays.parquet'"
        )
    seed = SEEDS.get(name) or (folder.path / "holidays.parquet").read_bytes()
    seed = seed.encode() if isinstance(seed, str) else seed
    for round_number in range(ROUNDS):
        chance = random.Random(f"{name} {round_number}")
        files = {name.format(n): mutated_file(seed, chance) for n in range(COPIES)}
        if "mapping" in name:
            files |= {f"{n}/local.csv": LOCAL for n in range(COPIES)}
        try:
            folder.load(files)
            problems = []
        except Refusal as refusal:
            problems = refusal.problems
        assert all(problem.file and problem.fix for problem in problems)
