"""Runs the benchmark's parts, and prints Markdown tables of what was measured and of the goals."""

import os
import platform
import tempfile
from functools import partial
from importlib import metadata
from pathlib import Path

import click

from benchmark.measuring import measure
from benchmark.parts import PARTS, UTILITY_METERS, utility
from benchmark.results import Results


@click.command()
@click.argument("parts", nargs=-1, type=click.Choice(list(PARTS)))
@click.option(
    "--meters",
    type=click.IntRange(1, 9999),
    multiple=True,
    default=UTILITY_METERS,
    show_default=True,
    help="A size at which to run the part `utility`. It may be repeated.",
)
def main(parts: tuple[str, ...], meters: tuple[int, ...]) -> None:
    """Run these PARTS, or all. It needs about 14 GB in the temporary folder."""
    versions = ", ".join(f"{name} {metadata.version(name)}" for name in ("duckdb", "pandas"))
    click.echo(
        f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}, {versions}\n"
    )
    click.echo("| what | seconds | CPU seconds | peak GiB | of which |\n|---|--:|--:|--:|---|")
    measure("capsettle.pipeline")  # The plan is recorded once.
    results = Results()
    runners = PARTS | {"utility": partial(utility, sizes=meters)}
    for name in parts or PARTS:
        with tempfile.TemporaryDirectory(prefix="capsettle-bench-") as folder:
            runners[name](results, Path(folder))
    click.echo("\n| measure | goal | measured | met |\n|---|---|--:|---|")
    click.echo("\n".join(results.goals))


main()
