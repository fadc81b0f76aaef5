"""What capsettle writes, when it is put among the extracts."""

import pytest

from tests.support.commands import invoke

PRICES = "date,hour,price\n2024-07-15,1,1\n"


@pytest.mark.slow
@pytest.mark.lengthy
def test_no_output_is_read_or_warned_of(folder, demo_copy):
    # Any other table in this folder would be read as prices.
    out, warehouse = folder.path / "hourly_prices", demo_copy / "warehouse.duckdb"
    invoke(warehouse, "issue", "2024-07")
    invoke(warehouse, "statements", "2024-07", "--write", out)
    invoke(warehouse, "report", out / "obligations_report.html")
    others = ["variables.cco", "raw.obligations", "ledger.statements", "reference.calendar"]
    for kind in ("csv", "parquet", "xlsx"):
        invoke(warehouse, "export", out, "--format", kind, "--period", "2024-07")
        invoke(warehouse, "export", out, "--format", kind, "--customers")
        invoke(warehouse, "export", out / "more", "--format", kind, *(f"--table={name}" for name in others))
        forecast = ["--through", "2024-07", "--export", out / f"loads.{kind}"]
        invoke(warehouse, "forecast", demo_copy / "sample-extracts", *forecast)
    received = demo_copy / "received.csv"
    received.write_text("billing_period,resource_id,charge,amount\n2024-07,CEDAR_GAS,CAAP,1\n")
    invoke(warehouse, "reconcile", received, "--dispute", "all", "--notice", out / "notice.txt", status=1)
    written = {path.relative_to(folder.path).as_posix() for path in out.rglob("*") if path.is_file()}
    folder.load({"hourly_prices.csv": PRICES})
    assert folder.files_read == ["hourly_prices.csv"]
    assert folder.findings() == {("own_file", name) for name in written}


def test_a_users_file_with_a_results_name_is_still_read(folder):
    assert len(folder.load({"hourly_prices/findings.csv": PRICES}).lines("hourly_prices")) == 1
