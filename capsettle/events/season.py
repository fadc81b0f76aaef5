"""Settles some resources' season as if the day's test had passed, as it was read, and with the estimates."""

from collections import defaultdict
from collections.abc import Sequence
from decimal import Decimal
from pathlib import Path

from capsettle.events.capacity_tests import count_the_days_tests, verdicts
from capsettle.events.desk import Desk, listed, points_of
from capsettle.events.results import ResourceResult, SeasonAtStake
from capsettle.extracts import declared_extracts
from capsettle.forecast import project_period

# As rows of `meter_readings` would arrive there, which spares scanning those again.
_ADD_ESTIMATES = """
insert into variables.meter_energy by name
select distinct
    meter_id, trading_date, hour_ending, interval_number, kwh, if(interval_number is null, 12, 1) as intervals_read,
    true as is_estimated, false as is_correction
from main.day_estimates
"""
_UNSETTLED_HOURS = """
select resource_id, count(*) from marts.event_hours where lacks is not null group by all
"""


def settle_seasons(
    desk: Desk, extracts: Path, results: Sequence[ResourceResult], has_estimates: bool
) -> None:
    """Gives each its `season`. It spoils the draft for any other use, and needs the table `main.day_estimates`."""
    [(period, last_date)] = desk.rows(
        "select obligation_period, last_date from reference.obligation_periods "
        "where $day between first_date and last_date"
    )
    _narrow(desk, [each.resource_id for each in results], period)
    if desk.has_measured_all:
        desk.frozen.add("meter_energy")
    else:
        desk.read_meters()
    desk.build("hourly_quantity", "obligation_days", "window_hours", "event_hours")
    unsettled = dict(desk.connection.execute(_UNSETTLED_HOURS).fetchall())
    # A projected bid must not bring a day into a baseline that has been judged without it.
    desk.frozen.add("baseline_days")
    count_the_days_tests(desk, even_if_noticed_later=False)
    known_to = project_period(desk.connection, extracts, period)

    def nets() -> dict[str, Decimal]:
        desk.build("settlement_lines")
        query = "select resource_id, sum(amount) from marts.settlement_lines where obligation_period = ? group by all"
        return defaultdict(lambda: Decimal("0.00"), desk.connection.execute(query, [period]).fetchall())

    as_read = if_passed = with_estimates = nets()
    estimated_verdicts = {}
    if any(each.test and (each.test.is_failed or each.test.has_shortfall) for each in results):
        # A test that passes in full changes no amount.
        desk.rows("create table main.day_tests as from raw.capacity_tests where test_date = $day")
        desk.rows("delete from raw.capacity_tests where test_date = $day")
        if_passed = nets()
        desk.connection.execute("insert into raw.capacity_tests from main.day_tests")
    if has_estimates:
        desk.change("variables.meter_energy", _ADD_ESTIMATES)
        with_estimates, estimated_verdicts = nets(), verdicts(desk)

    for result in results:
        name = result.resource_id
        if result.test and any(each.estimate_kwh is not None for each in result.exceptions):
            result.test_with_estimates = estimated_verdicts.get(name)
        result.season = SeasonAtStake(
            period,
            known_to,
            is_projected=known_to < last_date,
            amount=as_read[name],
            amount_if_passed=if_passed[name],
            amount_with_estimates=with_estimates[name],
            test_cost=if_passed[name] - as_read[name],
            rests_on_gaps=with_estimates[name] - as_read[name],
            unsettled_hours=unsettled.get(name, 0),
        )


def _narrow(desk: Desk, resources: Sequence[str], period: str) -> None:
    """No other resource bears on their amounts, but for the price of what it transferred to them."""
    own, at_own_points = f"resource_id in {listed(resources)}", f"delivery_point in {points_of(resources)}"
    desk.narrow("transfers", f"from_{own} or to_{own}")
    desk.narrow("obligations", f"{own} or resource_id in (select from_resource_id from raw.transfers)")
    for extract in ("buyouts", "activations", "capacity_tests", "standby_notices"):
        desk.narrow(extract, own)
    for extract in ("energy_offers", "standing_offers", "generator_capability"):
        desk.narrow(extract, at_own_points)
    for name, declared in declared_extracts()["raw"].items():
        is_anothers = name != "resources" and any(
            column.name == "participant_id" for column in declared.columns
        )
        if is_anothers and desk.value(f"select count(*) from raw.{name}"):
            desk.narrow(name, "false")
    desk.keep_activations(f"obligation_period = '{period}'")
