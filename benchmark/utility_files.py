"""A market's readings again, in the shapes and formats in which users have them."""

import os
from dataclasses import dataclass
from pathlib import Path

import duckdb

from benchmark.floor import TABLES
from capsettle.sql import literal

MAPPING = """\
- files: meter_readings_*
  meter_column: Account
  timestamp_column: Timestamp
  time_zone: America/Toronto
  marks: start
  minutes: 5
  value_column: kW
  unit: kW
"""

# One reading in the middle of each file is 1,234.5 kW in every shape, so that one shape can spell it untidily.
_READINGS = """
select *, meter_id = {meter} and day(trading_date) = 15 and hour_ending = 3 and "interval" = 1 as is_marked,
    if(is_marked, 102.875, kwh) as energy,
    trading_date + to_minutes(60 * (hour_ending - 1) + 5 * ("interval" - 1)) as standard_time
from read_csv({path}, header = true, auto_detect = false, columns = {columns})
"""
_CANONICAL = 'meter_id, trading_date, hour_ending, "interval", energy as kwh'
# The readings end before daylight time does.
_UTILITY = """meter_id as "Account",
    standard_time + to_hours((standard_time >= timestamp '2024-03-10 02:00')::integer) as "Timestamp",
    {kw} as "kW"
"""


@dataclass(frozen=True)
class Shape:
    columns: str
    extension: str = "csv"
    mapping: str = ""


CANONICAL_CSV = Shape(_CANONICAL)
CANONICAL_PARQUET = Shape(_CANONICAL, "parquet")
UTILITY_CSV = Shape(_UTILITY.format(kw="energy * 12"), mapping=MAPPING)
UTILITY_PARQUET = Shape(UTILITY_CSV.columns, "parquet", MAPPING)
UNTIDY_CSV = Shape(_UTILITY.format(kw="if(is_marked, ' 1 234.5', (energy * 12)::varchar)"), mapping=MAPPING)


def write_in_shape(province: Path, meters: int, shape: Shape, folder: Path) -> None:
    """`province` is what `write_province` wrote for one summer. Its other files are linked as they are."""
    folder.mkdir(parents=True)
    if shape.mapping:
        (folder / "meter_mapping.yml").write_text(shape.mapping, encoding="utf-8")
    # A measured command starts with this process's peak memory.
    with duckdb.connect(
        config={"autoinstall_known_extensions": False, "memory_limit": "500MB"}
    ) as connection:
        connection.execute("set enable_progress_bar = false")
        for path in province.iterdir():
            if not path.name.startswith("meter_readings"):
                os.link(path, folder / path.name)
                continue
            readings = _READINGS.format(
                meter=literal(f"METER_{meters // 2:04}"), path=literal(path), columns=TABLES["meter_readings"]
            )
            target = literal(folder / f"{path.stem}.{shape.extension}")
            connection.execute(f"copy (select {shape.columns} from ({readings})) to {target}")
