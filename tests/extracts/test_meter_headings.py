"""What a meter file's other columns and titles say, and the mapping's idle settings."""

import pytest

from tests.extracts.test_meters import beside, codes, mapped, series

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
