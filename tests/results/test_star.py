from decimal import Decimal

import pytest

from capsettle.project import charge_catalogue, declared, declared_models
from tests.support.commands import rows


def test_every_line_joins_one_row_of_each_dimension(demo):
    star = """marts.fact_lines as lines
        join marts.dim_dates as dates on lines.posting_date = dates.trading_date
            and lines.billing_period = dates.billing_period
        join marts.dim_resources using (resource_id)
        join marts.dim_participants as holders on lines.participant_id = holders.participant_id
        join marts.dim_charges using (charge)
        join marts.dim_rule_sets using (rule_set)"""
    total = "select count(*), sum(abs(amount)) from {}"
    assert rows(demo, total.format(star)) == rows(demo, total.format("marts.settlement_lines"))


def test_charges_are_in_the_catalogues_order(demo):
    listed = [(row["charge"],) for row in charge_catalogue()]
    assert rows(demo, "select charge from marts.dim_charges order by sort_order") == listed


@pytest.mark.parametrize(
    "summary",
    [
        "amount) from marts.monthly_summary",
        "amount) from marts.season_summary",
        "gross_amount + other_paid_amount + collected_amount) from marts.season_summary",
    ],
)
def test_summaries_add_up_to_the_lines(demo, summary):
    query = "select participant_id, resource_id, sum({} group by all order by all"
    assert rows(demo, query.format(summary)) == rows(
        demo, query.format("amount) from marts.settlement_lines")
    )


def test_a_day_on_outage_is_short_in_every_hour(demo):
    query = """select least_available_mw, short_hours, obligation_mwh = 9 * cco_mw, shortfall_mwh = 9 * cco_mw
        from marts.resource_availability where resource_id = 'CEDAR_GAS' and trading_date = '2024-08-13'"""
    assert rows(demo, query) == [(0, 9, True, True)]


@pytest.mark.parametrize("charge", ["caact", "cact"])
def test_a_seasons_last_position_is_its_true_up(demo, charge):
    """The view and the charge each hold the formula, so an amendment must change both."""
    settled = rows(demo, f"select resource_id, billing_period, amount from charges.{charge} order by all")
    assert any(amount for *_, amount in settled)
    query = f"select resource_id, billing_period, {charge}_amount from marts.true_up_positions where is_final"
    assert rows(demo, f"{query} order by all") == settled


def position(warehouse, resource, month, columns):
    query = f"select {columns} from marts.true_up_positions where resource_id = ? and billing_period = ?"
    [row] = rows(warehouse, query, resource, month)
    return row


# CEDAR_GAS is out for 10 days of August, at a CNPF of 2. On other days it offers its CICAP, 84.5 MW ÷ 0.9.
OUTAGE = 10 * Decimal("84.5") * Decimal("367.41") * 2
SPARE_DAY = (Decimal("93.889") - Decimal("84.5")) * Decimal("367.41")


@pytest.mark.parametrize(
    ("month", "owed", "days_by_cnpf", "true_up"),
    [
        ("2024-07", 0, 22 + 30 + 44, "0"),
        ("2024-08", OUTAGE, 22 + 30 + 44 + 22, "407054.27"),
        ("2024-10", OUTAGE, 22 + 30 + 44 + 22 + 38 + 22, "614031.02"),
    ],
)
def test_caact_so_far_is_the_lesser_of_what_is_owed_and_earned(demo, month, owed, days_by_cnpf, true_up):
    assert position(demo, "CEDAR_GAS", month, "owed_amount, earned_amount, caact_amount") == (
        owed,
        round(SPARE_DAY * days_by_cnpf, 2),
        Decimal(true_up),
    )


def test_a_new_season_owes_and_has_earned_nothing_from_the_last(demo):
    earned = (100 - 90) * Decimal("146.96") * 20
    assert position(demo, "CEDAR_GAS", "2024-11", "owed_amount, earned_amount") == (0, earned)


@pytest.mark.parametrize(
    ("month", "days_after_cut", "mw_days_short"),
    [("2025-01", 22, 0), ("2025-02", 22 + 19, 172), ("2025-04", 22 + 19 + 21 + 20, 664)],
)
def test_cact_so_far_is_what_the_charges_exceed_the_payments_by(demo, month, days_after_cut, mw_days_short):
    """PLOVER_IMPORT is paid for 38 MW on 40 days and then for 18, and owes 1.5 × 20 MW on every day."""
    price = Decimal("146.96")
    assert position(demo, "PLOVER_IMPORT", month, "gross_amount, charges_amount, cact_amount") == (
        (38 * 40 + 18 * days_after_cut) * price,
        -30 * (40 + days_after_cut) * price,
        mw_days_short * price,
    )


def test_descriptions_are_stored_as_comments(demo):
    public = "table_schema in ('marts', 'variables', 'charges')"
    assert rows(demo, f"from information_schema.tables where {public} and table_comment is null") == []
    assert rows(demo, f"from information_schema.columns where {public} and column_comment is null") == []
    query = "select comment from duckdb_columns() where (schema_name, table_name, column_name) = (?, ?, ?)"
    assert rows(demo, query, "raw", "resources", "resource_id") == [("The resource's name.",)]
    assert rows(demo, query, "marts", "dim_dates", "month_number") == [("January is 1.",)]


def test_every_mart_is_in_an_exposure():
    exposed = {ref for _, each in declared("exposures", "models") for ref in each["depends_on"]}
    marts = [each["name"] for path, each in declared("models", "models") if "marts" in path.parts[-3:]]
    assert {f"ref('{name}')" for name in marts if declared_models()[name].get("columns")} <= exposed
