"""July 2024's statement days are August 15 and 29. June's are July 15 and 29, and August's first is September 16."""

from datetime import date, datetime, timedelta

import dagster as dg
import pytest
from dagster._core.errors import ScheduleExecutionError

from capsettle import Refusal, Warehouse
from capsettle.scheduling.settings import Settings
from capsettle.scheduling.statement_days import statements_due
from capsettle.warehouse import writer_lock
from orchestration import automation, schedule
from orchestration.partitions import periods_of
from orchestration.service import defs
from tests.orchestration.runs import failed, materialize, metadata_of, reason_of
from tests.support.commands import invoke, pretend_settled, rows

ISSUED = "select billing_period, kind from ledger.statements order by issued_at"


@pytest.fixture
def issuing(monkeypatch):
    monkeypatch.setenv("CAPSETTLE_AUTO_ISSUE", "true")


def tick(instance, time):
    moment, repository = datetime.fromisoformat(time), defs.get_repository_def()
    with dg.build_schedule_context(instance, moment, repository_def=repository) as context:
        return automation.statement_days.evaluate_tick(context).run_requests


def owed(instance, time):
    requests = tick(instance, time)
    return requests and requests[0].run_config["ops"]["statement"]["config"]["due_versions"]


def launch(instance, request):
    """Only its last step, which saves a build."""
    return materialize(
        *periods_of(request),
        only=["statement"],
        config=request.run_config,
        instance=instance,
        tags=request.tags,
    )


def test_a_months_statement_days_are_its_10th_and_20th_business_days_after(settled):
    settings = Settings(settled.extracts, settled.warehouse)
    days = [date(2024, 8, 1) + timedelta(offset) for offset in range(62)]
    # 5 August, 2 September and 30 September are holidays, so September has only 19 business days.
    assert {str(day): due for day in days if (due := statements_due(day, settings))} == {
        "2024-08-15": [("2024-07", 1)],
        "2024-08-29": [("2024-07", 2)],
        "2024-09-16": [("2024-08", 1)],
        "2024-10-01": [("2024-08", 2)],
    }


def test_with_no_warehouse_the_days_follow_the_users_holidays_whatever_else_is_broken(unsettled):
    (unsettled.extracts / "holidays.csv").write_text("holiday_date\n2024-08-06\n2024-08-07\n")
    (unsettled.extracts / "obligations.csv").write_text("not,an,extract\n1,2,3\n")
    assert statements_due(date(2024, 8, 16), Settings(unsettled.extracts, unsettled.warehouse)) == [
        ("2024-07", 1)
    ]


def test_the_schedule_keeps_ontarios_date_and_the_days_that_are_set(settled, instance, monkeypatch):
    assert automation.statement_days.execution_timezone == "America/Toronto"
    assert tick(None, "2024-08-15T02:00Z") == []
    assert [each.partition_key for each in tick(instance, "2024-08-16T02:00Z")] == ["2024-07"]
    monkeypatch.setenv("CAPSETTLE_STATEMENT_DAYS", "1,2,3")
    assert owed(instance, "2024-08-16T11:00Z") == {"2024-07": 3}


def test_without_the_opt_in_a_missed_day_is_settled_once_and_nothing_is_issued(settled, instance):
    [request] = tick(instance, "2024-08-19T11:00Z")
    assert launch(instance, request).success
    assert rows(settled.warehouse, ISSUED) == []
    assert tick(instance, "2024-08-20T11:00Z") == []
    assert owed(instance, "2024-08-30T11:00Z") == {"2024-07": 2}


def test_downtime_is_caught_up_in_order_and_only_once(settled, instance, issuing):
    assert tick(instance, "2024-07-02T11:00Z") == []
    [request] = tick(instance, "2024-08-19T11:00Z")
    assert launch(instance, request).success
    assert launch(instance, request).success
    assert rows(settled.warehouse, ISSUED) == [
        ("2024-06", "preliminary"),
        ("2024-06", "final"),
        ("2024-07", "preliminary"),
    ]
    assert Warehouse(settled.warehouse).statements()[0].reason.startswith("Dagster on schedule, run ")
    assert tick(instance, "2024-08-20T11:00Z") == []


def test_a_first_tick_that_fails_loses_no_statement(settled, instance, issuing, monkeypatch):
    def held(*_):
        raise Refusal([])

    with monkeypatch.context() as patch:
        patch.setattr(schedule, "first_scheduled_month", held)
        with pytest.raises(ScheduleExecutionError):
            tick(instance, "2024-08-29T11:00Z")
    assert owed(instance, "2024-08-30T11:00Z") == {"2024-07": 2}


def test_the_schedule_takes_over_from_the_last_month_issued_however_long_ago(settled, instance, issuing):
    invoke(settled.warehouse, "issue", "2024-05")
    invoke(settled.warehouse, "issue", "2024-06")
    found = owed(instance, "2034-01-03T12:00Z")
    assert (min(found), max(found), len(found), set(found.values())) == ("2024-06", "2033-11", 114, {2})


def test_a_month_before_all_the_extracts_is_not_owed(settled, instance, issuing):
    assert tick(instance, "2024-03-01T12:00Z") == []
    assert owed(instance, "2024-06-14T11:00Z") == {"2024-05": 1}


def test_a_month_that_is_held_back_stays_owed_and_keeps_no_other_waiting(settled, instance, issuing):
    pretend_settled(
        settled.warehouse,
        "insert into marts.findings (severity, code, billing_period, message) "
        "values ('warning', 'odd', '2024-06', 'Odd.')",
    )
    tick(instance, "2024-07-02T11:00Z")
    result = launch(instance, *tick(instance, "2024-08-15T11:00Z"))
    assert reason_of(result).startswith("Held back: 2024-06.")
    assert (failed(result, "2024-06"), failed(result, "2024-07")) == ({"ready_to_issue": "ERROR"}, {})
    assert {month: each["status"] for month, each in metadata_of(result, "statement").items()} == {
        "2024-07": "preliminary"
    }
    assert tick(instance, "2024-08-15T12:00Z") == []
    assert owed(instance, "2024-08-16T11:00Z") == {"2024-06": 2}


@pytest.mark.parametrize(("status", "requests"), [("STARTING", 0), ("STARTED", 0), ("NOT_STARTED", 1)])
def test_no_run_is_started_behind_one_that_is_still_going(settled, instance, issuing, status, requests):
    [request] = tick(instance, "2024-08-19T11:00Z")
    instance.add_run(dg.DagsterRun("settle_month", tags=request.tags, status=dg.DagsterRunStatus[status]))
    assert [len(tick(instance, f"2024-08-{time}:00Z")) for time in ("19T12", "20T11")] == [requests] * 2


def test_a_run_that_found_the_warehouse_busy_is_tried_again_that_day(settled, instance, issuing, monkeypatch):
    monkeypatch.setenv("CAPSETTLE_WAIT_SECONDS", "0")
    [request] = tick(instance, "2024-08-19T11:00Z")
    with writer_lock(settled.warehouse.resolve(), 0):
        assert "warehouse_locked" in reason_of(launch(instance, request))
    assert owed(instance, "2024-08-19T12:00Z") == {"2024-07": 1}


def test_a_lost_version_counts_as_made(settled, instance, issuing):
    invoke(settled.warehouse, "issue", "2024-07")
    invoke(settled.warehouse, "issue", "2024-07", "--kind", "final")
    invoke(settled.warehouse, "issue", "2024-06")
    settled.warehouse.unlink()
    [final] = settled.warehouse.parent.glob("warehouse-ledger/statement-2024-07-v2-*")
    (final / "statement_lines.parquet").write_bytes(b"damaged")
    invoke(settled.warehouse, "restore", "--partial")
    assert rows(settled.warehouse, ISSUED) == [("2024-07", "preliminary"), ("2024-06", "preliminary")]
    assert tick(instance, "2024-08-29T11:00Z") == []


@pytest.mark.lengthy
def test_a_month_with_no_extracts_is_held_back_until_that_is_accepted(unsettled, instance, issuing):
    (unsettled.extracts / "obligations.csv").unlink()
    [request] = tick(instance, "2024-09-16T11:00Z")

    def run():
        invoke(unsettled.warehouse, "run", unsettled.extracts, "--through", request.partition_key)
        return launch(instance, request)

    assert "month_without_extracts" in reason_of(run())
    assert rows(unsettled.warehouse, ISSUED) == []
    (unsettled.extracts / "accepted_findings.csv").write_text(
        "code,reason\nmonth_without_extracts,We held nothing\n"
    )
    assert failed(run(), "2024-08") == {}
    assert rows(unsettled.warehouse, ISSUED) == [("2024-08", "preliminary")]
