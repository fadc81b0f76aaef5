"""The day before and the morning after a test, in a market at $90 a MW-day.

Business days from May to October 2024: 22, 20, 22, 21, 19 and 22, or 126. Each resource owes 10 MW, which earns
$900 a day. Every meter reads 20 MW, but in an activation. A shortfall noticed in June cuts the obligation from July 30.
"""

import csv
import json
import shutil
from datetime import date
from decimal import Decimal

import pytest

from capsettle import Refusal, Warehouse
from tests.support.commands import invoke, rows
from tests.support.tables import values_of
from tests.support.warehouses import write_files

DAY, EARLIER = date(2024, 6, 12), date(2024, 6, 5)
SEASON = 126 * 900
# What each meter curtails on those two days, in kW. None is a gap.
CURTAILED = {
    "GAP_A": {EARLIER: [5000] * 4, DAY: [6000, None, 5000, 6000]},
    "GAP_B": {EARLIER: [3000] * 4, DAY: [5000] * 4},
    "WEAK": {DAY: [8000] * 4},
    "GOOD": {DAY: [10000] * 4},
}
SCHEDULES = "delivery_point,trading_date,hour_ending,mw\n"
TESTS = "resource_id,test_date,notice_date\n"
CORRECTIONS = "meter_id,trading_date,hour_ending,kwh,quality\n"


def readings():
    for meter, events in CURTAILED.items():
        for day in map(date.fromisoformat, values_of("2024-04-15..2024-06-12")):
            cuts = dict(zip(range(17, 21), events.get(day, []), strict=False))
            for hour in range(12, 23):
                cut = cuts.get(hour, 0)
                yield (
                    f"{meter},{day},{hour},,missing\n"
                    if cut is None
                    else f"{meter},{day},{hour},{20000 - cut},\n"
                )


NAMES = ("GAP", "WEAK", "GOOD")
MARKET = {
    "resources.csv": "resource_id,participant_id,zone,resource_type\n"
    + "".join(f"{n},P,West,hdr_ci\n" for n in NAMES),
    "obligations.csv": "obligation_period,resource_id,cleared_ucap_mw,price\n"
    + "".join(f"2024-summer,{name},10,90\n" for name in NAMES),
    "energy_offers.csv": "delivery_point,trading_date,hour_ending,stage,quantity_mw,price\n"
    + "".join(
        f"{name},{day},{hour},{stage},10,500\n"
        for name in NAMES
        for day in values_of("2024-05-01..2024-06-12")
        for hour in range(13, 22)
        for stage in ("day_ahead", "real_time")
    ),
    "contributors.csv": "meter_id,first_date,resource_id\nGAP_A,2024-05-01,GAP\nGAP_B,2024-05-01,GAP\n"
    "GAP_NEW,2024-06-13,GAP\n",
    "contributor_terms.csv": "meter_id,first_date,customer_id,nominated_mw,revenue_share\n"
    "GAP_A,2024-05-01,C,5,0.5\nGAP_B,2024-05-01,C,5.5,0.5\nGAP_NEW,2024-06-13,C,2,0.5\n",
    "activations.csv": f"resource_id,trading_date,first_hour,last_hour,kind\nGAP,{EARLIER},17,20,market\n"
    + "".join(f"{name},{DAY},17,20,capacity_test\n" for name in NAMES),
    "dispatch_schedules.csv": SCHEDULES
    + "".join(f"GAP,{EARLIER},{hour},2\n" for hour in range(17, 21))
    + "".join(f"{name},{DAY},{hour},0\n" for name in NAMES for hour in range(17, 21)),
    # GOOD's test is only in activations.
    "capacity_tests.csv": f"{TESTS}GAP,{DAY},\nWEAK,{DAY},\n",
    "meter_readings.csv": "meter_id,trading_date,hour_ending,kwh,quality\n" + "".join(readings()),
}


@pytest.fixture(scope="module")
def settled(tmp_path_factory):
    folder = tmp_path_factory.mktemp("event")
    warehouse = Warehouse(folder / "warehouse.duckdb")
    warehouse.settle(write_files(folder / "extracts", MARKET))
    return warehouse, folder / "extracts"


@pytest.fixture(scope="module")
def review(settled):
    warehouse, extracts = settled
    before = warehouse.path.read_bytes()
    out = warehouse.path.parent
    found = warehouse.event(
        extracts, DAY, write_estimates=out / "estimates.csv", write_measurements=out / "sums"
    )
    assert warehouse.path.read_bytes() == before
    return found


def changed(tmp_path, **files):
    return write_files(tmp_path / "extracts", MARKET | {f"{name}.csv": text for name, text in files.items()})


def test_the_verdicts_come_with_most_at_stake_first(review):
    assert [(each.resource_id, each.outcome, each.test.delivered_mw) for each in review.resources] == [
        ("GAP", "failed", 0),
        ("WEAK", "failed", 8),
        ("GOOD", "passed", 10),
    ]
    assert (review.resources[2].season, review.resources[2].is_entered) == (None, False)


def test_what_a_test_costs_over_the_season(review):
    weak = review.resources[1]
    assert (weak.test.cut_date, weak.test.kept_mw, weak.test.pass_mw) == (date(2024, 7, 30), 8, 9)
    # June's payment, a fifth of May's and June's, and 2 MW from July 30.
    assert (weak.season.amount_if_passed, weak.season.test_cost) == (
        SEASON,
        20 * 900 + 42 * 180 + (2 + 62) * 180,
    )


def test_the_dollars_that_rest_on_a_gap(review):
    gap = review.resources[0]
    # CAIPA takes back May and June. That leaves July's 20 days before the forfeit, less the capacity charge.
    assert gap.season.amount == 20 * 900 - 20 * 900
    assert [(each.meter_id, each.hour_ending, each.kwh) for each in review.estimates] == [
        ("GAP_A", 18, 14500)
    ]
    assert gap.test_with_estimates.delivered_mw == Decimal(6 + Decimal("5.5") + 5 + 6) / 4 + 5
    assert (gap.season.amount_with_estimates, gap.season.rests_on_gaps) == (
        SEASON,
        SEASON - gap.season.amount,
    )
    assert [(site.meter_id, site.hours_measured) for site in gap.sites] == [("GAP_A", 3), ("GAP_B", 4)]
    assert [hour.delivered_mwh for hour in gap.hours] == [11, None, 10, 11]


def test_each_resources_five_minute_sums_are_written_with_their_quality(review):
    [path] = [each for each in review.written if each.name == f"GAP_{DAY}.csv"]
    written = list(csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()))
    assert len(written) == (20 + 1) * 288
    for hour, kwh, quality in (("17", 14000 + 15000, "actual"), ("18", 15000, "missing")):
        own = [row for row in written if (row["trading_date"], row["hour_ending"]) == (str(DAY), hour)]
        assert (sum(Decimal(row["kwh"]) for row in own), {row["quality"] for row in own}) == (kwh, {quality})


@pytest.mark.slow
@pytest.mark.lengthy
def test_the_written_estimates_give_a_forecast_what_the_page_said(review, tmp_path):
    extracts = changed(tmp_path)
    warehouse = Warehouse(tmp_path / "absent.duckdb")

    def nets():
        result = warehouse.forecast(extracts)
        assert result.supposed[0].endswith(f"GAP on {DAY}, WEAK on {DAY}.")
        return [
            sum(each.amount for each in result.totals if each.resource_id == name) for name in ("GAP", "WEAK")
        ]

    assert nets() == [each.season.amount for each in review.resources[:2]]
    estimates = shutil.copy(review.written[0], extracts / "meter_readings_estimates.csv")
    assert nets() == [each.season.amount_with_estimates for each in review.resources[:2]]
    with pytest.raises(Refusal, match="its rows would be lost"):
        warehouse.event(extracts, DAY, write_estimates=estimates)


def test_no_settlement_counts_a_test_without_its_notice(settled):
    assert rows(
        settled[0].path, "select distinct charge from marts.settlement_lines where charge <> 'CAAC'"
    ) == [("CAAP",)]


def test_the_day_before(settled):
    warehouse, extracts = settled
    preview = warehouse.before_event(extracts, date(2024, 6, 13), 17, 20, resources="GAP")
    [gap] = preview.resources
    assert (gap.cco_mw, gap.pass_mw, gap.shortfall_mw) == (10, 9, 9)
    assert {tuple(vars(hour).values())[1:] for hour in gap.baseline} == {(40, 32, 48)}
    # GAP_A's second event is the mean of its three complete hours.
    last = Decimal("5.666667")
    assert (gap.worst_mw, gap.median_mw, gap.last_mw) == (5 + 3, Decimal("5.333334") + 4, last + 5)
    assert [(site.meter_id, site.baseline[0].highest_baseline_mwh) for site in gap.sites] == [
        ("GAP_B", 24),
        ("GAP_A", 24),
    ]
    assert [(site.meter_id, site.nominated_mw) for site in gap.sites_without_history] == [("GAP_NEW", 2)]


@pytest.mark.slow
@pytest.mark.lengthy
def test_the_answers_are_the_same_with_no_warehouse_or_a_stale_one(settled, review, tmp_path):
    extracts, warehouse = changed(tmp_path), Warehouse(tmp_path / "warehouse.duckdb")
    ahead = settled[0].before_event(settled[1], DAY, 17, 20)
    assert [site.events for site in ahead.resources[0].sites] == [1, 1]
    for _ in ("none", "stale"):
        assert warehouse.event(extracts, DAY).resources == review.resources
        assert warehouse.before_event(extracts, DAY, 17, 20) == ahead
        older = "".join(
            line for line in MARKET["meter_readings.csv"].splitlines(True) if "2024-06-1" not in line
        )
        warehouse.settle(changed(tmp_path, meter_readings=older), through="2024-05")
        changed(tmp_path)


def test_the_page_has_the_verdict_and_dollars_then_the_sites_then_what_to_mend(settled):
    page = " ".join(invoke(settled[0].path, "event", settled[1], DAY, "--resource", "GAP").split())
    parts = [
        "FAILED (provisional) GAP",
        "the whole test counts as 0 MW",
        "forfeited from 2024-07-30",
        "rests on the gaps: with the estimates it passes at 10.625 MW, and 2024-summer nets $113,400.00",
        "GAP_A 5.000 20.000 14.333 5.667 113 only 3 of 4 hours measured",
        "To mend",
        "GAP_A gap 2024-06-12 hour 18 activation 20,000.0 14,500.0",
    ]
    assert sorted(parts, key=page.index) == parts
    assert "WEAK" not in page


def test_json_keeps_decimals_exact(settled):
    printed = invoke(settled[0].path, "event", settled[1], EARLIER, "--json")
    [gap] = json.loads(printed[printed.index("{") :])["resources"]
    assert (gap["outcome"], gap["amount"], gap["hours"][0]["asked_mw"]) == ("followed", "0.00", "8.000")


@pytest.mark.slow
def test_what_is_not_in_yet_is_said_and_never_judged(tmp_path):
    tomorrow = "GAP,2024-06-13,17,20,dispatch_test\nWEAK,2024-06-11,17,20,emergency\n"
    extracts = changed(tmp_path, activations=MARKET["activations.csv"] + tomorrow)
    warehouse = Warehouse(tmp_path / "warehouse.duckdb")

    unread = warehouse.event(extracts, date(2024, 6, 13))
    assert ([each.outcome for each in unread.resources], unread.estimates) == (["unread"], [])
    page = " ".join(invoke(warehouse.path, "event", extracts, "2024-06-11").split())
    assert "NOT JUDGED WEAK" in page
    assert "no row in dispatch_schedules for hours 17-20. Its dollars are not known yet" in page
    assert "error missing_schedule" in page


@pytest.mark.slow
def test_an_estimate_that_a_correction_would_beat_is_not_written(tmp_path):
    extracts = changed(tmp_path, meter_corrections=f"{CORRECTIONS}GOOD,{DAY},18,,missing\n")
    options = ("--resource", "GOOD", "--write-estimates", tmp_path / "out.csv")
    page = " ".join(invoke(tmp_path / "warehouse.duckdb", "event", extracts, DAY, *options).split())
    assert "with the estimates it passes at 10.000 MW" in page
    assert "meter_corrections.csv line 2 removes GOOD's reading" in page
    assert not (tmp_path / "out.csv").exists()


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["2024-06-13"], "The nearest: 2024-06-05, 2024-06-12"),
        ([EARLIER, "--resource", "WEAK"], "no activation or test of WEAK on 2024-06-05"),
        ([DAY, "--resource", "weak"], "Name one such as WEAK"),
        ([DAY, "--hours", "20-17"], "no hours of a day"),
        ([DAY, "--hours", "5pm"], "such as 17-20"),
        ([DAY, "--write-estimates", "out.xlsx"], "End its name in .csv"),
        pytest.param(
            ["2024-11-05", "--hours", "17-20"], "has an obligation on 2024-11-05", marks=pytest.mark.slow
        ),
    ],
)
def test_a_faulty_call_is_refused(settled, arguments, words):
    assert words in invoke(settled[0].path, "event", settled[1], *arguments, status=2)


@pytest.mark.slow
def test_input_that_a_run_refuses_is_refused(tmp_path):
    extracts = changed(tmp_path, activations=MARKET["activations.csv"].replace("WEAK", "WAEK"))
    with pytest.raises(Refusal, match=r"activations.csv, line 4.*WAEK"):
        Warehouse(tmp_path / "warehouse.duckdb").event(extracts, DAY)


def without(text, *days):
    return "".join(line for line in text.splitlines(True) if not any(f",{day}," in line for day in days))


@pytest.mark.slow
def test_late_bids_are_named_and_the_season_rests_on_the_same_baseline(tmp_path):
    late = without(MARKET["energy_offers.csv"], *values_of("2024-05-29..2024-06-12"))
    review = Warehouse(tmp_path / "none.duckdb").event(
        changed(tmp_path, energy_offers=late), DAY, resources="WEAK"
    )
    [weak] = review.resources
    assert (weak.no_bids_since, weak.test.delivered_mw) == (date(2024, 5, 29), 8)
    assert weak.season.test_cost == 20 * 900 + 42 * 180 + (2 + 62) * 180


@pytest.mark.slow
def test_a_test_that_has_not_been_read_is_not_priced_nor_is_a_gap_without_its_bid(tmp_path):
    extracts = changed(
        tmp_path,
        meter_readings=without(MARKET["meter_readings.csv"], DAY).replace(f"GAP_B,{EARLIER},18,17000,\n", ""),
        energy_offers=without(MARKET["energy_offers.csv"], EARLIER),
    )
    warehouse = Warehouse(tmp_path / "none.duckdb")
    assert {(each.outcome, each.test, each.season) for each in warehouse.event(extracts, DAY).resources} == {
        ("unread", None, None)
    }
    page = " ".join(invoke(warehouse.path, "event", extracts, EARLIER).split())
    assert "Its dollars are not known yet. Nor is what rests on the gaps." in page
    assert "Add the day's real-time bids for GAP." in page


def test_an_earlier_test_without_its_notice_counts_in_a_later_event(settled):
    [weak] = settled[0].before_event(settled[1], date(2024, 7, 30), 17, 20, resources="WEAK").resources
    assert weak.cco_mw == 8


def test_estimates_that_may_have_been_reviewed_are_not_overwritten(settled, tmp_path):
    file = write_files(tmp_path, {"mine.csv": "reviewed"}) / "mine.csv"
    with pytest.raises(Refusal, match="delete this one"):
        settled[0].event(settled[1], DAY, resources="GAP", write_estimates=file)
    assert file.read_text(encoding="utf-8") == "reviewed"
