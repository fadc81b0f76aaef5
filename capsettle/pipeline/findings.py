"""Reads findings back from a warehouse, and stops a run on those that are errors."""

from collections import Counter
from collections.abc import Mapping
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.problems import EXAMPLES_PER_KIND, CheckFailed, Problem, Refusal
from capsettle.warehouse import has_table
from capsettle.warehouse.connection import Parameters
from capsettle.warehouse.faults import storage_problem


def sampled_findings(
    connection: DuckDBPyConnection, relation: str, parameters: Parameters = ()
) -> tuple[list[Problem], Counter[str]]:
    """The first few findings of each code in `relation`, and how many there are of each."""
    rows = connection.execute(
        f"""
        select
            count(*) over (partition by code),
            code, message, fix, source_file, source_line, column_name, value
        from {relation}
        qualify row_number() over (
            partition by code order by billing_period, source_file, source_line, resource_id, message
        ) <= {EXAMPLES_PER_KIND}
        order by code, billing_period, source_file, source_line, resource_id, message
        """,
        parameters,
    ).fetchall()
    return [Problem(*row[1:]) for row in rows], Counter({row[1]: row[0] for row in rows})


def stop_on_errors(
    connection: DuckDBPyConnection,
    model_errors: Mapping[str, str],
    warehouse: Path,
    *,
    refusals: str = "findings.refusals",
    failed_checks: str = "findings.failed_checks",
) -> None:
    """Refusals come first, because bad input is the likeliest reason for a failed model or check."""
    if has_table(connection, *refusals.split(".")):
        problems, counts = sampled_findings(connection, refusals)
        if problems:
            raise Refusal(problems, counts)
    for error in model_errors.values():
        if problem := storage_problem(error, warehouse):
            raise Refusal(problem)
    if model_errors:
        fix = "Run again with --verbose, and report it: no input should cause this."
        raise CheckFailed(
            Problem("model_failed", f"{name}: {error}", fix) for name, error in model_errors.items()
        )
    if has_table(connection, *failed_checks.split(".")):
        problems, counts = sampled_findings(connection, failed_checks)
        if problems:
            raise CheckFailed(problems, counts)
