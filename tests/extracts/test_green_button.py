"""Green Button feeds."""

from tests.extracts.folders import green_button

NOON = 1721062800  # 2024-07-15 12:00 EST


def mapped(feed, name, settings):
    lines = "".join(f"  {key}: {value}\n" for key, value in settings.items())
    return {name: feed, "meter_mapping.yml": f"- files: {name}\n{lines}"}


def test_green_button_with_its_multiplier_and_directions(folder):
    feed = green_button(
        ("1", {"flowDirection": 1, "powerOfTenMultiplier": 3}, [(NOON, 3600, 5)]),
        ("1", {"flowDirection": 19, "powerOfTenMultiplier": -3}, [(NOON, 3600, 1_250_000)]),
        ("1", {"flowDirection": 1, "accumulationBehaviour": 1}, [(NOON, 3600, 99_999)]),
        ("2", {"uom": 169}, [(NOON, 3600, 7)]),
    )
    assert folder.codes({"meter_readings.xml": feed}) == {"meter_readings.xml": "needs_mapping"}
    assert "net: withdrawal" in str(folder.refusal(mapped(feed, "meter_readings.xml", {"meter": "M"})))
    folder.load(mapped(feed, "meter_readings.xml", {"meter": "M", "net": "withdrawal"}))
    assert folder.lines("meter_readings") == ["M,2024-07-15,13,,3.750"]
    assert folder.findings() == {("unread_series", "meter_readings.xml")}


def test_green_button_with_several_usage_points(folder):
    feed = green_button(("1", {}, [(NOON, 300, 5)]), ("2", {"flowDirection": 4}, [(NOON + 300, 300, -7)]))
    assert folder.codes(mapped(feed, "g.xml", {"meter": "M"})) == {"g.xml": "bad_mapping"}
    folder.load(mapped(feed, "g.xml", {"meter_names": "{1: A, 2: B}"}))
    assert folder.lines("meter_readings") == ["A,2024-07-15,13,1,0.005", "B,2024-07-15,13,2,-0.007"]
