"""Reads findings back from a warehouse, and stops a run on those that are errors."""

from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.build import Graph, Outcome
from capsettle.pipeline.overflow import overflow_problems
from capsettle.problems import EXAMPLES_PER_KIND, CheckFailed, Problem, Refusal
from capsettle.warehouse import Parameters, has_table, storage_problem

_REPORT_IT = "Run again with --verbose, and report it: no input should cause this."


def with_reasons(relation: str) -> str:
    """The auction's findings have no `accepted_reason`, nor have those that an earlier release stored."""
    return f"(from {relation} union all by name select null::varchar as accepted_reason where false)"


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
    failed_tests: Sequence[Problem] = (),
) -> None:
    """Refusals come first, because bad input is the likeliest reason for a failed model or check."""
    if has_table(connection, *refusals.split(".")):
        problems, counts = sampled_findings(connection, refusals)
        if problems:
            raise Refusal(problems, counts)
    for error in model_errors.values():
        if problem := storage_problem(error, warehouse):
            raise Refusal(problem)
    if problems := overflow_problems(connection, model_errors):
        raise Refusal(problems)
    if model_errors:
        raise CheckFailed(
            Problem("model_failed", f"{name}: {error}", _REPORT_IT) for name, error in model_errors.items()
        )
    problems, counts = [], Counter()
    if has_table(connection, *failed_checks.split(".")):
        problems, counts = sampled_findings(connection, failed_checks)
    if problems or failed_tests:
        raise CheckFailed([*problems, *failed_tests], counts)


def failed_test(outcome: Outcome, graph: Graph) -> Problem:
    """Of one of capsettle's own dbt tests."""
    tables = ", ".join(graph[key].relation for key in graph[outcome.id].parents)
    if outcome.name.startswith("grain_"):
        message = f"{tables} breaks its grain: more than one row has these values.{outcome.message}"
        return Problem("repeated_key", message, _REPORT_IT)
    return Problem("test_failed", f"The test {outcome.name} of {tables} failed.{outcome.message}", _REPORT_IT)
