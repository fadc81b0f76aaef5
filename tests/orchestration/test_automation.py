from types import SimpleNamespace

import dagster as dg
import pytest

from orchestration import automation, quiet, received
from orchestration.service import defs
from tests.orchestration.runs import READING, materialize
from tests.support.commands import rows


@pytest.fixture
def look(instance, monkeypatch):
    """Evaluates the sensor so many seconds after its last look."""
    state = SimpleNamespace(cursor=None, now=0)
    monkeypatch.setattr(quiet, "time", SimpleNamespace(time=lambda: state.now))

    def look(seconds_later, sensor=automation.extracts_changed):
        state.now += seconds_later
        context = dg.build_sensor_context(
            instance, cursor=state.cursor, repository_def=defs.get_repository_def()
        )
        result = sensor.evaluate_tick(context)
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


def test_new_statements_are_reconciled_once_they_have_stayed_still(
    settled, look, instance, tmp_path, monkeypatch
):
    sensor, inbox = received.statements_received, tmp_path / "inbox"
    assert look(0, sensor) == []
    inbox.mkdir()
    monkeypatch.setenv("CAPSETTLE_STATEMENTS", str(inbox))
    for day, amount in (("31-MAY-2024", 22 * 900), ("30-JUN-2024", 20 * 900 - 1)):
        (inbox / f"{day}.txt").write_text(f"DP|1314|{day}|0|0|{amount}|ONZN|GEN\n")
        assert look(0, sensor) == look(119, sensor) == []
        assert (len(look(1, sensor)), look(999, sensor)) == (1, [])
        assert received.reconcile_statements.execute_in_process(instance=instance).success
    assert rows(
        settled.warehouse, "select billing_period, difference from marts.reconciliation order by all"
    ) == [
        ("2024-05", 0),
        ("2024-06", 1),
    ]
    assert rows(settled.warehouse, "select count(*) from ledger.received_files") == [(2,)]

    (inbox / "broken.txt").write_text("DP|1314\n")
    assert not received.reconcile_statements.execute_in_process(
        instance=instance, raise_on_error=False
    ).success
