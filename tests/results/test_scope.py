"""What is declared of each table, and one participant's view of a small market."""

import json
import lzma
import re
from decimal import Decimal

import pytest

from capsettle import Warehouse
from capsettle.ledger import open_ledger
from capsettle.project import model_files
from capsettle.results import scope_of
from capsettle.results.declarations import Declaration, finding_scopes, table_scopes
from capsettle.trace import Step
from capsettle.trace.declarations import step_kinds
from capsettle.trace.own_view import own_view
from tests.results.outputs import page_data, text_of
from tests.statements.test_upgrading import FORMAT_2
from tests.support.commands import invoke, rows, tamper
from tests.support.warehouses import write_files

OFFERS = "delivery_point,first_date,last_date,first_hour,last_hour,quantity_mw,price\n"
MARKET = {
    "resources.csv": "resource_id,participant_id,zone,resource_type\n"
    "U1,ACME,West,generation\nU2,BOLT,West,generation\n",
    "obligations.csv": "obligation_period,resource_id,cleared_ucap_mw,price\n"
    "2024-summer,U1,10,100\n2024-summer,U2,20,100\n",
    "standing_offers.csv": OFFERS
    + "U1,2024-05-01,2024-10-31,1,24,10,45\nU2,2024-05-01,2024-10-31,1,24,20,45\n",
}
# May 2024 has 22 business days.
ACME, BOLT = 22 * 10 * 100, 22 * 20 * 100
PAYOUTS = {
    "contributors.csv": "meter_id,first_date,resource_id\nM,2024-05-01,U2\n",
    "contributor_terms.csv": "meter_id,first_date,customer_id,nominated_mw,revenue_share\nM,2024-05-01,ANN,3,1\n",
}


def settled(folder, files):
    warehouse = folder / "warehouse.duckdb"
    invoke(warehouse, "run", write_files(folder / "extracts", {**MARKET, **files}), "--through", "2024-05")
    return warehouse


def seen_by(participant, warehouse, columns, table):
    with open_ledger(warehouse) as connection:
        own = scope_of(connection, None, participant).rows_of(connection, table)
        return connection.execute(f"select {columns} from ({own}) order by all").fetchall()


@pytest.fixture(scope="module")
def stored_columns(demo_folder):
    query = "select table_schema || '.' || table_name, list(column_name) from information_schema.columns group by all"
    return dict(rows(demo_folder / "warehouse.duckdb", query))


def test_every_mart_variable_and_charge_declares_its_scope(stored_columns):
    tables = {name for name in stored_columns if name.startswith(("marts.", "variables.", "charges."))}
    tables |= {f"marts.{name}" for name, path in model_files().items() if path.match("auction/marts/*")}
    assert tables - table_scopes().keys() == set()


@pytest.mark.slow
def test_every_declaration_fits_its_table(demo_copy):
    warehouse = demo_copy / "warehouse.duckdb"
    invoke(warehouse, "auction", demo_copy / "sample-extracts")
    query = "select table_schema || '.' || table_name, list(column_name) from information_schema.columns group by all"
    columns = dict(rows(warehouse, query))
    declared = [(table, scope) for table, scope in table_scopes().items() if table in columns]
    with open_ledger(warehouse) as connection:
        scope = scope_of(connection, None, "MOONBEAM_POWER")
        for table, each in [*declared, *(("marts.findings", each) for each in finding_scopes().values())]:
            declaration = Declaration.of(each)
            assert declaration.cells.keys() <= set(columns[table]), table
            # Without `earlier_rows` to fall back on, it raises if its SQL names what is not there.
            scope._select(connection, table, declaration)


def test_an_input_that_is_not_tied_to_its_steps_owner_is_public_or_totalled():
    owners = "participant_id|resource_id|delivery_point|meter_id|line_id|buyout_id|start_id|claim_id"
    untied = {
        (kind.name, each.kind)
        for kind in step_kinds().values()
        for each in kind.inputs
        if not re.search(rf"input\.({owners}) = step\.", each.condition)
        and table_scopes()[step_kinds()[each.kind].table] != "public"
        and not (kind.scope and each.kind in kind.scope.totals)
    }
    # The price is that of the step's own location, and the tier is of the schedule that its own terms name.
    assert {child for _, child in untied} == {"emp", "tier"}


def step(kind, name, value, *inputs):
    return Step(name, kind, name, value, "$", None, None, None, f"{name}.csv line 2", list(inputs))


@pytest.mark.parametrize(
    ("parent", "child"),
    [
        ("capacity_cost", "other_line"),
        ("class_b_cost", "other_line"),
        ("husa", "market_amount"),
        ("husa", "shared_line"),
        ("hour_withdrawals", "withdrawal"),
        ("non_hourly_total", "shared_line"),
        ("adjusted_guarantee", "earlier_import"),
        ("adjusted_profit", "mqsw"),
    ],
)
def test_the_kinds_of_step_that_earlier_releases_issued_are_totalled(parent, child):
    """Issued steps never change, so these kinds must keep their names."""
    parts = step(child, "ACME", "1.25"), step(child, "BOLT", "-3.00")
    issued = step("root", "Line", "1", step("group_member", "Group", None), step(parent, "All", "1", *parts))
    [total] = own_view(issued).inputs[1].inputs
    assert (total.value, total.origin) == ("-1.75", None)
    assert total.name not in ("ACME", "BOLT")


def test_a_pool_of_one_participant_keeps_its_detail():
    alone = step("adjusted_profit", "OP", "1", step("mqsw", "MQSW of ACME", "1"))
    assert own_view(alone).as_json() == alone.as_json()


@pytest.mark.parametrize(
    ("name", "keeps_origin"),
    [("Clearing price", True), ("Price of transfer T", False), ("Cleared UCAP", True), ("Transfer T", False)],
)
def test_a_transfers_price_has_no_origin_by_its_name_of_today_or_of_earlier_releases(name, keeps_origin):
    assert bool(own_view(step("movement_price", name, "1")).origin) == keeps_origin


def test_an_undeclared_table_is_refused_or_left_out(demo_copy):
    warehouse, out = demo_copy / "warehouse.duckdb", demo_copy / "out"
    tamper(warehouse, "create table marts.notes as select 'MOONBEAM_POWER' as participant_id")
    export = ["export", out, "--period", "2024-05", "--participant", "MOONBEAM_POWER"]
    for table in ("notes", "ledger.trace_steps", "ledger.entries", "ledger.lost_entries", "raw.files"):
        assert "undeclared_table" in invoke(
            warehouse, *export, "--table", "swings", "--table", table, status=2
        )
    assert not out.exists()
    assert "Left out 1 table in marts" in invoke(warehouse, *export)
    assert not (out / "notes.csv").exists()
    assert Warehouse(warehouse).export(out, tables="notes") == {"notes.csv": 1}


@pytest.mark.slow
def test_a_loads_uplift_is_explained_by_totals(tmp_path):
    loads = "participant_id,delivery_point,billing_period,load_class,aqew_mwh\nTOWN,L1,2024-05,b,1000\n"
    warehouse = settled(tmp_path, {"loads.csv": loads})
    explain = ["explain", "--resource", "L1", "--charge", "CAU", "--period", "2024-05"]
    assert "CAAP of U2" in invoke(warehouse, *explain)
    printed = invoke(warehouse, *explain, "--participant", "TOWN")
    assert f"The whole market's capacity lines = ${ACME + BOLT:,}.00" in printed
    assert "U2" not in printed + str(
        json.loads(invoke(warehouse, *explain, "--participant", "TOWN", "--json"))
    )


@pytest.mark.slow
def test_a_rivals_offer_price_that_sets_no_market_price_is_withheld(tmp_path):
    auction = {
        "qualification_requests.csv": "obligation_period,resource_id,icap_mw,derate_factor\n"
        "2024-summer,U1,10,1\n2024-summer,U2,20,1\n",
        "auction_parameters.csv": "obligation_period,target_mw,reference_price,max_price\n"
        "2024-summer,100,565.40,712.50\n",
        "auction_offers.csv": "resource_id,obligation_period,offer_id,quantity_mw,price\n"
        "U1,2024-summer,A,10,50\nU2,2024-summer,A,20,123.45\n",
        "auction_limits.csv": "obligation_period,area,max_mw\n2024-summer,West,500\n",
    }
    warehouse = tmp_path / "warehouse.duckdb"
    invoke(warehouse, "auction", write_files(tmp_path / "extracts", {**MARKET, **auction}))
    invoke(warehouse, "export", tmp_path / "out", "--participant", "ACME")
    assert "123.45" not in text_of(tmp_path / "out")
    limits = "area, cleared_mw, dearest_accepted_price", "marts.auction_limit_results"
    assert seen_by("ACME", warehouse, *limits) == [("West", 30, None)]
    assert seen_by(None, warehouse, *limits) == [("West", 30, Decimal("123.45"))]


@pytest.mark.slow
@pytest.mark.lengthy
def test_what_was_issued_to_a_resources_former_holder_stays_with_that_one(tmp_path):
    warehouse = settled(tmp_path, PAYOUTS)
    invoke(warehouse, "issue", "2024-05")
    sold = {
        "resources.csv": MARKET["resources.csv"].replace("BOLT", "CORE"),
        "contributor_terms.csv": PAYOUTS["contributor_terms.csv"].replace("ANN", "CYRIL"),
    }
    settled(tmp_path, sold)
    for participant, others in [("BOLT", ["CORE", "CYRIL"]), ("CORE", ["BOLT", "ANN"])]:
        out = tmp_path / participant
        invoke(warehouse, "export", out, "--participant", participant)
        invoke(warehouse, "export", out, "--participant", participant, "--customers")
        invoke(warehouse, "report", out / "report.html", "--participant", participant)
        assert [name for name in others if name in text_of(out)] == []
    totals = page_data(tmp_path / "BOLT" / "report.html")["totals"]
    assert [(each["book"], Decimal(each["amount"])) for each in totals] == [
        ("issued", BOLT),
        ("moved", -BOLT),
    ]
    assert seen_by("BOLT", warehouse, "amount", "marts.statement_lines") == [(BOLT,)]
    payouts = "customer_id, amount, adjustment", "marts.contributor_payouts"
    assert seen_by("BOLT", warehouse, *payouts) == [("ANN", 0, -BOLT)]
    assert seen_by("CORE", warehouse, *payouts) == [("CYRIL", BOLT, BOLT)]
    adjustments = "customer_id, adjustment", "marts.customer_adjustments"
    assert seen_by("BOLT", warehouse, *adjustments) == [("ANN", -BOLT)]
    assert seen_by("CORE", warehouse, *adjustments) == [("CYRIL", BOLT)]


@pytest.mark.slow
def test_anothers_missing_data_does_not_make_a_month_incomplete(tmp_path):
    warehouse = settled(tmp_path, {"standing_offers.csv": OFFERS + "U1,2024-05-01,2024-10-31,1,24,10,45\n"})
    for participant, is_complete in [("ACME", True), ("BOLT", False), (None, False)]:
        assert seen_by(participant, warehouse, "is_complete", "marts.billing_periods") == [(is_complete,)]


@pytest.mark.slow
@pytest.mark.lengthy
def test_a_payouts_adjustment_counts_from_the_version_that_its_statement_does(tmp_path):
    warehouse = settled(tmp_path, PAYOUTS)
    invoke(warehouse, "issue", "2024-05")
    for price in (110, 120):
        settled(tmp_path, {"obligations.csv": MARKET["obligations.csv"].replace(",100", f",{price}")})
        invoke(warehouse, "issue", "2024-05")
    query = "select amount, previous_amount from marts.contributor_payouts where customer_id = 'ANN'"
    assert rows(warehouse, query) == [(22 * 20 * 120, 22 * 20 * 110)]
    # As when version 2 was lost while version 3 was issued.
    tamper(warehouse, "update ledger.statements set previous_version = 1 where version = 3")
    assert rows(warehouse, query) == [(22 * 20 * 120, BOLT)]
    # And then version 1 as well.
    for table in ("statements", "statement_payouts"):
        tamper(warehouse, f"delete from ledger.{table} where version = 1")
    assert rows(warehouse, query) == [(22 * 20 * 120, None)]


@pytest.mark.slow
def test_a_finding_with_no_resource_is_shown_to_those_whom_it_concerns(tmp_path):
    files = {
        "resources.csv": MARKET["resources.csv"] + "U3,TOWN,West,generation\n",
        "loads.csv": "participant_id,delivery_point,billing_period,load_class,aqew_mwh\nTOWN,L,2024-05,b,0\n",
        "energy_offers.csv": "delivery_point,trading_date,hour_ending,stage,quantity_mw,price\n"
        "U2,2042-05-30,1,day_ahead,1,5\nU1,2042-05-30,1,day_ahead,1,5\nU2,2044-05-30,1,day_ahead,1,5\n"
        "U01,2024-05-30,1,day_ahead,1,5\n",
    }
    warehouse = settled(tmp_path, files)

    def seen(participant):
        found = seen_by(participant, warehouse, "severity, code, value", "marts.findings")
        return [(code, value) for severity, code, value in found if severity == "warning"]

    shared, lone = ("unshared_uplift", None), ("lone_date", "2042-05-30")
    assert seen("TOWN") == [shared]
    assert seen("ACME") == [lone, ("similar_name", "U01"), shared]
    assert seen("BOLT") == [lone, ("lone_date", "2044-05-30"), shared]


def test_a_lone_dates_scope_reads_every_column_that_can_hold_one():
    dated = re.findall(r"\('(\w+)', '(\w+)'\)", model_files()["stg_extract_days"].read_text(encoding="utf-8"))
    read = re.findall(r"(\w+)::varchar from \$\{raw\.(\w+)", finding_scopes()["lone_date"]["rows"])
    assert dated
    assert dated == [(extract, column) for column, extract in read]


def test_a_warehouse_of_the_last_release_is_narrowed_before_any_migration(tmp_path):
    warehouse, out = tmp_path / "warehouse.duckdb", tmp_path / "out"
    warehouse.write_bytes(lzma.decompress((FORMAT_2 / "warehouse.xz").read_bytes()))
    [(holder,)] = rows(warehouse, "select participant_id from raw.resources")
    whole = Warehouse(warehouse).export(out)
    own = Warehouse(warehouse).export(out, participant=holder)
    assert own.keys() == whole.keys()
    assert own["contributor_payouts.csv"] == whole["contributor_payouts.csv"] > 0

    # Its payouts name no participant, so a month that was issued to another is withheld.
    tamper(warehouse, "update ledger.statement_lines set participant_id = 'FORMER' where version = 1")
    assert seen_by(holder, warehouse, "customer_id", "marts.contributor_payouts") == []


@pytest.mark.slow
@pytest.mark.lengthy
def test_a_users_project_declares_its_own_models(tmp_path):
    project = write_files(tmp_path / "project", {"dbt_project.yml": "name: mine\nprofile: capsettle\n"})
    lines = "select participant_id as owner, amount, 'x' as secret from {{ ref('capsettle', 'settlement_lines') }}"
    declarations = """models:
      - {name: scoped, config: {meta: {scope: {rows: owner = $participant, blank: [secret]}}}}
      - {name: misspelt, config: {meta: {scope: {rows: owner = $participant, blank: [secrte]}}}}
    """
    models = dict.fromkeys(["scoped.sql", "misspelt.sql", "plain.sql"], lines)
    write_files(project / "models", {**models, "_models.yml": declarations})
    warehouse, extracts = tmp_path / "warehouse.duckdb", write_files(tmp_path / "extracts", MARKET)
    invoke(warehouse, "run", extracts, "--through", "2024-05", "--project", project)
    assert seen_by("ACME", warehouse, "*", "mine.scoped") == [("ACME", ACME, None)]
    export = ["export", tmp_path / "out", "--participant", "ACME", "--table"]
    assert "no column secrte" in invoke(warehouse, *export, "mine.misspelt", status=2)
    assert "undeclared_table" in invoke(warehouse, *export, "mine.plain", status=2)
