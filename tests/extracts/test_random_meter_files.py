"""Known readings, written in random layouts, zones, units, orders and spellings, come back or are refused."""

import csv
import io
import random
from collections import defaultdict
from datetime import UTC, datetime, timedelta, timezone
from decimal import Decimal
from zoneinfo import ZoneInfo

import pytest

from capsettle.extracts import cells
from capsettle.problems import Refusal
from tests.extracts.folders import Folder, workbook

EST = timezone(timedelta(hours=-5))
ZONES = {
    "America/Toronto": ZoneInfo("America/Toronto"),
    "EST": EST,
    "UTC": UTC,
    "-04:00": timezone(timedelta(hours=-4)),
}
# Each spell has a clock change in its second day. The last day settles the order of day and month.
SPELLS = [
    (datetime(2024, 3, 9, tzinfo=EST), 3),
    (datetime(2024, 11, 2, tzinfo=EST), 3),
    (datetime(2024, 11, 20, tzinfo=EST), 1),
]
DATES = ["%Y-%m-%d", "%Y/%m/%d", "%m/%d/%Y", "%d/%m/%Y", "%d-%b-%Y", "%B %d, %Y"]
TIMES = ["%H:%M", "%H:%M:%S", "%I:%M %p", "%H%M"]
METERS = ["007", "Côté Nord"]


class Writer:
    def __init__(self, chance):
        self.chance, pick = chance, chance.choice
        self.layout = pick(
            ["stamp", "stamp", "offset", "unix", "date and time", "zone column", "by meter", "by time"]
        )
        self.values = (
            "one" if self.layout.startswith("by") else pick(["one", "one", "rates", "sides", "channels"])
        )
        self.zone = pick(["America/Toronto", *ZONES])
        self.minutes, self.marks = pick([5, 15, 30, 60, 60]), pick(["start", "end"])
        self.unit = pick(["kWh", "Wh", "MWh", "kW", "MW"])
        self.order = pick(["by meter", "by time", "backwards", "days backwards"])
        self.date, self.time, self.delimiter = pick(DATES), pick(TIMES), pick(",,;\t|")
        self.mark = pick(".,") if self.delimiter == ";" else "."
        self.form = pick(["utf-8", "utf-8", "utf-8-sig", "cp1252", "utf-16", "workbook"])
        self.watt_hours = {
            (meter, first + timedelta(minutes=n * self.minutes)): chance.randrange(1, 900_000)
            for meter in METERS
            for first, days in SPELLS
            for n in range(days * 1440 // self.minutes)
        }

    def number(self, watt_hours):
        value = Decimal(watt_hours) * (1 if self.unit.endswith("h") else 60 // self.minutes)
        value = value.scaleb({"W": 0, "k": -3, "M": -6}[self.unit[0]])
        text = (
            f"{value:,f}"
            if self.chance.random() < 0.02 and self.mark == "." and self.unit[0] != "W"
            else f"{value:f}"
        )
        return self.chance.choice(["", "", "", " "]) + text.replace(".", self.mark)

    def local(self, start):
        return (start + timedelta(minutes=self.minutes * (self.marks == "end"))).astimezone(ZONES[self.zone])

    def when(self, start):
        local = self.local(start)
        day, time = f"{local:{self.date}}", f"{local:{self.time}}"
        return {
            "offset": {"When": local.isoformat()},
            "unix": {"When": str(int(local.timestamp()))},
            "date and time": {"Date": day, "Time": time},
            "zone column": {"When": f"{day} {time}", "Zone": f"{local:%z}"},
            "by time": {"Date": day},
        }.get(self.layout, {"When": f"{day} {time}"})

    def figures(self, watt_hours):
        part = self.chance.randrange(watt_hours)
        if self.values == "rates":
            return [{"Peak": self.number(part), "Off-peak": self.number(watt_hours - part)}]
        both = {"In": self.number(watt_hours + part), "Out": self.number(part)}
        if self.values == "channels":
            return [{"Channel": name, "Value": value} for name, value in both.items()]
        return [both] if self.values == "sides" else [{"Value": self.number(watt_hours)}]

    def rows(self):
        keys = list(self.watt_hours)
        if self.order == "by time":
            keys.sort(key=lambda key: key[1])
        elif self.order == "backwards":
            keys.reverse()
        elif self.order == "days backwards":
            keys.sort(key=lambda key: -self.local(key[1]).toordinal())
        rows = defaultdict(dict)
        for meter, start in keys:
            value, local = self.watt_hours[meter, start], self.local(start)
            if self.layout == "by meter":
                rows[start] |= self.when(start) | {meter: self.number(value)}
            elif self.layout == "by time":
                rows[meter, local.date()] |= {
                    "Account": meter,
                    **self.when(start),
                    f"{local:%H:%M}": self.number(value),
                }
            else:
                for nth, figures in enumerate(self.figures(value)):
                    rows[meter, start, nth] = {"Account": meter, **self.when(start), **figures}
        return list(rows.values())

    def files(self):
        rows = self.rows()
        names = sorted({name for row in rows for name in row})
        if self.layout != "by time":
            self.chance.shuffle(names)
        table = [
            *[["Usage report"], []] * self.chance.randrange(2),
            names,
            *([row.get(name, "") for name in names] for row in rows),
        ]
        table += [[], ["Note: these figures may be revised."]] * self.chance.randrange(2)
        text = io.StringIO()
        quoting = self.chance.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
        csv.writer(text, delimiter=self.delimiter, quoting=quoting).writerows(table)
        content = workbook(Sheet=table) if self.form == "workbook" else text.getvalue().encode(self.form)
        entry = "".join(f"  {name}: {value}\n" for name, value in self.settings(names).items())
        return {"usage.csv": content, "meter_mapping.yml": f"- files: usage.csv\n{entry}"}

    def settings(self, names):
        columns = {
            "Account": "meter",
            "When": "timestamp",
            "Date": "date",
            "Time": "time",
            "Zone": "time_zone",
        }
        columns |= {"Value": "value", "In": "withdrawn", "Out": "injected", "Channel": "channel"}
        settings = {f"{role}_column": name for name, role in columns.items() if name in names}
        settings |= {"marks": self.marks, "minutes": self.minutes, "unit": self.unit}
        if self.layout not in ("offset", "unix", "zone column"):
            settings["time_zone"] = f'"{self.zone}"'
        more = {
            "by meter": {"meter_columns": "all"},
            "by time": {"time_columns": "true"},
            "rates": {"value_columns": "[Peak, Off-peak]"},
            "sides": {"net": "withdrawal"},
            "channels": {"net": "withdrawal", "withdrawn_channel": "In", "injected_channel": "Out"},
        }
        return settings | more.get(self.layout, {}) | more.get(self.values, {})


def is_read_back(seed, path):
    writer, folder = Writer(random.Random(seed)), Folder(path)
    try:
        folder.load(writer.files())
    except Refusal as refusal:
        # Beside semicolons, numbers that all have three decimals may be in thousands.
        assert (writer.delimiter, list(refusal.counts)) == (";", ["unclear_decimal_mark"]), seed  # noqa: PT017
        return False
    start = 'trading_date + to_minutes((hour_ending - 1) * 60 + (coalesce("interval", 1) - 1) * 5)'
    found = {
        (meter, moment.replace(tzinfo=EST)): total * 1000
        for meter, moment, total in folder.rows(
            f"select meter_id, time_bucket(to_minutes({writer.minutes}), {start}), sum(kwh) "
            "from raw.meter_readings group by all"
        )
    }
    expected = writer.watt_hours
    if (writer.layout, writer.zone) == ("by time", "America/Toronto"):
        # A row has room for only one pass of the repeated hour. Its last reading may be taken for the one before.
        assert ("unclear_time", "usage.csv") in folder.findings(), seed
        unsure = [
            key
            for key in expected
            if abs(key[1] - datetime(2024, 11, 3, 0, 30, tzinfo=EST)) <= timedelta(minutes=90)
        ]
        found, expected = ({key: each[key] for key in each.keys() - unsure} for each in (found, expected))
    assert found == expected, seed
    assert folder.lines("load_findings", "code", "severity = 'warning' and code <> 'doubtful_marks'") == [], (
        seed
    )
    return True


@pytest.mark.parametrize("seeds", [range(6), pytest.param(range(6, 100), marks=pytest.mark.slow)], ids=str)
@pytest.mark.lengthy
def test_known_readings_come_back_or_are_refused(tmp_path, monkeypatch, seeds):
    monkeypatch.setattr(cells, "SAMPLED_FROM_ROWS", 300)
    refused = [seed for seed in seeds if not is_read_back(seed, tmp_path / str(seed))]
    assert len(refused) <= len(seeds) // 10
