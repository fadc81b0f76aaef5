"""`verify` and `restore`."""

from pathlib import Path

import click

from capsettle import Warehouse
from capsettle.cli.options import warehouse_option


@click.command()
@warehouse_option
def verify(warehouse: Path) -> None:
    """Check that the ledger and its copy are whole, and agree."""
    found = Warehouse(warehouse).verify()
    counts = _counts(found.statements, found.receipts, found.runs)
    if found.has_warehouse:
        click.echo(f"The ledger and its copy are whole: {counts}.")
    else:
        click.echo(f"There is no warehouse at {warehouse}, so only the ledger's copy was checked.")
        click.echo(f"The copy is whole: {counts}. `capsettle restore` makes a warehouse from it.")
    if found.migrated:
        when = (
            "were hashed when they were migrated" if found.last_hash else "have no hash until the next write"
        )
        click.echo(f"Of these, {found.migrated} are from an earlier release, and {when}.")
    if found.last_hash:
        click.echo(f"The chain ends with {found.last_entry}, whose hash is\n{found.last_hash}")


@click.command()
@click.option("--partial", is_flag=True, help="Go on without what cannot be proved, and note it as lost.")
@warehouse_option
def restore(partial: bool, warehouse: Path) -> None:
    """Bring the ledger back from its copy beside the warehouse."""
    entries = Warehouse(warehouse).restore(partial=partial)
    if entries:
        counts = (
            sum(name.startswith(prefix) for name in entries) for prefix in ("statement-", "received-", "run-")
        )
        click.echo(f"Restored {_counts(*counts)}. Use `capsettle run` before you issue again.")
    elif not entries.left_out:
        click.echo("The warehouse already has everything in the copy.")
    if entries.unproved:
        click.echo(
            f"Of these, {len(entries.unproved)} are from an earlier release, which kept no hashes. Their issued "
            "amounts agree with their explanations, and the rest is taken on trust."
        )
    for problem in entries.left_out:
        click.echo(f"Not restored: {problem}")


def _counts(statements: int, receipts: int, runs: int) -> str:
    return f"{statements} issued statement(s), {receipts} received and {runs} run(s)"
