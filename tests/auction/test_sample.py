"""The sample from its auction through to settlement, in one folder and one warehouse."""

import shutil
from decimal import ROUND_DOWN, Decimal

import pytest

from capsettle.sample import write_sample
from tests.support.commands import invoke, rows

SETTLED = "select * from marts.settlement_lines order by line_id"
PAYMENTS = "select line_id, amount from marts.settlement_lines where charge in ('CAAP', 'CABOC') order by all"
OWN_FINDINGS = """from marts.findings
where billing_period {} '(auction|.*summer|.*winter)' and code <> 'stale_auction' order by all"""


@pytest.fixture(scope="module")
def stages(demo_folder, tmp_path_factory):
    """The warehouse after the demo, after the auction, and after settling what the auction wrote."""
    folder = shutil.copytree(demo_folder, tmp_path_factory.mktemp("year") / "demo")
    warehouse, extracts = folder / "warehouse.duckdb", folder / "sample-extracts"
    (extracts / "qualification_requests_later.csv").write_text(
        "obligation_period,resource_id,icap_mw,derate_factor\n"
        "2025-summer,CATNAP_WEST,40,\n2025-winter,TAMARACK_BIOMASS,40,1\n2026-winter,TAMARACK_BIOMASS,40,1\n"
    )
    invoke(warehouse, "auction", extracts, "--write-obligations", extracts)
    cleared = shutil.copy(warehouse, folder / "cleared.duckdb")
    invoke(warehouse, "run", extracts)
    return demo_folder / "warehouse.duckdb", cleared, warehouse


def test_the_auction_gives_the_samples_obligations_at_the_published_prices(stages):
    demo, cleared, _ = stages
    query = "select obligation_period, resource_id, cleared_ucap_mw, is_contingent from {} order by all"
    assert rows(cleared, query.format("marts.auction_awards")) == rows(demo, query.format("raw.obligations"))
    assert rows(
        cleared, "select distinct obligation_period, price from marts.auction_awards order by all"
    ) == [
        ("2024-summer", Decimal("367.41")),
        ("2024-winter", Decimal("146.96")),
    ]
    assert rows(cleared, "select transfer_id from marts.transfer_decisions where is_approved") == rows(
        demo, "select transfer_id from raw.transfers order by all"
    )


def test_what_the_auction_wrote_settles_to_the_same_payments(stages):
    demo, _, settled = stages
    assert rows(settled, "select count(*) from raw.obligations where cleared_icap_mw is null") == [(0,)]
    assert rows(settled, PAYMENTS) == rows(demo, PAYMENTS) != []
    assert rows(settled, "select max(billing_period) from charges.cact") == [("2025-04",)]


def test_each_command_leaves_the_others_tables_and_findings_alone(stages):
    demo, cleared, settled = stages
    assert (
        rows(demo, "from duckdb_tables() where schema_name like '%auction%' or table_name like 'auction%'")
        == []
    )
    for query in (SETTLED, "from reference.calendar order by all", OWN_FINDINGS.format("!~")):
        assert rows(cleared, query) == rows(demo, query) != []
    for query in ("from marts.auction_awards", "from raw_auction.files", OWN_FINDINGS.format("~")):
        assert rows(settled, query) == rows(cleared, query) != []


def test_the_auctions_warnings_hold_back_no_statement(stages, tmp_path):
    warehouse = shutil.copy(stages[1], tmp_path / "warehouse.duckdb")
    assert ("offer_rejected",) in rows(
        warehouse, "select code from marts.findings where severity = 'warning'"
    )
    invoke(warehouse, "issue", "2024-05")
    assert rows(warehouse, "select has_accepted_warnings from ledger.statements") == [(False,)]


def test_a_settled_test_sets_the_paf_of_the_next_season_that_it_precedes(stages):
    demo, cleared, _ = stages
    [(delivered, promised)] = rows(
        demo,
        "select delivered_mw, cicap_mw from variables.test_results "
        "where resource_id = 'TAMARACK_BIOMASS' and obligation_period = '2024-winter'",
    )
    query = "select obligation_period, ucap_mw from marts.qualified_capacity where obligation_period > '2025'"
    assert rows(cleared, query) == [
        ("2025-summer", 40 * Decimal("0.75")),  # It delivered 70%.
        ("2025-winter", 40),  # The winter of 2024-25 had not ended.
        ("2026-winter", (40 * delivered / promised).quantize(Decimal("0.1"), ROUND_DOWN)),
    ]
    assert Decimal("0.75") < delivered / promised < Decimal("0.95")


def test_a_paf_applies_in_the_sample_of_2026_alone_which_clears_to_its_obligations_too(stages, tmp_path):
    write_sample(tmp_path / "extracts", year=2026)
    warehouse = tmp_path / "warehouse.duckdb"
    invoke(warehouse, "auction", tmp_path / "extracts")

    query = "select obligation_period, resource_id, cleared_ucap_mw from {} order by all"
    assert rows(warehouse, query.format("marts.auction_awards")) == rows(
        warehouse, query.format("raw_auction.obligations")
    )
    assert rows(warehouse, "select price from marts.auction_results order by obligation_period") == [
        (Decimal("645.24"),),
        (Decimal("725.31"),),
    ]
    lowered = (
        "select distinct resource_id from marts.qualified_capacity where paf < 1 and obligation_period ^@ ?"
    )
    assert rows(warehouse, lowered, "2026") == [("KILN_CEMENT",)]
    assert rows(stages[1], lowered, "2024") == []
