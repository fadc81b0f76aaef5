"""The hours that the clocks repeat and skip."""

import pytest

from tests.extracts.test_meters import END, TORONTO, codes, hours, mapped, series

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


@pytest.mark.parametrize(
    ("times", "is_doubted"), [("00:00 01:00 01:00 02:00 03:00", True), ("01:00 01:00 03:00 03:00", False)]
)
def test_a_file_that_repeats_with_the_clocks_is_not_in_standard_time(folder, times, is_doubted):
    folder.load(mapped(series("2024-11-03", times, [0] * 5)))
    assert codes(folder, "warning") == ["doubtful_zone"] * is_doubted
