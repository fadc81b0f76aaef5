"""`forecast --assumptions` prices each open reading that has a switch."""

from decimal import Decimal

import pytest

from capsettle.forecast import assumptions, forecast
from tests.rule_sets.market import MARKET
from tests.support.warehouses import write_files

pytestmark = pytest.mark.slow

SWITCHES = {
    "buyout_rule",
    "buyout_span",
    "true_up_adjusts_every_month",
    "dispatch_charge_in_capacity_tests",
    "missing_hour_voids_dispatch_test",
    "emergency_price",
    "binding_import_keeps_rt_iog",
}
TRIED = {"buyout_rule", "buyout_span", "emergency_price", "binding_import_keeps_rt_iog"}


@pytest.fixture(scope="module")
def outcome(tmp_path_factory):
    trials, offered = assumptions.trials, set()

    def some_trials(connection, period):
        every = list(trials(connection, period))
        offered.update(trial.parameter for trial in every)
        return [trial for trial in every if trial.parameter in TRIED]

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(assumptions, "trials", some_trials)
        extracts = write_files(tmp_path_factory.mktemp("switches"), MARKET)
        return forecast(extracts, through="2026-05", with_assumptions=True), offered


def test_every_switch_is_offered(outcome):
    assert outcome[1] >= SWITCHES


def test_each_is_priced(outcome):
    # Summer has 125 business days, of which September has 20 and October 21. Winter has 123.
    half = Decimal("0.5") * 4
    assert {(each.parameter, each.tried_value): each.net_change for each in outcome[0].sensitivities} == {
        ("buyout_rule", "2024"): half * 90 * (20 + 21) - half * 90 * 20,
        ("buyout_span", "commitment_period"): -half * 50 * 123,
        ("emergency_price", "day_ahead_zonal"): 3 * 10,
        ("binding_import_keeps_rt_iog", "false"): -30 * (60 - 40),
        ("virtual_limit_sets_price", "false"): 10 * (150 - 80) * 125,
    }


def test_a_setting_that_lacks_its_file_is_named_and_stops_nothing(outcome):
    [untried] = outcome[0].untried
    assert untried.tried_value == "real_time_zonal"
    assert "PUB_RealtimeOntarioZonalPrice_2026050117" in untried.reason
