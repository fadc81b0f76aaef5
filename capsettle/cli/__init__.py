"""The `capsettle` command. Each command imports what it needs when it runs, so that `--help` is quick."""

import signal
import sys
from typing import Any

import click

from capsettle.cli import (
    auction,
    explain,
    forecast,
    init,
    orchestrate,
    reconcile,
    results,
    sample,
    settle,
    statements,
)
from capsettle.problems import Stopped

INTERRUPTED = 130


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except Stopped as stopped:
            click.echo(str(stopped), err=True)
            ctx.exit(stopped.exit_status)
        except (KeyboardInterrupt, RuntimeError) as error:
            # DuckDB has no class of its own for a Ctrl-C that arrives during a query.
            if isinstance(error, RuntimeError) and str(error) != "Query interrupted":
                raise
            click.echo("Interrupted. Nothing was left half written.", err=True)
            ctx.exit(INTERRUPTED)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="capsettle")
def commands() -> None:
    """Settle Ontario's capacity market from the IESO's published rules. Start with `capsettle demo`.

    Exit status: 0 done; 1 a check failed or differences were found; 2 the input or the call was refused.
    """


for _command in (
    sample.demo,
    sample.sample,
    init.init,
    settle.check,
    settle.run,
    explain.explain,
    statements.issue,
    statements.list_statements,
    reconcile.reconcile,
    statements.restore,
    forecast.forecast,
    results.query,
    results.export,
    results.report,
    auction.auction,
    orchestrate.orchestrate,
    settle.load,
):
    commands.add_command(_command)


def main() -> None:
    # A scheduler's stop cleans up as Ctrl-C does.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="replace")
    commands(prog_name="capsettle")
