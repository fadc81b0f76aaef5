"""How the time grows with ten times as much of one thing."""

import shutil
from dataclasses import replace
from pathlib import Path

from benchmark.measuring import Measurement, measure
from benchmark.province import PROVINCE, TENTH, Market, write_province
from benchmark.results import Results

_FLEET = Market(resources=100, meters=40)
_SUMMER = Market(resources=10, meters=4)
# What grows, how many times, and from what to what.
_PAIRS = (
    ("meters", 10, replace(PROVINCE, meters=200), PROVINCE),
    (
        "one-meter files",
        10,
        replace(TENTH, has_file_per_meter=True),
        replace(PROVINCE, has_file_per_meter=True),
    ),
    ("resources", 10, _FLEET, Market(resources=1000, meters=400)),
    ("seasons", 19, _SUMMER, replace(_SUMMER, years=10)),
)
_FEW_VERSIONS, _MANY_VERSIONS = 2, 20


def growth(results: Results, folder: Path) -> None:
    def cold(what: str, market: Market) -> Measurement:
        write_province(folder / "market" / "extracts", market)
        size = f"{market.resources:,} resources, {market.meters:,} meters, {2 * market.years - 1} seasons"
        run = results.capsettle(f"{what}: {size}", folder / "market", "run", "extracts")
        shutil.rmtree(folder / "market")
        return run

    for what, times, *markets in _PAIRS:
        few, many = (cold(what, market) for market in markets)
        results.goal(f"{times} times the {what}", many.seconds / few.seconds, times, "× the time")
        results.goal("their peak memory", many.peak_gib, 2, "GiB")


def versions(results: Results, folder: Path) -> None:
    """Each corrects a reading in July's dispatch test, and so has its own lines, steps and inputs."""
    write_province(folder / "extracts", TENTH)
    commands = (("run", "extracts"), ("issue", "2024-07", "--accept-warnings"))
    took = {}
    for version in range(1, _MANY_VERSIONS + 1):
        (folder / "extracts" / "meter_corrections.csv").write_text(
            f"meter_id,trading_date,hour_ending,kwh\nMETER_0000,2024-07-17,17,{20_000 + 100 * version}\n",
            encoding="utf-8",
        )
        if version in (_FEW_VERSIONS, _MANY_VERSIONS):
            took[version] = {
                command[0]: results.capsettle(f"version {version}: `{command[0]}`", folder, *command)
                for command in (*commands, ("verify",))
            }
            if f"version {version}" not in (said := took[version]["issue"].output):
                raise SystemExit(f"That should have been version {version}, and it said: {said}")
        else:
            for command in commands:
                measure("capsettle", *command, cwd=folder)
    for name, many in took[_MANY_VERSIONS].items():
        ratio = many.seconds / took[_FEW_VERSIONS][name].seconds
        results.goal(f"`{name}` with ten times the versions", ratio, 10, "× the time")
