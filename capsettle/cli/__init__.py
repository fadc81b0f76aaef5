"""The `capsettle` command. Each command imports what it needs when it runs, so that `--help` is quick."""

import logging
import signal
import sys
from itertools import chain
from typing import Any

import click

from capsettle import Stopped
from capsettle.cli import (
    auction,
    bi,
    diff,
    event,
    explain,
    forecast,
    init,
    ledger,
    orchestrate,
    reconcile,
    results,
    sample,
    settle,
    statements,
    terminal,
)

INTERRUPTED = 130

_JOBS = {
    "Get started": (sample.demo, sample.sample, init.init),
    "Settle": (settle.check, settle.run, orchestrate.orchestrate),
    "Read the results": (explain.explain, diff.diff, results.query, results.export, results.report),
    "Feed BI tools": (bi.publish, bi.dashboard),
    "Issue and dispute": (
        statements.issue,
        statements.list_statements,
        reconcile.reconcile,
        ledger.verify,
        ledger.restore,
    ),
    "Look ahead": (event.event, forecast.forecast, auction.auction),
    "Develop": (settle.load,),
}


class _Notices(logging.Handler):
    def __init__(self) -> None:
        super().__init__()
        self._told: set[str] = set()

    def emit(self, record: logging.LogRecord) -> None:
        if (notice := record.getMessage()) not in self._told:
            self._told.add(notice)
            click.echo(notice, err=True)


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        width = max(map(len, self.commands))
        for job, members in _JOBS.items():
            with formatter.section(job):
                formatter.write_dl(
                    [(f"{each.name:{width}}", each.get_short_help_str(80)) for each in members]
                )

    def invoke(self, ctx: click.Context) -> Any:
        logging.getLogger("capsettle").addHandler(notices := _Notices())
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
        finally:
            logging.getLogger("capsettle").removeHandler(notices)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="capsettle")
def commands() -> None:
    """Settle Ontario's capacity market from the IESO's published rules. Start with `capsettle demo`.

    Exit status: 0 done; 1 a check failed or differences were found; 2 the input or the call was refused.
    """


for _command in chain.from_iterable(_JOBS.values()):
    commands.add_command(_command)


def main() -> None:
    # A scheduler's stop, and Ctrl-Break on Windows, clean up as Ctrl-C does.
    for name in ("SIGTERM", "SIGBREAK"):
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), signal.default_int_handler)
    for stream in (sys.stdout, sys.stderr):
        terminal.keep_every_character(stream)
    commands(terminal.arguments(), prog_name="capsettle")
