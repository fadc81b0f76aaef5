"""Runs the benchmark's parts, and prints Markdown tables of what was measured and of the goals."""

import os
import platform
import tempfile
from importlib import metadata
from pathlib import Path

import click

from benchmark.measuring import measure
from benchmark.parts import PARTS, Results


@click.command()
@click.argument("parts", nargs=-1, type=click.Choice(list(PARTS)))
def main(parts: tuple[str, ...]) -> None:
    """Run these PARTS, or all. It needs about 8 GB in the temporary folder."""
    versions = ", ".join(f"{name} {metadata.version(name)}" for name in ("duckdb", "pandas"))
    click.echo(
        f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}, {versions}\n"
    )
    click.echo("| what | seconds | CPU seconds | peak GiB | of which |\n|---|--:|--:|--:|---|")
    measure("capsettle.pipeline")  # The plan is recorded once.
    results = Results()
    for name in parts or PARTS:
        with tempfile.TemporaryDirectory(prefix="capsettle-bench-") as folder:
            PARTS[name](results, Path(folder))
    click.echo("\n| measure | goal | measured | met |\n|---|---|--:|---|")
    click.echo("\n".join(results.goals))


main()
