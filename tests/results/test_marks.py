"""No output for one participant has the mark of the other, and the same output for the whole market has."""

import json
import re
from datetime import date
from decimal import Decimal

import pytest

from capsettle import Warehouse, render
from capsettle.pipeline import loading
from capsettle.project import declared_models, meta_of, model_files
from capsettle.results.declarations import table_scopes
from capsettle.trace import explain_current
from tests.results.marked_market import CENTS, OWN, SHARED, marks_of, write_market
from tests.results.outputs import page_data, text_of
from tests.results.page_steps import lines_in, steps_in, tree_of
from tests.support.commands import invoke, rows
from tests.support.warehouses import write_files

pytestmark = pytest.mark.slow

RIVAL = marks_of("OMEGA")
AS_ALPHA = ("--participant", "ALPHA")
# Refusals and failed checks stop a run, so they are never published.
PUBLISHED_CODES = {"stale_auction"} | {
    name for name, path in model_files().items() if {"warnings", "notes"} & set(path.parts[-3:])
}


def found(text):
    return sorted({line[:200] for line in text.splitlines() if RIVAL.search(line)})


@pytest.fixture(scope="module")
def market(tmp_path_factory):
    """Cleared, issued and reconciled. Then a test and a customer are corrected, and October is no longer settled."""
    folder = tmp_path_factory.mktemp("marked")
    warehouse, extracts = folder / "warehouse.duckdb", write_market(folder / "extracts", OWN, SHARED)
    invoke(warehouse, "run", extracts, "--through", "2026-10")
    invoke(warehouse, "auction", extracts)
    for month in ("2026-05", "2026-07", "2026-10"):
        invoke(warehouse, "issue", month, "--accept-warnings", "--write", folder / "statements")
    write_market(extracts, {"capacity_tests": OWN["capacity_tests"].replace(",20,false", ",1,false")})
    write_market(extracts, {"contributor_terms": OWN["contributor_terms"].replace("_UNLISTED", "_RENAMED")})
    invoke(warehouse, "run", extracts, "--through", "2026-09")
    theirs = """select billing_period, participant_id, resource_id, charge, sum(amount) + 1 as amount
        from marts.settlement_lines where billing_period = '2026-05' and charge <> 'CAAC' group by all"""
    invoke(warehouse, "query", theirs, "-o", folder / "theirs.csv")
    # June's last days to file have passed, and July's are near.
    for name in CENTS:
        for day in ("01-JUN", "02-JUN", "31-JUL"):
            records = "".join(f"DP|1315|{each}-2026|0|0|-1|Z|{name}_GEN\n" for each in {"01-JUN", day})
            write_files(folder / "daily", {f"{name}_{day}.txt": records})
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(loading, "today", lambda: date(2026, 8, 28))
        invoke(warehouse, "reconcile", folder / "daily", folder / "theirs.csv", status=1)
    return warehouse


@pytest.fixture(scope="module")
def sparse_markets(tmp_path_factory):
    """For the findings that a whole market cannot have."""
    folder = tmp_path_factory.mktemp("sparse")
    own = {name: OWN[name] for name in ("resources", "generator_starts")}
    own["obligations"] = OWN["obligations"].replace("2026-summer", "2023-summer")
    extracts = write_market(folder / "early", own, {"interval_prices": SHARED["interval_prices"]})
    invoke(folder / "early.duckdb", "run", extracts, "--through", f"{max(date.today().year, 2026) + 1}-01")
    invoke(folder / "early.duckdb", "auction", extracts)

    own = {name: OWN[name] for name in ("resources", "qualification_requests", "standing_offers")}
    own["qualification_requests"] = re.sub("10,,(hydro|thermal)", "10,1,", own["qualification_requests"])
    extracts = write_market(folder / "unsettled", own, {"ontario_demand": SHARED["ontario_demand"]})
    invoke(folder / "unsettled.duckdb", "run", extracts)
    write_market(extracts, {"obligations": OWN["obligations"].replace(",20,", ",@,")})
    invoke(folder / "unsettled.duckdb", "auction", extracts)
    return [folder / "early.duckdb", folder / "unsettled.duckdb"]


@pytest.mark.lengthy
def test_every_kind_of_finding_is_provoked(market, sparse_markets):
    query = "select distinct code from marts.findings"
    provoked = {code for warehouse in (market, *sparse_markets) for (code,) in rows(warehouse, query)}
    assert PUBLISHED_CODES - provoked == set()
    # The reader's findings are not models.
    assert "extra_columns" in provoked - PUBLISHED_CODES


@pytest.mark.lengthy
def test_a_finding_with_no_resource_inherits_no_scope_by_resource(market, sparse_markets):
    query = "select distinct code from marts.findings where resource_id is null"
    codes = {code for warehouse in (market, *sparse_markets) for (code,) in rows(warehouse, query)}
    assert "unshared_uplift" in codes
    models = declared_models()
    assert {code for code in codes & models.keys() if "scope" not in meta_of(models[code])} == set()


def test_every_table_that_declares_a_scope(market, tmp_path):
    stored = rows(market, "select table_schema || '.' || table_name from information_schema.tables")
    tables = [name for (name,) in stored if name in table_scopes()]
    Warehouse(market).export(tmp_path, participant="ALPHA", tables=tables)
    assert {file.name: lines for file in tmp_path.iterdir() if (lines := found(text_of(file)))} == {}


@pytest.mark.lengthy
def test_the_findings_of_sparse_markets(sparse_markets, tmp_path):
    for warehouse in sparse_markets:
        Warehouse(warehouse).export(tmp_path, participant="ALPHA", tables="findings")
        assert found(text_of(tmp_path)) == []
        Warehouse(warehouse).export(tmp_path, tables="findings")
        assert found(text_of(tmp_path))


@pytest.mark.parametrize(
    "command",
    [
        ["export", "out", "--format", "csv"],
        ["export", "out", "--format", "parquet"],
        ["export", "out", "--format", "xlsx"],
        ["export", "out", "--customers", "--format", "xlsx"],
        ["export", "out", "--customers", "--format", "pdf"],
        ["report", "out/report.html"],
    ],
    ids=" ".join,
)
def test_exports_payout_statements_and_the_report(market, command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = invoke(market, *command, *AS_ALPHA) + text_of(tmp_path / "out")
    assert found(text) == []
    # A PDF names meters, and no resource.
    named = "M1" if "pdf" in command else "DR"
    assert f"ALPHA_{named}" in text

    invoke(market, *command)
    text = text_of(tmp_path / "out")
    assert f"OMEGA_{named}" in text
    assert "--customers" in command or RIVAL.search(text.replace("OMEGA", "")), "no price is found"


@pytest.mark.parametrize("options", [["--format", "ics"], ["--auction-reports"]], ids=" ".join)
def test_the_calendar_and_the_auctions_reports(market, options, tmp_path):
    text = invoke(market, "export", tmp_path / "own", *options, *AS_ALPHA) + text_of(tmp_path / "own")
    assert found(text) == []
    assert "ALPHA_GEN" in text

    invoke(market, "export", tmp_path / "all", *options)
    assert found(text_of(tmp_path / "all"))
    assert found("".join(map(text_of, (tmp_path / "all").glob("confidential/ALPHA")))) == []


def test_a_participant_keeps_each_finding_about_its_own_resources(market, tmp_path):
    invoke(market, "export", tmp_path, "--format", "parquet", "--table", "findings", *AS_ALPHA)
    own = f"read_parquet('{tmp_path / 'findings.parquet'}')"
    query = "select code, billing_period, resource_id from {} where resource_id like 'ALPHA%' order by all"
    assert rows(market, query.format(own)) == rows(market, query.format("marts.findings"))

    assert rows(market, f"select distinct code from {own} where accepted_reason is not null") == [
        ("missing_carc",)
    ]

    message = "select message from {} where code = 'meter_in_two_resources' and resource_id = 'ALPHA_DR'"
    words = "Meter MOVED_2 joins ALPHA_DR while it still contributes to {}, so it counts in both."
    assert rows(market, message.format(own)) == [(words.format("another resource"),)]
    assert rows(market, message.format("marts.findings")) == [(words.format("OMEGA_DR"),)]


def test_only_its_own_side_of_a_transfer_is_named(market, tmp_path):
    invoke(market, "export", tmp_path, "--format", "parquet", "--table", "transfer_decisions", *AS_ALPHA)
    query = "select transfer_id, from_resource_id, to_resource_id, mw from read_parquet(?) order by all"
    assert rows(market, query, str(tmp_path / "transfer_decisions.parquet")) == [
        ("R1", "ALPHA_GEN", None, 15),
        ("R2", None, "ALPHA_NEW", 15),
    ]


@pytest.fixture(scope="module")
def file(market):
    invoke(market, "report", market.with_name("alpha.html"), *AS_ALPHA)
    return market.with_name("alpha.html")


def test_the_page_has_its_own_offers_and_payments(file):
    data = page_data(file)
    assert [(row["resource_id"], row["price"]) for row in data["supply"]] == [("ALPHA_GEN", "414.13")]
    # Both have lines at the intertie.
    assert {"resource_id": "NY", "participant_id": "ALPHA"} in data["resources"]


def test_the_pages_steps_are_those_that_its_participant_may_see(market, file):
    with Warehouse(market).connect() as connection:
        explained = explain_current(
            connection, "(from marts.settlement_lines where participant_id = 'ALPHA')"
        )
    steps = steps_in(file)
    assert {line["id"]: tree_of(steps, line["step"]) for line in lines_in(file, "today")} == {
        line.line_id[:10]: line.for_its_participant().step.as_json() for line in explained
    }
    assert lines_in(file, "issued")


def written(lines):
    return render(lines, full=True) + json.dumps([line.step.as_json() for line in lines], indent=0)


@pytest.mark.parametrize("version", [None, 1])
def test_explanations(market, version):
    asked = rows(
        market,
        """select resource_id, charge, billing_period from ledger.statement_lines
        where participant_id = 'ALPHA' and billing_period < '2026-10'
        qualify row_number() over (partition by charge order by resource_id <> 'ALPHA_NEW', line_id) = 1""",
    )
    with_rivals = set()
    for resource, charge, period in asked:
        own = Warehouse(market).explain(resource, charge, period, participant="ALPHA", version=version)
        assert found(written(own)) == []
        if version:
            whole = Warehouse(market).explain(resource, charge, period, version=version)
            with_rivals |= {
                charge for line in whole if line.participant_id == "ALPHA" and found(written([line]))
            }
    uplifts = {"CAU", "HOURLY_UPLIFT", "MONTHLY_RECOVERY", "MONTHLY_DISTRIBUTION"}
    # The price of what ALPHA_NEW holds is from a line of OMEGA's file.
    assert not version or with_rivals >= {*uplifts, "IOG_OFFSET", "CAAP"}


@pytest.mark.parametrize("version", [None, 1])
def test_explanations_of_payouts(market, version):
    for meter in ("ALPHA_M1", "ALPHA_HDR"):
        own = Warehouse(market).explain_payouts(meter, "2026-07", participant="ALPHA", version=version)
        assert "contributor_terms_ALPHA.csv" in written(own)
        assert found(written(own)) == []


def test_the_totals_in_an_explanation_add_up(market):
    [line] = Warehouse(market).explain(
        "ALPHA_TOWN", "HOURLY_UPLIFT", "2026-05", participant="ALPHA", version=1
    )
    own, husa, withdrawals = line.step.inputs
    assert [own.value, withdrawals.value] == ["100", "300"]
    assert [(step.name, step.value) for step in withdrawals.inputs] == [
        ("The whole market's withdrawals", "300")
    ]
    amounts, guarantees = (Decimal(step.value) for step in husa.inputs if step.unit == "$")
    # Two imports of 100 MW at $40, each guaranteed its offer.
    assert (amounts, guarantees) == (10 + 20, 100 * (Decimal("413.13") + Decimal("413.87") - 2 * 40))
    assert Decimal(husa.value) == amounts + guarantees


@pytest.mark.parametrize(
    "arguments",
    [
        ["explain", "--resource", "MEGA_GEN", "--charge", "CAAP", "--period", "2026-05", *AS_ALPHA],
        ["explain", "--resource", "?", "--charge", "CAAP", "--period", "2026-05", "--version", 1, *AS_ALPHA],
        ["explain", "--resource", "NY", "--charge", "CAAP", "--period", "2026-05", *AS_ALPHA],
        ["explain", "--resource", "NY", "--charge", "RT_IOG", "--period", "2026-05", "--participant", "MEGA"],
        ["explain", "--meter", "MEGA_M1", "--period", "2026-05", *AS_ALPHA],
        ["explain", "--meter", "MEGA_M1", "--period", "2026-05", "--version", 1, *AS_ALPHA],
        ["export", "out", "--participant", "MEGA"],
        ["report", "out.html", "--participant", "MEGA"],
    ],
)
def test_refusals(market, arguments, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert found(invoke(market, *arguments, status=2)) == []


def test_statements_files(market):
    files = sorted((market.parent / "statements").iterdir())
    assert [bool(found(text_of(file))) for file in files] == [False, True] * 3


@pytest.mark.lengthy
def test_notices_of_disagreement(market, tmp_path):
    command = ["reconcile", market.parent / "theirs.csv", "--dispute", "all", *AS_ALPHA]
    printed = invoke(market, *command, "--notice", tmp_path / "notice.txt", status=1)
    printed += "".join(path.read_text(encoding="utf-8") for path in tmp_path.iterdir())
    assert found(printed) == []
    assert "CAU of ALPHA_TOWN" in printed
    assert "Check before filing: ALPHA_" in printed
    assert "Other participants', kept and not shown" in printed
