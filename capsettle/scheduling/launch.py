"""Starts the scheduler for one folder and one warehouse."""

import os
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from capsettle.build import UserProject
from capsettle.problems import Problem, Refusal
from capsettle.scheduling.service import HOST, serve
from capsettle.scheduling.settings import read_settings


@dataclass(frozen=True)
class Service:
    extracts: Path
    warehouse: Path
    home: Path
    address: str
    issues_on_schedule: bool


def orchestrate(
    extracts: Path,
    warehouse: Path,
    port: int,
    home: Path | None,
    on_start: Callable[[Service], object] | None,
    on_ready: Callable[[Service], object] | None,
    project: Path | None,
) -> bool:
    if not extracts.is_dir():
        fix = "Name it, as in `capsettle orchestrate sample-extracts`, or set CAPSETTLE_EXTRACTS."
        raise Refusal(Problem("no_extracts", "There is no such folder.", fix, str(extracts)))
    extracts, warehouse = extracts.absolute(), warehouse.absolute()
    home = (home or warehouse.parent / f"{warehouse.stem}-dagster").absolute()
    if home.resolve().is_relative_to(extracts.resolve()):
        message = "Dagster's history would be among the extracts, which would then never stop changing."
        fix = "Keep the warehouse and --home outside the folder of extracts."
        raise Refusal(Problem("home_in_extracts", message, fix, str(home)))
    environment = {**os.environ, "CAPSETTLE_EXTRACTS": str(extracts), "CAPSETTLE_WAREHOUSE": str(warehouse)}
    if project := project or read_settings(environment).project:
        # Dagster starts in another folder. A project that dbt cannot parse is refused here, where someone is looking.
        environment["CAPSETTLE_PROJECT"] = str(project.absolute())
        UserProject(project.absolute()).manifest()
    if statements := read_settings(environment).statements:
        if not statements.is_dir():
            message, fix = "There is no such folder.", "Make it, or leave CAPSETTLE_STATEMENTS unset."
            raise Refusal(
                Problem("invalid_setting", message, fix, "CAPSETTLE_STATEMENTS", value=str(statements))
            )
        environment["CAPSETTLE_STATEMENTS"] = str(statements.absolute())
    service = Service(
        extracts, warehouse, home, f"http://{HOST}:{port}", read_settings(environment).auto_issue
    )

    def tell_ready() -> None:
        if on_ready:
            on_ready(service)

    if on_start:
        on_start(service)
    return serve(home, port, environment, tell_ready)
