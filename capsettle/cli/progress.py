"""Progress on standard error: a live line on a terminal, and plain lines in a log."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

import click
from rich import progress as bars
from rich.console import Console

from capsettle import Outcome, Progress


class PlainProgress(Progress):
    def __init__(self, verbose: bool):
        self.wants_dbt_log = verbose

    def stage(self, name: str) -> None:
        click.echo(f"{name} ...", err=True)

    def finished(self, outcome: Outcome) -> None:
        if not (outcome.is_test and outcome.status == "kept"):
            self.dbt_message(f"  {outcome}")

    def dbt_message(self, text: str) -> None:
        if self.wants_dbt_log:
            click.echo(text, err=True)


class LiveProgress(Progress):
    def __init__(self, display: bars.Progress):
        self._display = display
        self._task = display.add_task("Starting", total=None, step="")

    def stage(self, name: str) -> None:
        self._display.remove_task(self._task)
        self._task = self._display.add_task(name, total=None, step="")

    def step(self, name: str, number: int | None = None, total: int | None = None) -> None:
        self._display.update(self._task, completed=number, total=total, step=name)


@contextmanager
def shown_progress(verbose: bool) -> Iterator[Progress]:
    if verbose or not sys.stderr.isatty():
        yield PlainProgress(verbose)
        return
    columns = [
        bars.SpinnerColumn(),
        bars.TextColumn("{task.description}"),
        bars.BarColumn(bar_width=24),
        bars.TextColumn("{task.fields[step]}", style="dim", markup=False),
    ]
    with bars.Progress(*columns, console=Console(stderr=True), transient=True) as display:
        yield LiveProgress(display)
