"""`forecast --assumptions` prices each open reading that has a switch."""

from decimal import Decimal

import pytest

from capsettle.forecast import assumptions, forecast
from tests.support.tables import values_of
from tests.support.warehouses import write_files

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
READINGS = "".join(
    f"DR,{day},{hour},{20000 if (day, hour) == ('2026-05-01', 17) else 30000}\n"
    for day in values_of("2026-03-15..2026-05-01")
    for hour in range(13, 18)
)
MARKET = {
    "resources.csv": "resource_id,participant_id,zone,resource_type,is_virtual\n"
    "DR,P,West,hdr_ci,true\nRIVAL,Q,West,hdr_ci,true\nGEN,P,West,generation,\n",
    "obligations.csv": "obligation_period,resource_id,cleared_ucap_mw,price\n"
    "2026-summer,DR,10,90\n2026-summer,GEN,10,90\n2026-winter,GEN,10,50\n",
    "standing_offers.csv": "delivery_point,first_date,first_hour,last_hour,quantity_mw,price\n"
    "DR,2026-05-01,13,21,10,500\nGEN,2026-05-01,13,21,10,50\n",
    "buyouts.csv": "buyout_id,obligation_period,resource_id,mw,accepted_date,effective_date\n"
    "B,2026-summer,GEN,4,2026-05-20,2026-09-01\n",
    "activations.csv": "resource_id,trading_date,first_hour,last_hour,kind\nDR,2026-05-01,17,17,emergency\n",
    "dispatch_schedules.csv": "delivery_point,trading_date,hour_ending,mw\nDR,2026-05-01,17,0\n",
    "meter_readings.csv": "meter_id,trading_date,hour_ending,kwh\n" + READINGS,
    "day_ahead_zonal_prices.csv": "date,hour,price\n2026-05-01,17,200\n",
    "lfda_rates.csv": "date,hour,rate\n2026-05-01,17,3\n",
    # A binding import is paid 100 × (60 − 40) in real time, and exports 30 MW.
    "interval_prices.csv": "location,date,hour,price\nNY,2026-05-05,10,40\n",
    "intertie_offers.csv": "participant_id,intertie,trading_date,hour_ending,stage,quantity_mw,price\n"
    "T,NY,2026-05-05,10,real_time,100,60\nT,NY,2026-05-05,10,day_ahead,100,50\n",
    "intertie_schedules.csv": "participant_id,intertie,trading_date,hour_ending,pdr_dqsi_mw,dqsi_mw,mqsi_mw,"
    "mqsw_mw,is_binding\nT,NY,2026-05-05,10,100,100,100,30,true\n",
    # The virtual limit keeps out RIVAL's $80, and demand is at its maximum of $150.
    "qualification_requests.csv": "obligation_period,resource_id,icap_mw\n2026-summer,DR,10\n2026-summer,RIVAL,10\n",
    "auction_parameters.csv": "obligation_period,target_mw,reference_price,max_price\n2026-summer,90,100,150\n",
    "auction_limits.csv": "obligation_period,area,max_virtual_mw\n2026-summer,West,10\n",
    "auction_offers.csv": "resource_id,obligation_period,offer_id,quantity_mw,price\n"
    "DR,2026-summer,A,10,20\nRIVAL,2026-summer,A,10,80\n",
}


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
