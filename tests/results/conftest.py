import shutil

import pytest

from benchmark.browser import CHROMIUM, running_chromium
from tests.results.names import RENAMED
from tests.results.pages import shown
from tests.support.commands import invoke
from tests.support.warehouses import write_files


@pytest.fixture(scope="session")
def demo(demo_folder):
    return demo_folder / "warehouse.duckdb"


@pytest.fixture(scope="session")
def odd_market(demo_folder, tmp_path_factory):
    """The sample, settled under names that a spreadsheet, a browser or SQL could take for code."""
    folder = tmp_path_factory.mktemp("odd")
    extracts = shutil.copytree(demo_folder / "sample-extracts", folder / "extracts")
    for path in extracts.rglob("*.csv"):
        content = path.read_bytes()
        for name, odd in RENAMED.items():
            content = content.replace(name.encode(), odd.encode())
        path.write_bytes(content)
    invoke(folder / "warehouse.duckdb", "run", extracts)
    return folder / "warehouse.duckdb"


@pytest.fixture(scope="session")
def month_end(odd_market, tmp_path_factory):
    """With every subject of the report, which is beside it.

    June was issued and received. Then one of CATNAP_NIAGARA's three standby days in it was struck out, and disputed.
    """
    folder = shutil.copytree(odd_market.parent, tmp_path_factory.mktemp("month_end") / "market")
    warehouse, extracts, received = (
        folder / "warehouse.duckdb",
        folder / "extracts",
        folder / "received.parquet",
    )
    invoke(warehouse, "auction", extracts)
    invoke(warehouse, "issue", "2024-06")
    columns = "billing_period, participant_id, resource_id, charge_type, trading_date, hour_ending, amount"
    june = f"select {columns} from marts.settlement_lines where billing_period = '2024-06'"
    invoke(warehouse, "query", june, "-o", received)
    # Two charge types of one charge, and a statement that names nobody.
    loose = {
        "july.csv": "participant_id,charge_type,billing_period,amount\n"
        "BIG_SMOKE_WIRES,1350,2024-07,-1\nBIG_SMOKE_WIRES,1351,2024-07,-2\n",
        "august.csv": "charge_type,billing_period,amount\n1314,2024-08,5\n",
    }
    write_files(folder, loose)
    invoke(warehouse, "reconcile", received, *(folder / name for name in loose), status=1)
    notices = extracts / "standby_notices.csv"
    notices.write_bytes(notices.read_bytes().replace(b"CATNAP_NIAGARA,2024-06-18\n", b""))
    dispute = "D1,CATNAP_RESPONSE,2024-06,CATNAP_NIAGARA,CAAC,2024-06-18,5070.26,filed\n"
    dispute += "D2,PADDLEWHEEL_HYDRO,2024-06,LARCH_HYDRO,CAAP,2024-06-30,1.00,denied"
    header = "dispute_id,participant_id,billing_period,resource_id,charge,trading_date,claimed_amount,status"
    (extracts / "disputes.csv").write_text(f"{header}\n{dispute}\n", encoding="utf-8")
    invoke(warehouse, "run", extracts)
    invoke(warehouse, "report", folder / "report.html")
    return warehouse


@pytest.fixture(scope="module")
def browser():
    if CHROMIUM is None:
        pytest.skip("there is no Chromium on the PATH")
    with running_chromium() as browser:
        yield browser


@pytest.fixture(scope="module")
def page(browser, month_end):
    with shown(browser, month_end.with_name("report.html")) as page:
        yield page
