"""Green Button feeds."""

import re

import pytest

from tests.extracts.folders import green_button, zipped

NOON = 1721062800  # 2024-07-15 12:00 EST
AUTUMN = 1730613600  # 2024-11-03 01:00 EST, the second 01:00 of the local clock
SPRING = 1710054000  # 2024-03-10 02:00 EST, which the local clock calls 03:00
HOUR = 3600
REVERSE, NET = {"flowDirection": 19}, {"flowDirection": 4}


def mapped(feed, name="g.xml", **settings):
    lines = "".join(f"  {key}: {value}\n" for key, value in (settings or {"meter": "M"}).items())
    return {name: feed, "meter_mapping.yml": f"- files: {name}\n{lines}"}


def noon(*values, seconds=HOUR, **codes):
    """A series from noon, in kWh."""
    readings = [(NOON + n * seconds, seconds, value) for n, value in enumerate(values) if value is not None]
    return "1", {"powerOfTenMultiplier": 3} | codes, readings


def hours(folder):
    """Each hour ending with its kWh, and with its count of intervals if it has any."""
    rows = folder.rows(
        'select hour_ending, sum(kwh)::double, count("interval") from raw.meter_readings '
        "group by trading_date, hour_ending order by trading_date, hour_ending"
    )
    return " ".join(f"{hour}:{kwh:g}" + (f"/{count}" if count else "") for hour, kwh, count in rows)


def notes(folder, code="unread_series"):
    return folder.lines("load_findings", "severity, message", f"code = '{code}'")


def test_multipliers_and_directions(folder):
    feed = green_button(noon(5), noon(1_250_000, powerOfTenMultiplier=-3, **REVERSE))
    assert folder.codes({"meter_readings.xml": feed}) == {"meter_readings.xml": "needs_mapping"}
    assert hours(folder.load(mapped(feed, "meter_readings.xml", meter="M", net="withdrawal"))) == "13:3.75"


SERIES = {
    "to the last second": ([("1", {}, [(NOON, 3599, 1000), (NOON + HOUR, 899, 3000)])], "13:1 14:3/3"),
    "the finest, where it is whole": (
        [noon(4, 9, 7), noon(1, 1, 1, 1, 2, None, 2, 2, seconds=900)],
        "13:4/12 14:9 15:7",
    ),
    "minutes beside an hour": ([noon(*[1] * 60, seconds=60), noon(60)], "13:60"),
    "energy before power": ([noon(9, 6, uom=38, dataQualifier=2), noon(5)], "13:5 14:6"),
    "a total and phases": ([noon(1, phase=128), noon(2, phase=64), noon(7, phase=224)], "13:7"),
    "three phases": ([noon(1, 1, phase=129), noon(1, 1, phase=65), noon(4, phase=33)], "13:6"),
    "two legs": ([noon(1, phase=512), noon(2, phase=256)], "13:3"),
    "rates": ([noon(1, 0, tou=1), noon("", 2, tou=2)], "13:1 14:2"),
    "rates and tiers": ([noon(3, tou=1), noon(1, consumptionTier=1), noon(2, consumptionTier=2)], "13:3"),
    "a repeat": ([noon(1, 2), noon(1, 2)], "13:1 14:2"),
    "nothing in reverse": ([noon(1, 2), noon(0, **REVERSE)], "13:1 14:2"),
}


@pytest.mark.parametrize(("series", "expected"), SERIES.values(), ids=SERIES)
def test_energy_is_counted_once(folder, series, expected):
    assert hours(folder.load(mapped(green_button(*series)))) == expected
    assert folder.lines("load_findings", "code", "severity = 'warning'") == []
    assert bool(notes(folder, "overlapping_series")) == (len(series) > 1)


@pytest.mark.parametrize(
    ("series", "code"),
    [
        ([noon(1, phase=128), noon(2, phase=64)], "missing_phase"),
        ([noon(1), noon(2)], "conflicting_rows"),
        ([noon(1, seconds=7200)], "bad_resolution"),
        ([noon("1,5")], "not_a_number"),
        ([("1", {}, [("noon", HOUR, 1)])], "bad_time"),
        ([noon(1, seconds=86400)], "no_readings"),
    ],
)
def test_what_would_be_misread_is_refused(folder, series, code):
    assert folder.codes(mapped(green_button(*series))) == {"g.xml": code}


SIGNS = {
    "a generator's net": ([noon(0), noon(9, **REVERSE), noon(-9, **NET)], "injection", "13:9"),
    "a net that stops": ([noon(1, 1), noon(3, 4, **REVERSE), noon(-2, **NET)], "withdrawal", "13:-2 14:-3"),
    "forward of both signs": ([noon(2, -1)], "withdrawal", "13:2 14:-1"),
    "forward, all negative": ([noon(-2, -1)], "injection", "13:2 14:1"),
    "a length that both have": (
        [noon(2, 2, seconds=1800), noon(4), noon(1, **REVERSE)],
        "withdrawal",
        "13:3",
    ),
}


@pytest.mark.parametrize(("series", "net", "expected"), SIGNS.values(), ids=SIGNS)
def test_injection_needs_net_and_keeps_its_sign(folder, series, net, expected):
    assert "net: injection" in str(folder.refusal(mapped(green_button(*series))))
    assert hours(folder.load(mapped(green_button(*series), meter="M", net=net))) == expected


def test_quality_is_the_readings_own_or_else_its_series(folder):
    readings = [(NOON + n * HOUR, HOUR, *rest) for n, rest in enumerate([[1], [2, 17], [3, 19, 8], ["", 0]])]
    folder.load(mapped(green_button(("1", {"defaultQuality": 9}, readings))))
    assert folder.lines("meter_readings", "hour_ending", "quality = 'estimated'") == ["13", "15"]


def test_an_estimate_gives_way_to_a_measurement(folder):
    feed = green_button(noon(5, 5, defaultQuality=8), noon(1), noon(2, 2, seconds=1800, defaultQuality=9))
    assert hours(folder.load(mapped(feed))) == "13:1 14:5"


def test_readings_with_no_times_follow_their_blocks_start(folder):
    feed = re.sub("<timePeriod>.*?</timePeriod>", "", green_button(noon(1, 2, intervalLength=HOUR)))
    assert "has no start" in str(folder.refusal(mapped(feed)))
    feed = feed.replace("<IntervalBlock>", f"<IntervalBlock><interval><start>{NOON}</start></interval>")
    assert hours(folder.load(mapped(feed))) == "13:1 14:2"


# Each reading's hours from the change, its length in hours, and its kWh.
CHANGES = {
    "the second stamp twice": (AUTUMN, [(-2, 1, 1), (0, 1, 2), (0, 1, 3), (1, 1, 4)], "24:1 1:2 2:3 3:4"),
    "the first stamp twice": (AUTUMN, [(-1, 1, 2), (-1, 1, 2), (1, 1, 4)], "1:2 2:2 3:4"),
    "newest first": (AUTUMN, [(1, 1, 4), (0, 1, 3), (0, 1, 2), (-2, 1, 1)], "24:1 1:2 2:3 3:4"),
    "all of it repeated": (AUTUMN, [(-2, 1, 1), (0, 1, 2), (0, 1, 3), (1, 1, 4)] * 2, "24:1 1:2 2:3 3:4"),
    "half hours": (
        AUTUMN,
        [(0, 0.5, 1), (0.5, 0.5, 2), (0, 0.5, 3), (0.5, 0.5, 4), (1, 1, 5)],
        "1:3/12 2:7/12 3:5",
    ),
    "in no order": (AUTUMN, [(0, 1, 2), (-2, 1, 1), (0, 1, 3), (1, 1, 4)], "24:1 3:4"),
    "three of them": (AUTUMN, [(-1, 1, 1), (0, 1, 2), (0, 1, 3), (1, 1, 4)], "1:1 3:4"),
    "two hours in one": (AUTUMN, [(-1, 2, 5), (1, 1, 4)], "1:2.5 2:2.5 3:4"),
    "two hours, stamped late": (AUTUMN, [(-2, 1, 1), (0, 2, 5), (1, 1, 4)], "24:1 1:2.5 2:2.5 3:4"),
    "no length": (AUTUMN, [(-1, 0, 2), (0, 1, 3)], "1:2 2:3"),
    "March, an hour too long": (SPRING, [(-1, 2, 2), (0, 1, 3)], "2:2 3:3"),
}


@pytest.mark.parametrize(("change", "readings", "expected"), CHANGES.values(), ids=CHANGES)
def test_the_clock_changes(folder, change, readings, expected):
    readings = [
        (change + int(start * HOUR), int(length * HOUR), kwh * 1000) for start, length, kwh in readings
    ]
    assert hours(folder.load(mapped(green_button(("1", {}, readings))))) == expected
    assert len(notes(folder, "clock_change") + notes(folder, "unclear_time")) == 1


@pytest.mark.parametrize(
    ("series", "severity", "reason"),
    [
        (noon(295, uom=6), "info", "temperature"),
        (noon(7, uom=169, commodity=7), "info", "gas"),
        (noon(7, uom=80), "info", "money"),
        (noon(7, uom=38, dataQualifier=8), "info", "peaks"),
        (noon(7, accumulationBehaviour=1), "info", "register"),
        (noon(7, seconds=86400), "info", "a day's"),
        (noon(7, seconds=86400, **REVERSE), "warning", "a day's"),
        (("2", *noon(7, accumulationBehaviour=1)[1:]), "warning", "register"),
    ],
)
def test_a_series_that_is_left_out_warns_only_if_energy_is_lost(folder, series, severity, reason):
    assert hours(folder.load(mapped(green_button(noon(1), series)))) == "13:1"
    [note] = notes(folder)
    assert re.match(f"{severity},.*{reason}", note)


def test_one_phase_alone_is_read_with_a_warning(folder):
    assert hours(folder.load(mapped(green_button(noon(1, phase=128))))) == "13:1"
    assert notes(folder) == ["warning,The readings are of phase A alone, with no total."]


def test_a_downloads_other_feeds_are_only_noted(folder):
    archive = zipped({"usage.xml": green_button(noon(1)), "customer.xml": "<feed><entry/></feed>"})
    assert hours(folder.load(mapped(archive, "g.zip"))) == "13:1"
    assert notes(folder) == ["info,This holds no readings of electricity."]


TWO_POINTS = green_button(noon(1), ("2", *noon(2)[1:]))


def test_each_usage_point_has_its_own_name(folder):
    assert '{"1": NAME, "2": NAME}' in str(folder.refusal(mapped(TWO_POINTS)))
    folder.load(mapped(TWO_POINTS, meter_names="{1: A, 2: B, 3: C}"))
    assert folder.lines("meter_readings", "meter_id, kwh") == ["A,1.000", "B,2.000"]
    assert "meter_names has 3," in notes(folder, "unused_setting")[0]


def test_addresses_that_end_alike_are_two_usage_points(folder):
    feed = TWO_POINTS.replace("UsagePoint/1", "C/7/UsagePoint/1").replace("UsagePoint/2", "C/8/UsagePoint/1")
    for settings in ({"meter": "M"}, {"meter_names": "{1: A}"}):
        assert '"C/8/UsagePoint/1": NAME' in str(folder.refusal(mapped(feed, **settings)))
    folder.load(mapped(feed, meter_names="{7/UsagePoint/1: A, C/8/UsagePoint/1: B}"))
    assert folder.lines("meter_readings", "meter_id, kwh") == ["A,1.000", "B,2.000"]


def test_flat_links_and_repeated_entries(folder):
    flat = re.sub(
        r'"(UsagePoint/\d)/(MeterReading/[^"]*)"/>', r'"\2"/><link rel="related" href="/\1"/>', TWO_POINTS
    )
    head, *entries, tail = flat.splitlines(keepends=True)
    folder.load(mapped("".join([head, *entries * 2, tail]), meter_names="{1: A, 2: B}"))
    assert folder.lines("meter_readings", "meter_id, kwh") == ["A,1.000", "B,2.000"]
