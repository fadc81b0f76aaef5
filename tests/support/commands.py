"""Running capsettle as a user does."""

import os
import subprocess
import sys
from pathlib import Path

from click.testing import CliRunner

from capsettle.cli import commands
from capsettle.warehouse import connect

ROOT = Path(__file__).parents[2]

# A program whose first argument is the number of renames that a command may make.
KILLED_AT_A_RENAME = """
import os, sys
from capsettle.cli import main
left = int(sys.argv.pop(1))
def count_down(event, arguments):
    global left
    if event == "os.rename" and "warehouse" in str(arguments[1]) and (left := left - 1) < 0:
        os.kill(os.getpid(), 9)
sys.addaudithook(count_down)
main()
"""


def environment(settings=None):
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("CAPSETTLE_")}
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    return {**inherited, "PATH": path, **(settings or {})}


def run_program(arguments, *, cwd, env=None, **options):
    return subprocess.run(
        arguments,
        cwd=cwd,
        env=environment(env),
        capture_output=True,
        encoding="utf-8",
        timeout=600,
        **options,
    )


def capsettle(*arguments, cwd, **options):
    """In a process of its own."""
    return run_program([sys.executable, "-m", "capsettle", *map(str, arguments)], cwd=cwd, **options)


def invoke(warehouse, *arguments, status=0):
    """In this process, which is quicker. Returns what it printed."""
    result = CliRunner().invoke(
        commands, [*map(str, arguments), "--warehouse", str(warehouse)], catch_exceptions=False
    )
    assert result.exit_code == status, result.output
    return result.output


def rows(warehouse, query, *parameters):
    with connect(warehouse, read_only=True) as connection:
        return connection.execute(query, parameters).fetchall()


def tamper(warehouse, script):
    """Change a warehouse behind capsettle's back, to set up a state that would take a whole run."""
    with connect(warehouse) as connection:
        connection.execute(script)


def pretend_settled(warehouse, script):
    """As `tamper`, and leave no digest by which `issue` would know the results for edited."""
    tamper(warehouse, f"{script}; delete from staging.digests")
