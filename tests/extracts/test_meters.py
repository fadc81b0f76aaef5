"""Meter files and their mapping."""

from datetime import datetime, time, timedelta

import pytest

from tests.extracts.folders import workbook

USUAL = {
    "meter": "M",
    "timestamp_column": "time",
    "time_zone": "EST",
    "marks": "start",
    "minutes": 60,
    "value_column": "value",
    "unit": "kWh",
}
TORONTO = {"time_zone": "America/Toronto"}
BY_DAY = {"timestamp_column": None, "date_column": "date"}
WIDE = BY_DAY | {"time_columns": "true", "value_column": None, "marks": "end"}
END = {"marks": "end"}
NOON = 1721062800  # 2024-07-15 12:00 EST


def mapped(content, name="m.csv", base=USUAL, **changes):
    settings = "".join(f"  {key}: {value}\n" for key, value in (base | changes).items() if value is not None)
    return {name: content, "meter_mapping.yml": f"- files: {name}\n{settings}"}


def series(day, times, values=None):
    values = values or range(1, 100)
    return "time,value\n" + "".join(
        f"{day} {at},{value}\n" for at, value in zip(times.split(), values, strict=False)
    )


def beside(heading, first, second):
    return f"time,value,{heading}\n2024-07-15 12:00,5,{first}\n2024-07-15 13:00,7,{second}\n"


def codes(folder, severity):
    return folder.lines("load_findings", "distinct code", f"severity = '{severity}'")


def hours(folder):
    """Each reading's day of the month and hour ending, by its value."""
    rows = folder.rows("select day(trading_date), hour_ending from raw.meter_readings order by kwh")
    return " ".join(f"{day}/{hour}" for day, hour in rows)


CLOCKS = {
    "start": (series("2024-07-15", "00:00 01:00"), {}, "15/1 15/2"),
    "end": (series("2024-07-15", "00:00 01:00"), {"marks": "end"}, "14/24 15/1"),
    "24:00": (series("2024-07-15", "23:00 24:00"), {"marks": "end"}, "15/23 15/24"),
    "00:00 of the same day": (
        series("2024-07-15", "22:00 23:00 00:00"),
        {"marks": "end"},
        "15/22 15/23 15/24",
    ),
    "UTC": (series("2024-07-15", "04:00 05:00"), {"time_zone": "UTC"}, "14/24 15/1"),
    "an offset": (series("2024-07-15", "01:00"), {"time_zone": "-04:00"}, "15/1"),
    "daylight time": (series("2024-07-15", "00:00 13:00"), TORONTO, "14/24 15/13"),
    "own offsets": (series("2024-11-03", "01:00:00-04:00 01:00:00-05:00"), {"time_zone": None}, "3/1 3/2"),
    "Unix time": (f"time,value\n{NOON},1\n", {"time_zone": None}, "15/13"),
    "25 hours": (series("2024-11-03", "00:00 01:00 01:00 02:00"), TORONTO, "2/24 3/1 3/2 3/3"),
    "25, newest first": (series("2024-11-03", "02:00 01:00 01:00 00:00"), TORONTO, "3/3 3/2 3/1 2/24"),
    "25, 01:00 twice": (
        series("2024-11-03", "01:00 01:00 02:00 03:00"),
        TORONTO | {"marks": "end"},
        "2/24 3/1 3/2 3/3",
    ),
    "25, 02:00 twice": (
        series("2024-11-03", "01:00 02:00 02:00 03:00"),
        TORONTO | {"marks": "end"},
        "2/24 3/1 3/2 3/3",
    ),
    "23 hours": (series("2024-03-10", "00:00 01:00 03:00"), TORONTO, "10/1 10/2 10/3"),
    "23, no 02:00": (series("2024-03-10", "01:00 03:00 04:00"), TORONTO | {"marks": "end"}, "10/1 10/2 10/3"),
    "23, no 03:00": (series("2024-03-10", "01:00 02:00 04:00"), TORONTO | {"marks": "end"}, "10/1 10/2 10/3"),
    "23, filled with 0": (series("2024-03-10", "01:00 02:00 03:00", [1, 0, 2]), TORONTO, "10/2 10/3"),
    "date and time": ("date,at,value\n7/15/2024,1:00 PM,1\n", BY_DAY | {"time_column": "at"}, "15/14"),
    "hours from 0": ("date,hour,value\n2024-07-15,0,1\n", BY_DAY | {"hour_column": "hour"}, "15/1"),
    "a column an hour": ("date,HE1,HE2,HE25,Total\n2024-07-15,1,2,,3\n", WIDE, "15/1 15/2"),
    "a column a time": ("date,22:00,23:00,00:00\n2024-07-15,1,2,3\n", WIDE, "15/22 15/23 15/24"),
    "25 columns": ("date,1,2,3,25\n2024-11-03,1,2,3,4\n", WIDE | TORONTO, "2/24 3/1 3/2 3/24"),
}


@pytest.mark.parametrize(("content", "settings", "expected"), CLOCKS.values(), ids=CLOCKS)
def test_times_become_hours_ending_in_standard_time(folder, content, settings, expected):
    assert hours(folder.load(mapped(content, **settings))) == expected


def test_a_local_year_of_quarter_hours_has_no_gap_and_no_overlap(folder):
    def local(moment):
        return moment + timedelta(hours=datetime(2024, 3, 10, 2) <= moment < datetime(2024, 11, 3, 1))

    starts = [datetime(2024, 1, 1) + timedelta(minutes=15 * n) for n in range(366 * 96)]
    content = "time,value\n" + "".join(f"{local(start)},{start.hour + 1}\n" for start in starts)
    folder.load(mapped(content, minutes=15, unit="kW", **TORONTO))
    assert folder.rows(
        """select count(*), bool_and(kwh = hour_ending)
        from (select trading_date, hour_ending, sum(kwh) as kwh from raw.meter_readings group by all)"""
    ) == [(366 * 24, True)]


@pytest.mark.parametrize(
    ("settings", "value", "expected"),
    [
        ({"minutes": 15}, "1", "0.333 0.333 0.334"),
        ({"minutes": 15}, "-1", "-0.333 -0.333 -0.334"),
        ({"minutes": 15, "unit": "kW"}, "12", "1.000 1.000 1.000"),
        ({"minutes": 30, "unit": "Wh"}, "600", "0.100 0.100 0.100 0.100 0.100 0.100"),
        ({"minutes": 5, "unit": "kW"}, "0.006", "0.001"),
        ({"minutes": 5, "unit": "MW"}, "1.2", "100.000"),
        ({"unit": "MWh", "multiplier": "2.5"}, "0.0001234", "0.309"),
    ],
)
def test_units_and_lengths(folder, settings, value, expected):
    folder.load(mapped(series("2024-07-15", "12:00", [value]), **settings))
    found = [line.split(",")[1] for line in folder.lines("meter_readings", '"interval", kwh')]
    assert " ".join(found) == expected


LAYOUTS = {
    "a column a meter": (
        "Site loads\ntime,007,B,Total\n2024-07-15 12:00,1,2,3\n",
        {"meter": None, "value_column": None, "meter_columns": "all", "meter_names": "{B: Birch}"},
        ["007,1.000", "Birch,2.000"],
    ),
    "no header": (
        "2024-07-15 12:00;1,5\n",
        {"header": "false", "timestamp_column": 1, "value_column": 2},
        ["M,1.500"],
    ),
    "two channels": (
        "time,in,out\n2024-07-15 12:00,5,2\n2024-07-15 13:00,0,4\n",
        {"value_column": None, "withdrawn_column": "in", "injected_column": "out", "net": "withdrawal"},
        ["M,-4.000", "M,3.000"],
    ),
    "a supplier's channels by row": (
        "id,time,ch,value\nG,2024-07-15 12:00,DEL,1\nG,2024-07-15 12:00,REC,-9\nG,2024-07-15 12:00,VAR,7\n",
        {"meter": None, "meter_column": "id", "channel_column": "ch", "withdrawn_channel": "del"}
        | {"injected_channel": "rec", "net": "injection"},
        ["G,8.000"],
    ),
    "all by row": (
        "time,value,UOM,Multiplier,len\n2024-07-15 12:00,2,KWH,10,60\n2024-07-15 13:00,500,Wh,1,5\n",
        {
            "unit": None,
            "unit_column": "uom",
            "multiplier_column": "multiplier",
            "minutes": None,
            "minutes_column": "len",
        },
        ["M,0.500", "M,20.000"],
    ),
    "a repeat and a miss": (series("2024-07-15", "12:00 12:00 13:00", [1, 1, "nan"]), {}, ["M,1.000"]),
    "an ignored column": (
        "time,value,multiplier\n2024-07-15 12:00,2,10\n",
        {"ignore_columns": "[multiplier]"},
        ["M,2.000"],
    ),
    "a workbook": (
        workbook(Sheet=[["date", time(13), time(14)], [datetime(2024, 7, 15), 1.5, 2]]),
        WIDE,
        ["M,1.500", "M,2.000"],
    ),
}


@pytest.mark.parametrize(("content", "settings", "expected"), LAYOUTS.values(), ids=LAYOUTS)
def test_layouts(folder, content, settings, expected):
    assert folder.load(mapped(content, **settings)).lines("meter_readings", "meter_id, kwh") == expected


def test_one_entry_covers_many_files_and_a_change_to_it_reads_them_again(folder):
    files = mapped("", "sites/*.csv", meter=None, meter_in_file_name='"site_{meter}_*"')
    del files["sites/*.csv"]
    content = series("2024-07-15", "12:00")
    folder.load(files | {"sites/site_007_july.csv": content, "sites/site_B_july_v2.csv": content})
    assert folder.lines("meter_readings") == ["007,2024-07-15,13,,1.000", "B,2024-07-15,13,,1.000"]
    folder.load({"meter_mapping.yml": files["meter_mapping.yml"].replace("kWh", "Wh")})
    assert folder.lines("meter_readings", "kwh") == ["0.001", "0.001"]


NOON_ROW = series("2024-07-15", "12:00")
FAULTS = {
    "an hour that never was": (series("2024-03-10", "01:00 02:00 03:00"), TORONTO, "skipped_time"),
    "local time taken as standard": (series("2024-11-03", "01:00 01:00"), {}, "conflicting_rows"),
    "a 25th hour in July": ("date,24,25\n2024-07-15,1,2\n", WIDE | TORONTO, "bad_hour"),
    "hour 0 as an end": ("date,0,1\n2024-07-15,1,2\n", WIDE, "bad_hour"),
    "finer": (series("2024-07-15", "00:00 00:15 00:20"), {"minutes": 15}, "resolution_changes"),
    "coarser": (series("2024-07-15", "00:10 00:15 00:30 00:45 01:00"), {"minutes": 5}, "resolution_changes"),
    "no zone": (NOON_ROW, {"time_zone": None}, "bad_mapping"),
    "no mark": (NOON_ROW, {"marks": None}, "bad_mapping"),
    "no such column": (NOON_ROW, {"value_column": "kwh"}, "bad_mapping"),
    "an end as a start": (
        NOON_ROW.replace("time", "IntervalEnd"),
        {"timestamp_column": "IntervalEnd"},
        "bad_mapping",
    ),
    "kW as kWh": (NOON_ROW.replace("value", "Load (kW)"), {"value_column": "Load (kW)"}, "bad_mapping"),
    "Wh as kWh": ("time,value,unit\n2024-07-15 12:00,1,Wh\n", {}, "unheeded_column"),
    "a multiplier": ("time,value,Meter Multiplier\n2024-07-15 12:00,1,40\n", {}, "unheeded_column"),
    "injection": ("time,value,kWh Received\n2024-07-15 12:00,1,4\n", {}, "unheeded_column"),
    "no net": (
        "time,a,b\n2024-07-15 12:00,5,2\n",
        {"value_column": None, "withdrawn_column": "a", "injected_column": "b"},
        "bad_mapping",
    ),
    "too much": (
        series("2024-07-15", "12:00", [10**9]),
        {"unit": "MWh", "multiplier": 10**6},
        "out_of_range",
    ),
    "nothing": (series("2024-07-15", "12:00", ["nan"]), {}, "no_readings"),
}


@pytest.mark.parametrize(("content", "settings", "code"), FAULTS.values(), ids=FAULTS)
def test_what_would_be_misread_is_refused(folder, content, settings, code):
    assert folder.codes(mapped(content, **settings)) == {"m.csv": code}


def test_a_plain_extract_may_not_hide_another_unit(folder):
    content = "meter,date,hour,kwh,unit\nM,2024-07-15,1,5,{}\n"
    assert folder.load({"meter_readings.csv": content.format("KWH")}).lines("meter_readings", "kwh") == [
        "5.000"
    ]
    assert folder.refusal({"meter_readings.csv": content.format("Wh")}).counts == {"unheeded_column": 1}


def test_gaps_and_doubtful_marks_are_findings(folder):
    times = " ".join(f"{hour:02}:00" for hour in range(24) if hour != 5)
    folder.load(mapped(series("2024-07-15", times), marks="end"))
    assert folder.findings() == {("doubtful_marks", "m.csv"), ("missing_readings", "m.csv")}


def test_the_refusal_shows_a_mapping_that_works_once_filled_in(folder):
    content = "Usage\nMeter,Interval End,Usage (kWh)\n007,2024-07-15 14:00,3\n"
    [problem] = folder.refusal({"meter_readings/a b.csv": content}).problems
    shown = problem.fix.split("\n", 1)[1]
    unfilled = folder.refusal({"meter_mapping.yml": shown}).problems
    assert [(problem.line, problem.column) for problem in unfilled] == [(4, "time_zone"), (6, "minutes")]
    folder.load(
        {"meter_mapping.yml": shown.replace("FILL_IN", "America/Toronto", 1).replace("FILL_IN", "60")}
    )
    assert folder.lines("meter_readings") == ["007,2024-07-15,13,,3.000"]


@pytest.mark.parametrize(
    ("mapping", "line"),
    [
        ("- files: *.csv", 1),
        ("- files: m.csv\n  units: kWh", 2),
        ("- files: m.csv\n  time_zone: EDT", 2),
        ("- files: m.csv\n  unit: kWh\n  unit: Wh", 3),
        ("- unit: kWh", 1),
    ],
)
def test_a_faulty_mapping_is_refused_at_its_line(folder, mapping, line):
    [problem] = folder.refusal({"m.csv": NOON_ROW, "meter_mapping.yml": mapping}).problems
    assert (problem.file, problem.line) == ("meter_mapping.yml", line)
