"""What is measured, and against which goal."""

import json
import shutil
import time
from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import date, timedelta
from decimal import Decimal
from pathlib import Path

from benchmark import utility_files
from benchmark.auction_market import write_auction_market
from benchmark.customers_market import CUSTOMERS, MONTH, write_customers_market
from benchmark.day_ahead_market import write_day_ahead_market
from benchmark.growth import growth, versions
from benchmark.measuring import Measurement, measure
from benchmark.province import LAST_MONTH, PROVINCE, Market, write_province
from benchmark.results import Results
from benchmark.statements import write_daily_statements, write_statements_market
from capsettle.warehouse import connect, scalar

# An eighth of the province, and all of it.
UTILITY_METERS = (250, PROVINCE.meters)

_TOTALS = """
select charge, sum(amount) from marts.settlement_lines where charge in ('CAAP', 'CAAC') group by charge
union all select 'baseline', sum(mwh) from variables.baseline
"""
# The hash shows a reading that has moved to another time, which no sum does.
_EXACT_TOTALS = """
select charge, count(*), sum(amount) from marts.settlement_lines group by charge
union all select 'readings', count(*), sum(kwh) from raw.meter_readings
union all select 'times', count(*), sum(hash(meter_id, trading_date, hour_ending, "interval", kwh) % 1000003)
from raw.meter_readings
order by all
"""


def small_things(results: Results, folder: Path) -> None:
    results.goal("the demo", results.capsettle("the demo", folder, "demo").seconds, 12, "s")
    results.goal("`--help`", results.capsettle("`--help`", folder, "--help").seconds, 0.3, "s")

    def run(what: str, *options: object) -> float:
        return results.capsettle(f"the sample: {what}", folder, "run", "sample-extracts", *options).seconds

    cold = run("a cold run", "--warehouse", "cold.duckdb")
    with (folder / "sample-extracts" / "standby_notices.csv").open("a", encoding="utf-8") as file:
        file.write("ANVIL_FURNACE,2024-08-14\n")
    results.goal("a run of the sample after one small change", run("one more standby notice"), 2, "s")
    run("a cold run, built by dbt itself", "--with-dbt", "--warehouse", "dbt.duckdb")
    example = ("--project", Path(__file__).parents[1] / "examples" / "finance")
    measure("capsettle", "run", "sample-extracts", *example, cwd=folder)  # dbt parses it once.
    run("nothing changed, with the example project", *example)

    for year in (2024, 2026):
        measure("capsettle", "sample", year, "--year", year, cwd=folder)
        if year != 2024:
            arguments = ("run", year, "--warehouse", f"{year}.duckdb")
            cold = results.capsettle(f"the sample of {year}: a cold run", folder, *arguments).seconds
        options = ("--period", f"{year}-summer", "--assumptions", "--warehouse", "absent.duckdb")
        what = f"the sample of {year}: `forecast --assumptions`"
        took = results.capsettle(what, folder, "forecast", year, *options).seconds
        results.goal(what, took / cold, 6, "× a cold run")


def province(results: Results, folder: Path) -> None:
    cold, floor, pandas = _side_by_side(results, "the province", PROVINCE, folder)
    results.of(
        "the province: pandas, a month at a time",
        "benchmark.pandas_baseline",
        folder / "extracts",
        "--by-month",
    )
    results.goal("a cold run of the province", cold.seconds / floor.seconds, 1.5, "× the floor")
    results.goal("a cold run against pandas", cold.seconds / pandas.seconds, 1, "× the time")
    results.goal("a cold run's peak memory", cold.peak_gib, 2, "GiB")

    def run(what: str, *options: str) -> Measurement:
        return results.capsettle(f"the province: {what}", folder, "run", "extracts", *options)

    results.goal("a run with nothing changed", run("nothing changed").seconds, 2, "s")
    with (folder / "extracts" / "standby_notices.csv").open("a", encoding="utf-8") as file:
        file.write("RESOURCE_0000,2024-07-06\n")
    results.goal(
        "a run after a small change", run("a small change").seconds / cold.seconds, 0.06, "× the cold run"
    )

    last_month = list(folder.glob(f"extracts/*{LAST_MONTH}.csv"))
    for path in last_month:
        path.rename(folder / path.name)
    run("a month taken out, in 500 MB", "--memory-limit", "500MB")
    for path in last_month:
        (folder / path.name).rename(path)
    time.sleep(2)  # Files any newer are hashed once more, in case they are still being written.
    results.goal(
        "a run that adds a month", run("a month added").seconds / cold.seconds, 0.2, "× the cold run"
    )

    line = ("--resource", "RESOURCE_0000", "--charge", "CATAP", "--period", "2024-07")
    took = results.capsettle("the province: `explain`", folder, "explain", *line).seconds
    results.goal("`explain` on the province", took, 3, "s")
    for period, what in (
        ("2024-07", "a month with a dispatch test"),
        (LAST_MONTH, "the season's last month"),
    ):
        issue = results.capsettle(
            f"the province: `issue` of {what}", folder, "issue", period, "--accept-warnings"
        )
        results.goal(f"`issue` of {what}", issue.seconds / cold.seconds, 0.06, "× the cold run")
        results.goal("its peak memory", issue.peak_gib, 2, "GiB")


def variety(results: Results, folder: Path) -> None:
    name = "the province with varied readings"
    cold, floor, pandas = _side_by_side(results, name, replace(PROVINCE, has_varied_readings=True), folder)
    results.goal(name, cold.seconds / floor.seconds, 1.5, "× its floor")
    results.goal(name, cold.seconds / pandas.seconds, 1, "× pandas' time")


def events(results: Results, folder: Path) -> None:
    """October's activation is one resource's capacity test, which a missing hour fails."""
    extracts, day = folder / "extracts", "2024-10-16"
    write_province(extracts, PROVINCE)

    def append(extract: str, *lines: str) -> None:
        with (extracts / f"{extract}.csv").open("a", encoding="utf-8") as file:
            file.writelines(f"{line}\n" for line in lines)
        time.sleep(2)

    activations, tested = extracts / "activations.csv", f"RESOURCE_0000,{day},16,19,"
    text = activations.read_text(encoding="utf-8")
    activations.write_text(text.replace(f"{tested}dispatch_test", f"{tested}capacity_test"), encoding="utf-8")
    append("capacity_tests", "resource_id,test_date,notice_date", f"RESOURCE_0000,{day},")
    append(
        "meter_corrections", "meter_id,trading_date,hour_ending,kwh,quality", f"METER_0000,{day},17,,missing"
    )
    measure("capsettle", "run", "extracts", cwd=folder)

    rerun = "a run after one more standby notice"
    calls = {
        rerun: ("run", "extracts"),
        "`event` after an activation of 2,000 meters": ("event", "extracts", "2024-09-18"),
        "`event` after one with a failed test and a gap": ("event", "extracts", day),
        "`event` the day before one": ("event", "extracts", "2024-10-23", "--hours", "16-19"),
    }
    # They are short and close, so each is the median of five, taken in turn.
    rounds = []
    for weeks in range(5):
        append("standby_notices", f"RESOURCE_0000,{date(2024, 7, 6) + timedelta(weeks=weeks)}")
        rounds.append({what: measure("capsettle", *call, cwd=folder) for what, call in calls.items()})
    took = {
        what: results.show(f"the province: {what}", _median([each[what] for each in rounds])).seconds
        for what in calls
    }
    for what in list(calls)[1:]:
        results.goal(what, took[what] / took[rerun], 1, "× a rerun after a small change")

    append("meter_corrections", f"METER_0001,{day},17,5,")
    event = results.capsettle(
        "the province: `event` after a reading has changed", folder, "event", "extracts", day
    )
    run = results.capsettle("the province: a run after that change", folder, "run", "extracts")
    results.goal("`event` after a reading has changed", event.seconds / run.seconds, 1, "× that rerun")


def _median(measurements: Sequence[Measurement]) -> Measurement:
    return sorted(measurements, key=lambda each: each.seconds)[len(measurements) // 2]


def _side_by_side(
    results: Results, name: str, market: Market, folder: Path
) -> tuple[Measurement, Measurement, Measurement]:
    extracts = folder / "extracts"
    write_province(extracts, market)
    # In turn, because the machine's speed drifts, and whatever first reads new files is slower.
    rounds = []
    for number in (1, 2, 3):
        for made in ("floor.duckdb", "warehouse.duckdb"):
            (folder / made).unlink(missing_ok=True)
        shutil.rmtree(folder / "warehouse-ledger", ignore_errors=True)
        label = f"{name}, round {number}"
        rounds.append(
            (
                results.of(f"{label}: pandas", "benchmark.pandas_baseline", extracts),
                results.of(f"{label}: the floor", "benchmark.floor", extracts, folder / "floor.duckdb"),
                results.capsettle(f"{label}: a cold run", folder, "run", "extracts"),
            )
        )
    pandas, floor, cold = map(_median, zip(*rounds, strict=True))

    with connect(folder / "warehouse.duckdb", read_only=True) as connection:
        ours = dict(connection.execute(_TOTALS).fetchall())
    for total, theirs in json.loads(pandas.output, parse_float=Decimal).items():
        # Floats round some exact halves the other way.
        if abs(ours[total] - theirs) > abs(ours[total]) / 10**5:
            raise SystemExit(f"{name}: {total} is {ours[total]}, and pandas has {theirs}.")
    return cold, floor, pandas


def utility(results: Results, folder: Path, sizes: Sequence[int] = UTILITY_METERS) -> None:
    for meters in sizes:
        _in_each_shape(results, meters, folder / "market")
        shutil.rmtree(folder / "market")


def _in_each_shape(results: Results, meters: int, folder: Path) -> None:
    name, scratch = f"{meters:,} meters", folder / "shape"
    resources = max(meters * PROVINCE.resources // PROVINCE.meters, 1)
    write_province(folder / "province", Market(resources, meters))
    totals = []

    def cold(what: str, shape: utility_files.Shape) -> Measurement:
        shutil.rmtree(scratch, ignore_errors=True)
        utility_files.write_in_shape(folder / "province", meters, shape, scratch / "extracts")
        run = results.capsettle(f"{name}: a cold run on {what}", scratch, "run", "extracts")
        with connect(scratch / "warehouse.duckdb", read_only=True) as connection:
            connection.execute("set memory_limit = '500MB'")
            totals.append(connection.execute(_EXACT_TOTALS).fetchall())
        if totals[-1] != totals[0]:
            raise SystemExit(f"{name}: the totals are {totals[-1]} from {what}, and should be {totals[0]}.")
        return run

    canonical = cold("canonical CSV", utility_files.CANONICAL_CSV)
    canonical_parquet = cold("canonical Parquet", utility_files.CANONICAL_PARQUET)
    tidy = cold("a utility's CSV", utility_files.UTILITY_CSV)
    arguments = (scratch / "extracts", scratch / "floor.duckdb", "--utility")
    floor = results.of(f"{name}: the floor of a utility's CSV", "benchmark.floor", *arguments)
    parquet = cold("a utility's Parquet", utility_files.UTILITY_PARQUET)
    untidy = cold("a utility's CSV with an untidy cell in each file", utility_files.UNTIDY_CSV)

    for what, run, other, most, unit in (
        ("a utility's CSV", tidy, floor, 2.5, "× its floor"),
        ("a utility's Parquet", parquet, tidy, 1, "× its CSV"),
        ("canonical Parquet", canonical_parquet, canonical, 1, "× its CSV"),
        ("an untidy cell in each file", untidy, tidy, 1.2, "× the tidy files"),
    ):
        results.goal(f"{name}: {what}", run.seconds / other.seconds, most, unit)
    peak = max(run.peak_gib for run in (tidy, parquet, untidy))
    results.goal(f"{name}: peak memory on a utility's files", peak, 2, "GiB")


def day_ahead(results: Results, folder: Path) -> None:
    write_day_ahead_market(folder / "extracts")
    result = results.capsettle(
        "a day-ahead month: 50 importers, 14 interties, 500 loads", folder, "run", "extracts"
    )
    results.goal("a day-ahead month", result.seconds, 60, "s")
    results.goal("its peak memory", result.peak_gib, 2, "GiB")

    write_day_ahead_market(folder / "fewer" / "extracts", importers=5)
    results.capsettle(
        "the same with 5 importers, which has 412,000 lines", folder / "fewer", "run", "extracts"
    )
    issue = results.capsettle(
        "`issue` of those lines", folder / "fewer", "issue", "2007-07", "--accept-warnings"
    )
    results.goal("`issue` of 412,000 day-ahead lines", issue.seconds, 10, "s")


def auction(results: Results, folder: Path) -> None:
    write_auction_market(folder / "extracts")
    result = results.capsettle(
        "an auction: 200 resources, 20 laminations, both seasons", folder, "auction", "extracts"
    )
    results.goal("an auction", result.seconds, 30, "s")


def reconciling(results: Results, folder: Path) -> None:
    write_statements_market(folder / "extracts")
    results.capsettle("a summer of 1,000 generators", folder, "run", "extracts")
    lines, planted = write_daily_statements(folder / "warehouse.duckdb", folder / "statements")
    last = max((folder / "statements").iterdir())
    last.rename(folder / last.name)

    def reconcile(what: str) -> Measurement:
        return results.show(what, measure("capsettle", "reconcile", "statements", cwd=folder, status=1))

    season = reconcile(f"`reconcile` of 183 daily statements of {lines:,} lines")
    results.goal("a season of daily statements", season.seconds, 60, "s")
    (folder / last.name).rename(last)
    if f"Different: {planted}." not in (
        said := reconcile("`reconcile` of that folder with one more day").output
    ):
        raise SystemExit(f"{planted} differences were planted, and it said: {said[-300:]}")


def customers(results: Results, folder: Path) -> None:
    write_customers_market(folder / "extracts")
    results.capsettle(f"a run with {CUSTOMERS:,} customers", folder, "run", "extracts", "--through", MONTH)
    measure("capsettle", "issue", MONTH, cwd=folder)
    for kind in ("pdf", "xlsx"):
        what = f"{CUSTOMERS:,} customers' statements as {kind}"
        options = ("--customers", "--period", MONTH, "--format", kind)
        results.goal(what, results.capsettle(what, folder, "export", kind, *options).seconds, 120, "s")
        if (written := len(list((folder / kind).iterdir()))) != CUSTOMERS:
            raise SystemExit(f"There are {CUSTOMERS} customers, and it wrote {written} files.")


def publishing(results: Results, folder: Path) -> None:
    from benchmark.postgres import running_postgres

    # Each load has a line for each hour.
    write_day_ahead_market(folder / "extracts", loads=830)
    run = results.capsettle("a day-ahead month with 830 loads", folder, "run", "extracts")
    with connect(folder / "warehouse.duckdb", read_only=True) as connection:
        lines = f"{scalar(connection, 'select count(*) from marts.settlement_lines'):,} lines"
    with running_postgres() as server:
        url = server.new_database().url()
        for what in ("to a new schema", "again"):
            took = results.capsettle(f"`publish` of {lines} {what}", folder, "publish", url).seconds
            results.goal(f"`publish` {what}, which took {took / run.seconds:.2f} × their run", took, 60, "s")


def report(results: Results, folder: Path) -> None:
    from benchmark.browser import running_chromium
    from benchmark.opening import time_opening

    (folder / "sample").mkdir()
    measure("capsettle", "demo", cwd=folder / "sample")
    write_province(folder / "extracts", PROVINCE)
    cold = results.capsettle("the province: a cold run", folder, "run", "extracts")
    pages = {"the sample": folder / "sample" / "report.html", "the province": folder / "report.html"}
    written = {
        name: results.capsettle(f"{name}: `report`", page.parent, "report", page)
        for name, page in pages.items()
    }
    with running_chromium() as browser:
        opened = {name: time_opening(browser, page) for name, page in pages.items()}
    for name, opening in opened.items():
        for what, seconds in vars(opening).items():
            print(f"| {name}'s page: its {what} are shown | {seconds:.2f} | | | |")
    ratios = (
        f"{opened['the province'].sections / opened['the sample'].sections:.2f} × the sample's, "
        f"written in {written['the province'].seconds / cold.seconds:.2f} × a cold run"
    )
    results.goal(f"the province's page opens ({ratios})", opened["the province"].sections, 3, "s")
    results.goal("its size", pages["the province"].stat().st_size / 10**6, 10, "MB")


PARTS: dict[str, Callable[[Results, Path], None]] = {
    "small": small_things,
    "province": province,
    "variety": variety,
    "events": events,
    "utility": utility,
    "growth": growth,
    "versions": versions,
    "day-ahead": day_ahead,
    "auction": auction,
    "reconcile": reconciling,
    "customers": customers,
    "publish": publishing,
    "report": report,
}
