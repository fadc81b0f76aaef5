from types import SimpleNamespace

import dagster as dg
import pytest

from orchestration import automation
from orchestration.service import defs
from tests.orchestration.runs import READING, materialize


@pytest.fixture
def look(instance, monkeypatch):
    """Evaluates the sensor so many seconds after its last look."""
    state = SimpleNamespace(cursor=None, now=0)
    monkeypatch.setattr(automation, "time", SimpleNamespace(time=lambda: state.now))

    def look(seconds_later):
        state.now += seconds_later
        context = dg.build_sensor_context(
            instance, cursor=state.cursor, repository_def=defs.get_repository_def()
        )
        result = automation.extracts_changed.evaluate_tick(context)
        state.cursor = result.cursor
        return result.run_requests

    return look


def range_of(request):
    return [request.tags[f"dagster/asset_partition_range_{end}"] for end in ("start", "end")]


def test_the_sensor_asks_once_for_each_change_when_the_files_have_stayed_still(settled, look):
    assert look(0) == look(119) == []
    [first] = look(1)
    assert look(999) == []
    for text in ("holiday_date\n", "holiday_date\n2030-01-01\n"):
        (settled.extracts / "holidays.csv").write_text(text)
        assert look(100) == []
    assert look(100) == []
    [second] = look(20)
    assert range_of(first) == range_of(second) == ["2024-05", "2024-08"]
    assert first.run_config == {}
    assert first.run_key != second.run_key


def test_the_sensor_waits_for_a_first_month_and_takes_up_one_that_failed(unsettled, look, instance):
    assert look(0) == look(120) == []
    assert not materialize("2024-07", only=READING, instance=instance).success
    assert [range_of(each) for each in look(30)] == [["2024-07", "2024-07"]]
