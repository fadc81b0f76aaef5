"""The file that Superset imports, as far as it can be judged without Superset."""

import zipfile
from decimal import Decimal

import pytest
import yaml

from capsettle import Refusal, Warehouse
from tests.support.commands import capsettle, pretend_settled


def configs(file, kind=""):
    with zipfile.ZipFile(file) as archive:
        return [yaml.safe_load(archive.read(name)) for name in archive.namelist() if f"/{kind}" in name]


def test_it_writes_over_no_other_kind_of_file(tmp_path):
    file = tmp_path / "warehouse.duckdb"
    file.write_bytes(b"mine")
    with pytest.raises(Refusal, match="End its name in"):
        Warehouse.dashboard(file, "postgresql://reader@db.invalid/bi")
    assert file.read_bytes() == b"mine"


def test_it_keeps_the_address_and_no_secret(tmp_path):
    url = "postgresql://reader:Sesame@db.invalid:6543/bi?password=Sesame&sslmode=require&sslpassword=Sesame"

    result = capsettle("dashboard", url, cwd=tmp_path)

    file = tmp_path / "capsettle-dashboard.zip"
    assert "Sesame" not in result.stdout + result.stderr + str(configs(file))
    [database] = configs(file, "databases")
    assert database["sqlalchemy_uri"] == "postgresql://reader:XXXXXXXXXX@db.invalid:6543/bi?sslmode=require"


@pytest.mark.parametrize(
    "rest", ["db.invalid/bi", "a:Sesame@/bi", "a:Sesame@db.invalid", "a:Sesame@one,two/bi"]
)
def test_a_url_that_leans_on_libpqs_defaults_is_refused(tmp_path, rest):
    with pytest.raises(Refusal, match="a user, one host and a database") as caught:
        Warehouse.dashboard(tmp_path / "bi.zip", f"postgresql://{rest}")
    assert "Sesame" not in str(caught.value)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    "option", ["port=37441", "host=b", "hostaddr=127.0.0.1", "user=b", "dbname=b", "service=b"]
)
def test_an_option_that_would_lead_elsewhere_is_not_dropped(tmp_path, option):
    with pytest.raises(Refusal, match="any port before the"):
        Warehouse.dashboard(tmp_path / "bi.zip", f"postgresql://a@db.invalid/bi?sslmode=require&{option}")


def test_two_schemas_share_only_their_database(tmp_path):
    known = []
    for schema in ("one", "two"):
        Warehouse.dashboard(tmp_path / "bi.zip", "postgresql://reader@db.invalid/bi", schema=schema)
        known.append(
            {each.get(key) for each in configs(tmp_path / "bi.zip") for key in ("uuid", "table_name")}
            - {None}
        )
    assert known[0] & known[1] == {configs(tmp_path / "bi.zip", "databases")[0]["uuid"]}


def test_its_sql_fits_the_published_marts(reconciled, database, tmp_path):
    reconciled.publish(database.url(), schema='My "BI"')
    Warehouse.dashboard(tmp_path / "bi.zip", database.url(), schema='My "BI"')

    totals = {}
    for dataset in configs(tmp_path / "bi.zip", "datasets"):
        columns = ", ".join(each["column_name"] for each in dataset["columns"])
        rows = f"select {columns} from ({dataset['sql']}) as dataset"
        assert database.run(rows)
        for metric in dataset["metrics"]:
            [(totals[metric["metric_name"]],)] = database.run(
                f"select {metric['expression']} from ({rows}) as _"
            )

    [(net, charged, true_ups)] = reconciled.query(
        "select sum(amount), sum(amount) filter (charge = 'CAAC'), sum(amount) filter (charge in ('CAACT', 'CACT')) "
        "from marts.settlement_lines"
    )
    assert totals["Net"] == totals["Net before uplift"] + totals["Uplift"] == net
    assert (totals["Charged"], totals["Settled"], totals["Not settled"]) == (charged, true_ups, 0)
    # 9,920.07 + 44,089.20 + 100.00
    assert totals["In question"] == Decimal("54109.27")


def shown(warehouse, database, folder, title):
    """The rows of a table of the dashboard, by their columns' and metrics' names."""
    warehouse.publish(database.url())
    Warehouse.dashboard(folder / "bi.zip", database.url())
    [chart] = [each for each in configs(folder / "bi.zip", "charts") if each["slice_name"].startswith(title)]
    [dataset] = [
        each for each in configs(folder / "bi.zip", "datasets") if each["uuid"] == chart["dataset_uuid"]
    ]
    params, sql = chart["params"], {each["metric_name"]: each["expression"] for each in dataset["metrics"]}
    columns, metrics = params.get("groupby") or params["all_columns"], params.get("metrics", [])
    keys, cells = ", ".join(columns), ", ".join([*columns, *map(sql.get, metrics)])
    rows = database.run(f"select {cells} from ({dataset['sql']}) as _ group by {keys} order by {keys}")
    return [dict(zip([*columns, *metrics], row, strict=True)) for row in rows]


@pytest.mark.lengthy
def test_no_true_up_is_shown_as_settled_before_its_season_ends(demo_copy, database, tmp_path):
    warehouse = Warehouse(demo_copy / "warehouse.duckdb")
    warehouse.run(demo_copy / "sample-extracts", through="2024-09")
    rows = shown(warehouse, database, tmp_path, "True-up positions")
    assert {(row["standing"], row["Settled"]) for row in rows} == {("If the season ended now", 0)}
    assert any(row["Not settled"] for row in rows)


def test_a_study_and_a_rule_set_that_is_only_reported_are_marked(demo_copy, database, tmp_path):
    warehouse = Warehouse(demo_copy / "warehouse.duckdb")
    pretend_settled(
        warehouse.path, "update marts.settlement_lines set rule_set = 'capacity_2026' where charge = 'CAAP'"
    )
    rows = {row["rule_set"]: row for row in shown(warehouse, database, tmp_path, "Rule sets")}
    assert rows["capacity_2026"]["basis"] == "Only reported"
    assert "not a settlement" in rows["day_ahead_study"]["summary"]
    assert {name: row["Net before uplift"] + row["Uplift"] for name, row in rows.items()} == dict(
        warehouse.query("select rule_set, sum(amount) from marts.settlement_lines group by all")
    )


@pytest.mark.parametrize(
    ("change", "months"),
    [("code = code", 1), ("billing_period = null", 12), ("accepted_reason = 'Known.'", 0)],
)
def test_a_warning_shows_under_each_month_that_it_may_concern(demo_copy, database, tmp_path, change, months):
    warehouse = Warehouse(demo_copy / "warehouse.duckdb")
    pretend_settled(warehouse.path, f"update marts.findings set {change}")
    rows = shown(warehouse, database, tmp_path, "Incomplete months")
    # The sample lacks measurements in February, where all its four warnings lie.
    assert [row["billing_period"] for row in rows if row["caveat"] == "Incomplete"] == ["2025-02"]
    assert sum(row["caveat"] == "Warning" for row in rows) == 4 * months
