"""Each column, sign, clock and row of a meter file is used, refused or reported."""

import io
import zipfile

import pytest

from tests.extracts.test_meters import BY_DAY, TORONTO, WIDE, hours, mapped, series

SIDES = {"value_column": None, "withdrawn_column": "a", "injected_column": "b", "net": "withdrawal"}
END = {"marks": "end"}


def beside(heading, first, second):
    return f"time,value,{heading}\n2024-07-15 12:00,5,{first}\n2024-07-15 13:00,7,{second}\n"


def codes(folder, severity):
    return folder.lines("load_findings", "distinct code", f"severity = '{severity}'")


CHANGING = [
    *(("Wind Generation", "0", "3"), ("Weekend Usage", "0", "3"), ("Channel", "kVARh", "kVARh")),
    *(("Time Basis", "UTC", "UTC"), ("Duration", "15 min", "15 min"), ("Read Method", "", "Interpolated")),
    *(
        ("Reading quality", "Actual", "Missing"),
        ("Status", "A", "E"),
        ("Estimated?", "N", "Y"),
        ("Valid", "1", "0"),
    ),
    *(("Notes", "", "* This data was estimated"), ("Time Zone", "EDT", "EDT"), ("UTC offset", "-4", "-4")),
    *(
        ("DST", "Y", "Y"),
        ("X", "UTC", "UTC"),
        ("UOM", "kWh", "kVARh"),
        ("Y", "Wh", "Wh"),
        ("CT ratio", "40", "40"),
    ),
    *(("Duration", "60", "15"), ("Flow", "F", "R"), ("Solar (kWh)", "0", "2"), ("Generation", "0", "2")),
    *(
        ("kWh sent to grid", "1", "1"),
        ("Usage on-peak (kWh)", "0", "2"),
        ("Tier 2", "0", "2"),
        ("End Time", "1:00 PM", "1:15 PM"),
        ("End Time", "14:00", "15:00"),
    ),
    *(("kWh Received (15 min)", "0", "2"), ("Register 2 kWh Received", "1", "2"), ("Zone 2 kWh", "1", "2")),
    *(("Meter Reading Quality", "A", "M"), ("Meter Status", "A", "E"), ("Usage Status", "Good", "Bad")),
    *(("Flow Direction", "Reverse", "Reverse"), ("Channel", "kVARh Delivered", "kVARh Delivered")),
    *(
        ("Channel Name", "kWh Delivered", "kWh Received"),
        ("Interval End Date", "2024-07-15 13:00", "2024-07-15 13:30"),
        ("Billed kWh", "1", "2"),
    ),
]


@pytest.mark.parametrize("column", CHANGING, ids=str)
def test_a_column_that_could_change_a_reading_is_refused_until_it_is_ignored(folder, column):
    [problem] = folder.refusal(mapped(beside(*column))).problems
    assert (problem.code, problem.column) == ("unheeded_column", column[0])
    folder.load(mapped(beside(*column), ignore_columns=f'["{column[0]}"]'))
    assert folder.lines("meter_readings", "kwh") == ["5.000", "7.000"]


HARMLESS = [
    *(("Estimated Cost ($)", "1", "2"), ("Account Status", "Open", "Open"), ("Max kWh", "6", "9")),
    *(
        ("Tier", "1", "2"),
        ("End Time", "12:59:59", "2:00 PM"),
        ("End Date", "2024-07-15 00:00:00", "2024-07-15 00:00:00"),
    ),
    *(
        ("Usage Point", "600", "600"),
        ("Delivery Hour", "13", "14"),
        ("Meter Status", "Connected", "Connected"),
    ),
    *(
        ("Channel", "kWh Delivered", "kWh Delivered"),
        ("MWh", "0.005", "0.007"),
        ("UTC Offset", "-300", "-300"),
        ("Site", "Solar", "Solar"),
    ),
    *(
        ("Quality", "Actual", ""),
        ("Estimated", "0", "0"),
        ("Time Zone", "EST", "EST"),
        ("Units", "KWH", "kilowatt-hours"),
    ),
    *(
        ("Cost ($)", "1.5", "2.5"),
        ("Temperature", "20", "21"),
        ("kVARh", "1", "2"),
        ("Demand (kW)", "6", "9"),
    ),
    *(
        ("Export", "0", "0.00"),
        ("Usage (kWh)", "5", "7"),
        ("TOU", "On-peak", "Mid-peak"),
        ("Zone", "West", "West"),
    ),
]


@pytest.mark.parametrize("column", HARMLESS, ids=str)
def test_a_column_that_changes_nothing_is_only_named(folder, column):
    assert folder.load(mapped(beside(*column))).lines("load_findings", "severity, code, column_name") == [
        f"info,extra_columns,{column[0]}"
    ]


@pytest.mark.parametrize(("heading", "named"), [("Foo", "Foo"), ("", "column 3")])
def test_figures_that_nothing_explains_are_a_warning(folder, heading, named):
    folder.load(mapped(beside(heading, 1, 2)))
    assert folder.lines("load_findings", "code, column_name", "severity = 'warning'") == [
        f"unknown_column,{named}"
    ]
    assert codes(folder.load(mapped(beside(heading, 1, 2), ignore_columns=named)), "warning") == []


def test_a_plain_extract_is_held_to_the_same_and_can_ignore_a_column(folder):
    content = "meter,date,hour,kwh,Status\nM,2024-07-15,1,5,E\n"
    assert folder.refusal({"meter_readings.csv": content}).counts == {"unheeded_column": 1}
    folder.load(mapped(content, "meter_readings.csv", {"ignore_columns": "Status"}))
    assert folder.lines("meter_readings", "kwh") == ["5.000"]


READ = {
    "an afternoon's period": (
        "date,t,value\n2024-07-15,1:00 - 2:00 PM,1\n",
        BY_DAY | {"time_column": "t"},
        "14,1.000,",
    ),
    "a period in UTC": ("time,value\n2024-07-15 12:00 - 13:00 UTC,1\n", {}, "8,1.000,"),
    "words beside data": ("Site,time,value\nAcme Widgets Plant,07/15/2024 01:00 AM,.75\n", {}, "2,0.750,"),
    "footers": (
        series("2024-07-15", "12:00") + "Page 1 of 1\nReport date:,2024-08-01\nConfidential\n",
        {},
        "13,1.000,",
    ),
    "rates": (beside("b", "", 1), {"value_column": "[value, b]"}, "13,5.000, 14,8.000,"),
    "a zone by row": (
        beside("z", "EDT", "UTC"),
        {"time_zone": None, "time_zone_column": "z"},
        "9,7.000, 12,5.000,",
    ),
    "quality": (
        beside("q", "X1", "e") + "2024-07-15 14:00,#####,M\n",
        {"quality_column": "q", "actual_codes": "x1", "missing_codes": "[M, Z]"},
        "13,5.000,actual 14,7.000,estimated",
    ),
    "reactive rows": (beside("u", "kWh", "kVARh"), {"unit": None, "unit_column": "u"}, "13,5.000,"),
    "signs kept": ("time,a,b\n2024-07-15 12:00,-5,2\n", SIDES | {"signs": "kept"}, "13,-7.000,"),
    "signs ignored": ("time,a,b\n2024-07-15 12:00,-5,2\n", SIDES | {"signs": "ignored"}, "13,3.000,"),
    "a period": ("time,value\n2024-07-15 12:00 to 2024-07-15 13:00,1\n", END, "13,1.000,"),
    "a period of times": (
        "date,t,value\n2024-07-15,12:00-12:59,1\n",
        BY_DAY | {"time_column": "t"},
        "13,1.000,",
    ),
    "short times": (
        "date,t,value\n2024-07-15,1 p.m.,1\n2024-07-15,1400,2\n2024-07-15,900,3\n",
        BY_DAY | {"time_column": "t"},
        "10,3.000, 14,1.000, 15,2.000,",
    ),
    "a time that has lost its zeros": (
        "date,t,value\n2024-07-15,55,1\n2024-07-15,100,2\n",
        BY_DAY | {"time_column": "t", "minutes": 5},
        "1,1.000, 2,2.000,",
    ),
    "a dash before the time": ("time,value\n07/15/2024 - 1:00 PM,1\n", {}, "14,1.000,"),
    "rules and summaries": (
        series("2024-07-15", "12:00") + "-----,-----\nPeak Demand,1\nOff-Peak,1\nCount,1\n",
        {},
        "13,1.000,",
    ),
    "ranges that start a minute late": (
        "date,00:01-01:00,01:01-02:00\n2024-07-15,1,2\n",
        WIDE,
        "1,1.000, 2,2.000,",
    ),
    "a period that starts a minute late": ("time,value\n2024-07-15 12:01 - 13:00,1\n", {}, "13,1.000,"),
    "headings that have lost their zeros": (
        "date,30,100\n2024-07-15,6,12\n",
        WIDE | {"minutes": 30},
        " ".join(["1,1.000,"] * 6 + ["1,2.000,"] * 6),
    ),
    "Windows' name for local time": (
        "Time zone: (UTC-05:00) Eastern Time (US & Canada)\n" + series("2024-07-15", "12:00"),
        TORONTO,
        "12,1.000,",
    ),
    "titles that agree": (
        "Units:,kWh\nTime zone: EST\nMultiplier: 1\nUsage in July peaked at 9 kW\n"
        "Demand Units: kW\nKW Hydro, Unit 3\nBusiness hours are 8:30 to 4:30 EDT\n"
        + series("2024-07-15", "12:00"),
        {},
        "13,1.000,",
    ),
    "spare figures": ("time,value,Peak\n2024-07-15 12:00,2,0.00,0.00,\n", {}, "13,2.000,"),
    "totals and notes": (
        series("2024-07-15", "12:00")
        + "Daily total,1\n\nAverage,1\nAll figures are provisional, and may change\n",
        {},
        "13,1.000,",
    ),
}


@pytest.mark.parametrize(("content", "settings", "expected"), READ.values(), ids=READ)
def test_what_the_mapping_or_the_file_says_is_read(folder, content, settings, expected):
    folder.load(mapped(content, **settings))
    assert " ".join(folder.lines("meter_readings", "hour_ending, kwh, quality")) == expected
    assert codes(folder, "warning") == []


REFUSED = {
    "a later, longer period": (
        "time,value\n2024-07-15 12:00 to 13:00,1\n2024-07-15 13:00 to 15:00,1\n",
        {},
        "not_a_time",
    ),
    "a comma in another number": ("time,Cost,value\n2024-07-15 13:00,1,234.50,6.5\n", {}, "row_too_long"),
    "a comma in a name": (
        "time,Site,Account,value\n2024-07-15 13:00,Acme, Inc,1001,6.5\n",
        {},
        "row_too_long",
    ),
    "words within the table": (
        series("2024-07-15", "12:00") + "Meter B at the south plant\n2024-07-15 13:00,2\n",
        {},
        "row_cut_short",
    ),
    "a total added to its part": (beside("Total", 5, 7), {"value_column": "[value, Total]"}, "bad_mapping"),
    "an unknown quality": (beside("q", "A", "Z"), {"quality_column": "q"}, "unknown_code"),
    "a negative withdrawal": ("time,a,b\n2024-07-15 12:00,-5,2\n", SIDES, "mixed_signs"),
    "UTC as local": (
        beside("x", "", "").replace("time", "time (UTC)"),
        TORONTO | {"timestamp_column": "time (UTC)"},
        "bad_mapping",
    ),
    "reactive as real": (beside("kVARh", 5, 7), {"value_column": "kVARh"}, "bad_mapping"),
    "standard time as local": (beside("Time zone", "EST", "EST"), TORONTO, "unheeded_column"),
    "an hour's period as a quarter's": (
        "time,value\n2024-07-15 12:00 to 13:00,1\n",
        {"minutes": 15},
        "not_a_time",
    ),
    "a comma in a number": ("time,value,Cost\n2024-07-15 12:00,1,234.5,0.10\n", {}, "row_too_long"),
    "hours as times": (
        "date,t,value\n2024-07-15,5,1\n2024-07-15,6,1\n",
        BY_DAY | {"time_column": "t"},
        "not_a_time",
    ),
    "days as hours": ("time,value\n" + "".join(f"2024-07-1{n},9\n" for n in range(4)), {}, "bad_resolution"),
    "one rate's total": (
        "time,Total On-Peak kWh,Total Off-Peak kWh\n2024-07-15 12:00,1,2\n",
        {"value_column": "Total On-Peak kWh"},
        "unheeded_column",
    ),
    "a spare flag": ("time,value\n2024-07-15 12:00,0.0,M\n", {}, "row_too_long"),
    "an odd heading": ("date,HE22,HE23,24th\n2024-07-15,1,2,3\n", WIDE, "bad_mapping"),
}


@pytest.mark.parametrize(("content", "settings", "code"), REFUSED.values(), ids=REFUSED)
def test_what_cannot_be_told_is_refused(folder, content, settings, code):
    assert folder.codes(mapped(content, **settings)) == {"m.csv": code}


def whole_day(headings):
    return f"date,{','.join(headings)}\n2024-07-15,{','.join(str(n) for n in range(1, len(headings) + 1))}\n"


@pytest.mark.parametrize(
    "headings",
    [
        [*(f"HE{n}" for n in range(1, 24)), "HE24 (kWh)"],
        [f"{(n - 1) % 12 + 1} {'am' if n < 12 else 'pm'} kWh Usage" for n in range(1, 25)],
        [f"{n:02}:00-{n + 1:02}:00" for n in range(24)],
        [*(f"Hour {n}" for n in range(1, 24)), "24:00"],
    ],
    ids=lambda headings: headings[-1],
)
def test_a_row_of_hours_is_whole_however_it_is_headed(folder, headings):
    folder.load(mapped(whole_day(headings), **WIDE))
    assert folder.rows(
        "select count(*), bool_and(kwh = hour_ending), max(day(trading_date)) from raw.meter_readings"
    ) == [(24, True, 15)]
    assert folder.findings() == set()


def test_a_row_of_hours_names_the_one_that_it_lacks(folder):
    folder.load(mapped(whole_day([str(n) for n in range(1, 25) if n != 17]), **WIDE))
    assert folder.lines("load_findings", "message", "severity = 'warning'") == [
        "No column's heading is read as 17:00."
    ]


NOVEMBER = "2024-11-03"
REPEATS = {
    "days backwards": (
        series(NOVEMBER, "00:00 01:00 01:00 02:00") + "2024-11-02 23:00,9\n",
        TORONTO,
        "2/24 3/1 3/2 3/3 2/23",
    ),
    "the end of a file": (series(NOVEMBER, "00:00 01:00"), TORONTO, "2/24 3/1"),
    "the start of the next": (series(NOVEMBER, "01:00 02:00"), TORONTO, "3/2 3/3"),
    "one offset twice": (
        series(NOVEMBER, "01:00-05:00 01:00-05:00 02:00-05:00"),
        {"time_zone": None},
        "3/1 3/2 3/3",
    ),
    "the other twice": (
        series(NOVEMBER, "01:00-04:00 01:00-04:00 02:00-05:00"),
        {"time_zone": None},
        "3/1 3/2 3/3",
    ),
    "only once": (series(NOVEMBER, "00:00 01:00 02:00"), TORONTO, "2/24 3/3"),
    "only once, by its end": (series(NOVEMBER, "01:00 02:00 03:00"), TORONTO | END, "2/24 3/3"),
    "in no order": (series(NOVEMBER, "00:00 03:00 01:00 01:00 02:00"), TORONTO, "2/24 3/4 3/3"),
}


@pytest.mark.parametrize(("content", "settings", "expected"), REPEATS.values(), ids=REPEATS)
def test_the_repeated_hour_is_placed_or_else_missing(folder, content, settings, expected):
    assert hours(folder.load(mapped(content, **settings))) == expected
    is_lost = content.count("\n") - 1 > len(expected.split())
    assert codes(folder, "warning") == ["doubtful_zone"] * is_lost


def test_one_reading_of_both_passes_is_spread_evenly(folder):
    content = f"time,value,m\n{NOVEMBER} 00:00,1,60\n{NOVEMBER} 01:00,5,120\n{NOVEMBER} 02:00,3,60\n"
    folder.load(mapped(content, minutes=None, minutes_column="m", **TORONTO))
    assert folder.lines("meter_readings", "hour_ending, kwh") == ["1,2.500", "2,2.500", "3,3.000", "24,1.000"]


@pytest.mark.parametrize(
    ("times", "settings", "is_doubted"),
    [
        ("00:00 01:00 03:00 04:00", {}, True),
        ("01:00 03:00 04:00 05:00", END, True),
        ("00:00 01:00 02:00 04:00", {}, False),
    ],
)
def test_a_file_that_skips_with_the_clocks_is_not_in_standard_time(folder, times, settings, is_doubted):
    folder.load(mapped(series("2024-03-10", times), **settings))
    assert codes(folder, "warning") == ["doubtful_zone"] * is_doubted


@pytest.mark.parametrize(("first", "is_register"), [(481_200, True), (1, False)])
def test_a_register_is_told_from_a_rising_load(folder, first, is_register):
    times = " ".join(f"{hour:02}:00" for hour in range(24))
    folder.load(mapped(series("2024-07-15", times, range(first, first + 24 * 37, 37))))
    assert codes(folder, "warning") == ["register_readings"] * is_register


STEPS = [37 * n for n in range(72)]
RISING = {
    "steadily": ([481_200 + step for step in STEPS], True),
    "but for a dropout": ([(481_200 + step) * (step != 370) for step in STEPS], True),
    "and rolling over": ([(99_000 + step) % 100_000 for step in STEPS], True),
    "and replaced": ([50_000 + step for step in STEPS[:40]] + STEPS[:32], True),
    "on one day of three": ([50_000 + min(step, 800) for step in STEPS], True),
    "through a morning": ([400 + step for step in STEPS[:12]], False),
    "each day anew": ([100 + step % (37 * 24) for step in STEPS], False),
}


@pytest.mark.parametrize("is_mapped", [True, False])
@pytest.mark.parametrize(("values", "is_register"), RISING.values(), ids=RISING)
def test_a_register_is_found_in_any_layout(folder, values, is_register, is_mapped):
    content = "meter_id,trading_date,hour_ending,kwh\n" + "".join(
        f"M,2024-07-{15 + n // 24},{n % 24 + 1},{value}\n" for n, value in enumerate(values)
    )
    layout = (
        BY_DAY | END | {"date_column": "trading_date", "hour_column": "hour_ending", "value_column": "kwh"}
    )
    folder.load(mapped(content, **layout) if is_mapped else {"meter_readings.csv": content})
    assert codes(folder, "warning") == ["register_readings"] * is_register


@pytest.mark.parametrize(
    "title",
    [
        "Unit of measure:,kW",
        "All values in Wh",
        "Time zone: UTC",
        "Meter: 7,Multiplier: 1,200",
        "Usage (MWh)",
    ],
)
def test_a_title_that_contradicts_the_mapping_is_a_warning_until_it_is_distrusted(folder, title):
    content = f"Acme Hydro\n{title}\n" + series("2024-07-15", "12:00")
    assert folder.load(mapped(content)).lines("load_findings", "severity, code, source_line") == [
        "warning,unheeded_title,2"
    ]
    assert folder.load(mapped(content, trust_headings="false")).findings() == set()


def test_a_plain_extracts_title_is_heeded_too(folder):
    content = "Units: MWh\nmeter_id,trading_date,hour_ending,kwh\nM,2024-07-15,1,5\n"
    assert codes(folder.load({"meter_readings.csv": content}), "warning") == ["unheeded_title"]
    assert folder.load(mapped(content, "meter_readings.csv", {"trust_headings": "false"})).findings() == set()


def test_two_accounts_are_not_one_meter_in_silence(folder):
    assert codes(folder.load(mapped(beside("Account Number", 111, 222))), "warning") == ["unknown_column"]


@pytest.mark.parametrize(
    ("times", "is_doubted"), [("00:00 01:00 01:00 02:00 03:00", True), ("01:00 01:00 03:00 03:00", False)]
)
def test_a_file_that_repeats_with_the_clocks_is_not_in_standard_time(folder, times, is_doubted):
    folder.load(mapped(series("2024-11-03", times, [0] * 5)))
    assert codes(folder, "warning") == ["doubtful_zone"] * is_doubted


def test_a_setting_with_no_effect_is_named(folder):
    idle = {
        "ignore_channels": "Q",
        "ignore_columns": "Cost",
        "meter_names": "{A: B}",
        "sheet": "July",
        "signs": "kept",
    }
    folder.load(mapped(series("2024-07-15", "12:00Z"), **idle))
    assert folder.lines("load_findings", "value", "code = 'unused_setting'") == [*idle, "time_zone"]
    content = "meter_id,trading_date,hour_ending,kwh\nM,2024-07-15,1,5\n"
    folder.load(mapped(content, base={"actual_codes": "Z", "ignore_columns": "Cost"}))
    assert folder.lines("load_findings", "value", "code = 'unused_setting'") == [
        "actual_codes",
        "ignore_columns",
    ]


READINGS = "meter_id,trading_date,hour_ending,interval,kwh,quality\n"


def test_an_estimate_gives_way_and_a_missing_reading_is_none(folder):
    folder.load(
        {
            "meter_readings_a.csv": READINGS
            + "M,2024-07-15,1,,5,Estimated\nM,2024-07-15,2,,0,missing\nM,2024-07-15,3,,,missing\n",
            "meter_readings_b.csv": READINGS + "M,2024-07-15,1,,6,\n",
        }
    )
    assert folder.lines("meter_readings", "hour_ending, kwh") == ["1,6.000"]
    assert folder.load({"meter_readings_b.csv": None}).lines("meter_readings", "kwh, quality") == [
        "5.000,estimated"
    ]


def test_a_conflicts_fix_is_a_correction_and_holds_only_while_that_does(folder):
    files = {f"meter_readings_{kwh}.csv": f"{READINGS}M,2024-07-15,1,,{kwh},\n" for kwh in (5, 6)}
    [problem] = folder.refusal(files).problems
    assert "meter_corrections" in problem.fix
    assert "_v2" not in problem.fix
    folder.load({"meter_corrections.csv": READINGS + "M,2024-07-15,1,,,missing\n"})
    assert folder.lines("meter_corrections", "kwh, quality") == [",missing"]
    assert folder.refusal({"meter_corrections.csv": None}).counts == {"conflicting_rows": 1}


def test_files_of_one_shape_are_offered_one_entry_that_works(folder):
    files = {
        f"meter_readings/{n}.csv": f"Account Number,Start,Cost,kWh\n400123456{n},2024-07-15 12:00,9,{n}\n"
        for n in range(8)
    }
    [problem] = folder.refusal(files).problems
    entry = problem.fix.split("\n", 1)[1]
    assert '- files: "meter_readings/*.csv"' in entry
    folder.load({"meter_mapping.yml": entry.replace("FILL_IN", "EST", 1).replace("FILL_IN", "60")})
    assert folder.lines("meter_readings", "meter_id, kwh") == [f"400123456{n},{n}.000" for n in range(8)]


def test_an_entry_that_names_the_corrections_leaves_them_corrections(folder):
    content = "meter,date,hour,kwh,Old kWh\nM,2024-07-15,1,5,9\n"
    folder.load(mapped(content, "meter_corrections.csv", {"ignore_columns": "Old kWh"}))
    assert (folder.lines("meter_corrections", "kwh"), folder.lines("meter_readings")) == (["5.000"], [])


def test_a_backup_among_the_extracts_brings_nothing_back(folder):
    backup = io.BytesIO()
    with zipfile.ZipFile(backup, "w") as archive:
        archive.writestr("holidays.csv", "date\n2024-07-02\n")
    folder.load({"holidays.csv": "date\n2024-07-01\n", "old/june.zip": backup.getvalue()})
    assert folder.lines("holidays", "holiday_date") == ["2024-07-01"]
    assert codes(folder, "warning") == ["unused_file"]
