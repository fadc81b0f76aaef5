"""Forecasts of a small market at $90 a MW-day.

Business days from May to October 2024: 22, 20, 22, 21, 19 and 22, or 126. CNPF: 1, 1.5, 2, 2, 2 and 1.
"""

import csv
import shutil
from collections import Counter
from datetime import date
from decimal import Decimal

import pytest

from capsettle.forecast import assumptions, forecast, projection
from capsettle.pipeline import loading, settle
from capsettle.problems import Refusal
from tests.support.commands import invoke, rows
from tests.support.tables import values_of
from tests.support.warehouses import TINY_MARKET, write_files

OFFERS = "delivery_point,trading_date,hour_ending,stage,quantity_mw,price\n"
BUYOUTS = "buyout_id,obligation_period,resource_id,mw,accepted_date,effective_date\n"
OUTAGES = "resource_id,first_date,last_date,available_mw\n"
KNOWN = "2024-05-01..2024-07-19"


def offers(name, days, mw):
    stages = ("day_ahead", "real_time")
    return "".join(
        f"{name},{day},{hour},{stage},{mw},500\n"
        for day in values_of(days)
        for hour in range(13, 22)
        for stage in stages
    )


MARKET = {
    "resources.csv": "resource_id,participant_id,zone,resource_type\n"
    "STEADY,P,West,generation\nWEAK,P,West,generation\nDR,P,West,hdr_ci\nSTANDING,P,West,generation\n",
    "obligations.csv": "obligation_period,resource_id,cleared_ucap_mw,price\n"
    + "".join(f"2024-summer,{name},10,90\n" for name in ("STEADY", "WEAK", "DR", "STANDING")),
    # STEADY was out on its last day, which is not typical. WEAK has offered 9 MW since July began.
    "energy_offers.csv": OFFERS
    + offers("STEADY", "2024-05-01..2024-07-18", 10)
    + offers("STEADY", "2024-07-19", 0)
    + offers("WEAK", "2024-05-01..2024-06-30", 10)
    + offers("WEAK", "2024-07-01..2024-07-19", 9)
    + offers("DR", KNOWN, 8),
    "standing_offers.csv": "delivery_point,first_date,last_date,first_hour,last_hour,quantity_mw,price\n"
    "STANDING,2024-05-01,,1,24,10,50\nSTANDING,2024-10-31,,1,24,7,50\n",
    "buyouts.csv": BUYOUTS + "REAL,2024-summer,DR,1,2024-07-05,2024-10-01\n",
    "loads.csv": "participant_id,delivery_point,billing_period,load_class,aqew_mwh\nL,LOAD,2024-07,b,5\n",
}
SCENARIOS = {
    "outage": {
        "planned_outages.csv": OUTAGES + "STEADY,2024-08-06,2024-08-26,\nSTANDING,2024-07-01,2024-07-23,6\n"
    },
    "standby": {"expected_standby_days.csv": "trading_date\n2024-06-12\n2024-09-10\n"},
    "test": {"expected_tests.csv": "resource_id,test_date,delivered_mw\nSTEADY,2024-09-10,9\n"},
    "offers": {"energy_offers.csv": OFFERS + "STEADY,2024-05-02,15,real_time,4,500\n"},
    "undone": {"buyouts_v2.csv": BUYOUTS},
}


@pytest.fixture(scope="module")
def looked_ahead(tmp_path_factory):
    folder = tmp_path_factory.mktemp("forecast")
    scenarios = [write_files(folder / name, files) for name, files in SCENARIOS.items()]
    result = forecast(
        write_files(folder / "extracts", MARKET), scenario_folders=scenarios, export=folder / "out.csv"
    )
    return result, list(csv.DictReader((folder / "out.csv").read_text(encoding="utf-8-sig").splitlines()))


def total(result, scenario, resource, charge):
    found = [
        each
        for each in result.totals
        if (each.scenario, each.resource_id, each.charge) == (scenario, resource, charge)
    ]
    return sum(each.amount for each in found)


@pytest.mark.parametrize(
    ("scenario", "resource", "charge", "expected"),
    [
        ("forecast", "STEADY", "CAAP", 126 * 900),
        ("forecast", "STEADY", "CAAC", -900 * 2),
        ("forecast", "WEAK", "CAAC", -90 * (2 * (22 + 21 + 19) + 22)),
        ("forecast", "STANDING", "CAAC", -3 * 90),
        ("forecast", "DR", "CAAC", 0),
        ("forecast", "DR", "CAAP", 126 * 900 - 22 * 90),
        ("outage", "STEADY", "CAAC", -900 * 2 * (1 + 15)),
        ("outage", "STANDING", "CAAC", -3 * 90 - 2 * 4 * 90 * 2),
        ("standby", "DR", "CAAC", -2 * 90 * 2),
        ("test", "STEADY", "CACC", -19 * 900),
        ("offers", "STEADY", "CAAC", -900 * 2 - 6 * 10),
        ("undone", "DR", "CAAP", 126 * 900),
    ],
)
def test_a_projected_total(looked_ahead, scenario, resource, charge, expected):
    assert total(looked_ahead[0], scenario, resource, charge) == expected


def test_the_loads_go_on_paying_the_uplift(looked_ahead):
    nets = Counter()
    for line in looked_ahead[1]:
        if line["scenario"] == "forecast" and line["billing_period"] >= "2024-07":
            nets[line["billing_period"]] += Decimal(line["amount"])
    assert dict(nets) == dict.fromkeys(values_of("2024-07..2024-10"), 0)


def test_whatever_is_not_over_or_is_supposed_is_marked_as_projected(looked_ahead):
    result, lines = looked_ahead
    assert (result.obligation_period, result.known_to) == ("2024-summer", date(2024, 7, 19))
    assert result.scenarios["offers"] == ["1 row of energy_offers in place of 1"]
    assert {
        (line["trading_date"] or line["billing_period"]): line["status"]
        for line in lines
        if (line["scenario"], line["resource_id"]) == ("offers", "STEADY")
    } == {
        **dict.fromkeys(["2024-05", "2024-06", "2024-07-19"], "settled"),
        **dict.fromkeys(["2024-05-02", *values_of("2024-07..2024-10")], "projected"),
    }


def exported(path, scenario):
    lines = csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines())
    return sorted(
        (line["line_id"], Decimal(line["amount"]), line["status"])
        for line in lines
        if line["scenario"] == scenario
    )


@pytest.mark.slow
@pytest.mark.lengthy
def test_a_finished_period_equals_its_settlement_and_a_buy_out_a_real_run_with_it(demo_copy):
    warehouse, extracts, out = (
        demo_copy / "warehouse.duckdb",
        demo_copy / "sample-extracts",
        demo_copy / "out.csv",
    )
    summer = "select line_id, amount from marts.settlement_lines where obligation_period = '2024-summer' order by all"
    scenario = write_files(
        demo_copy / "leave",
        {"buyouts.csv": BUYOUTS + "MINE,2024-summer,CEDAR_GAS,50,2024-08-01,2024-08-06\n"},
    )
    invoke(warehouse, "run", extracts)
    before = {path: path.read_bytes() for path in demo_copy.rglob("*") if path.is_file()}

    printed = invoke(
        warehouse, "forecast", extracts, "--period", "2024-summer", "--scenario", scenario, "--export", out
    )

    assert {
        path: path.read_bytes() for path in demo_copy.rglob("*") if path.is_file() and path != out
    } == before
    assert "PROJECTED" in printed
    assert ("CEDAR_GAS" in printed, "BIRCH_GAS" in printed) == (True, False)
    assert exported(out, "forecast") == [(*line, "settled") for line in rows(warehouse, summer)]

    shutil.copy(scenario / "buyouts.csv", extracts / "buyouts_mine.csv")
    settle(extracts, warehouse)
    assert [line[:2] for line in exported(out, "leave")] == rows(warehouse, summer)
    assert exported(out, "leave") != exported(out, "forecast")


def test_looking_ahead_from_an_earlier_month_and_the_dollars_on_each_assumption(tmp_path, monkeypatch):
    trials, offered = assumptions.trials, {}

    def two_trials(connection, period):
        offered.update({trial.parameter: trial for trial in trials(connection, period)})
        return [offered["cnpf_06"], offered["hdr_test_rate"]]

    monkeypatch.setattr(assumptions, "trials", two_trials)
    files = {**MARKET, "standby_notices.csv": "resource_id,trading_date\nDR,2024-06-12\nDR,2024-07-10\n"}
    # With hour 15 lost, hours 13 and 14 count only because of two that lie before the window.
    files["energy_offers.csv"] = files["energy_offers.csv"].replace(
        "DR,2024-06-12,15,real_time,8", "DR,2024-06-12,15,real_time,0"
    ) + "".join(
        f"DR,2024-06-12,{hour},{stage},8,500\n" for hour in (11, 12) for stage in ("day_ahead", "real_time")
    )
    result = forecast(write_files(tmp_path, files), through="2024-06", with_assumptions=True)

    # July's outage, weak offers, standby day and buy-out were not yet known.
    assert {
        (each.resource_id, each.charge): each.amount for each in result.totals if each.charge != "CAAP"
    } == {
        ("DR", "CAAC"): -(8 * 2 + 10) * 10 * Decimal("1.5"),
        ("STANDING", "CAAC"): -3 * 90,
    }
    assert [(each.tried_value, each.net_change, each.gross_change) for each in result.sensitivities] == [
        ("1.65", -260 * Decimal("0.15"), 39),
        ("275", 0, 0),
    ]
    assert [
        offered[name].tried_value
        for name in ("other_test_threshold", "dispatch_charge_quantity", "baseline_highest_days")
    ] == [
        "0.855",
        "curtailment",
        "16",
    ]
    assert not {"cnpf_01", "outage_max_days"} & offered.keys()
    assert [(each.parameter, "no auction" in each.reason) for each in result.untried] == [
        ("virtual_limit_sets_price", True)
    ]
    [hours] = [each for each in result.exposures if "4 consecutive hours" in each.assumption]
    assert (hours.line_count, hours.amount) == (1, 390)


@pytest.mark.parametrize(
    ("files", "words"),
    [
        ({}, "holds no extract"),
        ({"buyuots.csv": BUYOUTS}, "The nearest is buyouts"),
        (
            {"buyouts.csv": BUYOUTS + "B,2024-summer,DR,ten,2024-08-01,2024-08-06\n"},
            "what-if/buyouts.csv, line 2, column mw",
        ),
        ({"planned_outages.csv": "resource_id,first_date,last_date,availble_mw\n"}, "misspelled_column"),
        (
            {"planned_outages.csv": OUTAGES + "STAEDY,2024-08-06,2024-08-26,\n"},
            "what-if/planned_outages.csv, line 2",
        ),
    ],
)
@pytest.mark.slow
def test_a_faulty_scenario_is_refused_at_its_place(tmp_path, files, words):
    with pytest.raises(Refusal, match=words):
        forecast(
            write_files(tmp_path / "extracts", MARKET),
            scenario_folders=[write_files(tmp_path / "what-if", files)],
        )


@pytest.mark.slow
@pytest.mark.parametrize("through", [None, "2024-06"])
@pytest.mark.lengthy
def test_a_resource_whose_offers_end_early_is_projected_from_its_own_last_day(tmp_path, through):
    uneven = {
        "resources.csv": MARKET["resources.csv"],
        "obligations.csv": MARKET["obligations.csv"].partition("2024-summer,DR")[0],
        # STEADY's two days without offers are real, since it has later ones.
        "energy_offers.csv": OFFERS
        + offers("STEADY", "2024-05-01..2024-06-26", 10)
        + offers("STEADY", "2024-07-01..2024-07-05", 10)
        + offers("WEAK", "2024-05-01..2024-06-14", 10),
        "planned_outages.csv": OUTAGES + "WEAK,2024-06-18,2024-06-18,4\n",
    }
    result = forecast(write_files(tmp_path, uneven), through=through)
    charges = {
        each.resource_id: (each.amount, each.projected_amount)
        for each in result.totals
        if each.charge == "CAAC"
    }
    assert charges == {"STEADY": (-2 * 10 * 90 * 1.5, 0), "WEAK": (-6 * 90 * 1.5, -6 * 90 * 1.5)}
    [warning] = result.warnings
    assert (warning.code, warning.count) == ("offers_end_early", 1)
    assert "WEAK end on 2024-06-14" in warning.examples[0].message


@pytest.mark.slow
def test_months_still_to_come_are_no_warning_in_a_forecast(tmp_path, monkeypatch):
    monkeypatch.setattr(loading, "current_period", lambda: "2024-05")
    assert list(forecast(write_files(tmp_path, TINY_MARKET)).warnings) == []


def totals_of(result, charge):
    return {
        each.resource_id: (each.amount, each.projected_amount)
        for each in result.totals
        if each.charge == charge
    }


TWO_GENERATORS = {
    "resources.csv": MARKET["resources.csv"],
    "obligations.csv": MARKET["obligations.csv"].partition("2024-summer,DR")[0],
}


@pytest.mark.slow
@pytest.mark.parametrize("through", [None, "2024-06"])
def test_neither_today_nor_a_later_day_is_known(tmp_path, monkeypatch, through):
    monkeypatch.setattr(projection, "today", lambda: date(2024, 6, 27))
    # Today's and tomorrow's day-ahead offers are in, and WEAK's is for 4 MW. The month has no later business day.
    ahead = offers("STEADY", "2024-06-27..2024-06-28", 10) + offers("WEAK", "2024-06-27..2024-06-28", 4)
    files = TWO_GENERATORS | {
        "energy_offers.csv": OFFERS
        + "".join(offers(name, "2024-05-01..2024-06-26", 10) for name in ("STEADY", "WEAK"))
        + "".join(line for line in ahead.splitlines(True) if "day_ahead" in line),
        "testing_windows.csv": "first_date,last_date\n2024-06-24,2024-06-28\n",
    }
    result = forecast(write_files(tmp_path, files), through=through)
    assert (result.known_to, list(result.warnings)) == (date(2024, 6, 26), [])
    assert totals_of(result, "CAAC") == {"WEAK": (-2 * 6 * 90 * 1.5,) * 2}
    assert totals_of(result, "CAAP")["STEADY"] == (126 * 900, (126 - 22) * 900)


@pytest.mark.slow
def test_nothing_is_settled_after_a_resources_own_last_day(tmp_path):
    files = {
        "resources.csv": MARKET["resources.csv"],
        "obligations.csv": MARKET["obligations.csv"].partition("2024-summer,STANDING")[0],
        "energy_offers.csv": OFFERS
        + "".join(offers(name, KNOWN, 10) for name in ("STEADY", "WEAK"))
        + offers("DR", "2024-05-01..2024-06-14", 8),
        "expected_standby_days.csv": "trading_date\n2024-06-12\n2024-06-18\n",
    }
    result = forecast(write_files(tmp_path, files))
    assert totals_of(result, "CAAC") == {"DR": (-2 * 90 * 1.5,) * 2}
    assert {name: projected for name, (_, projected) in totals_of(result, "CAAP").items()} == {
        "DR": (126 - 22) * 900,
        **dict.fromkeys(["STEADY", "WEAK"], (126 - 22 - 20) * 900),
    }


@pytest.mark.slow
def test_a_test_counts_without_its_notice_once_something_says_what_it_delivered(tmp_path):
    files = MARKET | {
        "testing_windows.csv": "first_date,last_date\n2024-06-10,2024-06-14\n",
        "capacity_tests.csv": "resource_id,test_date,notice_date,delivered_mw\n"
        "STEADY,2024-06-10,,5\nWEAK,2024-06-11,2024-07-02,5\nDR,2024-06-12,,\nSTANDING,2024-06-13,,\n",
        "expected_tests.csv": "resource_id,test_date,delivered_mw\nSTEADY,2024-06-10,10\nSTANDING,2024-06-13,5\n",
    }
    result = forecast(write_files(tmp_path, files), through="2024-06")
    assert totals_of(result, "CACC") == dict.fromkeys(["STEADY", "WEAK", "STANDING"], (-20 * 900,) * 2)
    assert "untested_resource" not in [each.code for each in result.warnings]
    counted, uncounted = result.supposed
    assert counted.endswith("same day: STEADY on 2024-06-10, WEAK on 2024-06-11.")
    assert uncounted.endswith("delivered: DR on 2024-06-12.")
