"""Each sign, row and reading of a meter file is used, refused or reported."""

import io
import zipfile

import pytest

from tests.extracts.test_meters import BY_DAY, END, TORONTO, WIDE, beside, codes, mapped, series

SIDES = {"value_column": None, "withdrawn_column": "a", "injected_column": "b", "net": "withdrawal"}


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


def test_a_correction_that_removes_a_reading_conflicts_with_one_that_gives_it(folder):
    corrections = READINGS + "M,2024-07-15,1,,,missing\nM,2024-07-15,1,,5,\n"
    assert folder.codes({"meter_corrections.csv": corrections}) == {
        "meter_corrections.csv": "conflicting_rows"
    }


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
