"""What keeps a statement from being issued."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.ledger import (
    copy_ahead_problem,
    earlier_results_problem,
    edited_results_problem,
    has_earlier_results,
    lost_entries,
    stale_results_problem,
    version_in,
)
from capsettle.pipeline import has_edited_results, sampled_findings, settled_through
from capsettle.problems import CheckFailed, Problem
from capsettle.warehouse import has_table, is_as_published, scalar


class NotIssued(CheckFailed):
    headline = "Not issued"


@dataclass(frozen=True)
class Succession:
    """A period's next version, and the one that its adjustments are counted from: 0 for none."""

    version: int
    previous: int
    warnings: list[Problem]

    @property
    def skips_a_version(self) -> bool:
        return self.previous != self.version - 1


def refuse_stale_results(connection: DuckDBPyConnection, warehouse: Path) -> None:
    if problem := copy_ahead_problem(connection, warehouse):
        raise NotIssued(problem)
    if has_earlier_results(connection):
        raise NotIssued(earlier_results_problem(warehouse))
    if problem := stale_results_problem(connection, warehouse):
        raise NotIssued(problem)
    if not is_as_published(warehouse) and has_edited_results(connection):
        raise NotIssued(edited_results_problem(warehouse))


def last_versions(connection: DuckDBPyConnection) -> dict[str, int]:
    """Each period's highest version. One that is lost was still issued, and its number is never used again."""
    versions = connection.execute("select billing_period, version from ledger.statements").fetchall()
    if has_table(connection, "ledger", "lost_entries"):
        versions += filter(None, map(version_in, lost_entries(connection)))
    return dict(sorted(versions))


def succession_of(connection: DuckDBPyConnection, period: str) -> Succession:
    """Refuses a period that is not settled, or is settled on fewer facts than its last version was."""
    through = settled_through(connection) or ""
    if not scalar(
        connection, "select count(*) from marts.billing_periods where billing_period = ?", [period]
    ):
        message = f"{period} is not among the settled months, which end with {through or 'none'}."
        raise NotIssued(Problem("period_not_settled", message, "Run the extracts that cover it first."))
    previous, its_horizon, its_month = connection.execute(
        "select version, settled_through, strftime(issued_at, '%Y-%m') from ledger.statements "
        "where billing_period = ? order by version desc",
        [period],
    ).fetchone() or (0, "", "")
    warnings = []
    if through < its_horizon:
        message = (
            f"Version {previous} of {period} was settled through {its_horizon}, "
            f"and today's only through {through}."
        )
        if its_horizon <= its_month:
            raise NotIssued(
                Problem("settled_too_early", message, f"Run again through {its_horizon} or later.")
            )
        # No fact was known of a month that had not begun.
        message += f" It was issued in {its_month}, so a mistyped date may have set its last month."
        fix = "Check that today's run covers every month whose facts are known."
        warnings.append(Problem("settled_too_early", message, fix))
    last = last_versions(connection).get(period, 0)
    if last > previous:
        base = f"version {previous}" if previous else "nothing"
        message = (
            f"Version {last} of {period} is lost, so the adjustments of the next are counted from {base}."
        )
        fix = "If a backup has it, put its folder in the ledger's copy and use `capsettle restore`."
        warnings.append(Problem("version_lost", message, fix))
    return Succession(last + 1, previous, warnings)


def gather_warnings(
    connection: DuckDBPyConnection,
    period: str,
    more: list[Problem],
    are_accepted: bool,
    adjusted: Sequence[str] = (),
) -> None:
    """Into `temp.main.warnings`. One that is about no month in particular may concern any.

    Those of the `adjusted` months count too, since this one pays their changes.
    """
    connection.execute(
        "create temp table warnings as from marts.findings "
        "where severity = 'warning' and list_contains($months, coalesce(billing_period, $period))",
        {"period": period, "months": [period, *adjusted]},
    )
    for each in more:
        connection.execute(
            "insert into temp.main.warnings (code, message, fix) values (?, ?, ?)",
            [each.code, each.message, each.fix],
        )
    problems, counts = sampled_findings(connection, "(from temp.main.warnings where accepted_reason is null)")
    if problems and not are_accepted:
        advice = (
            "Mend these, or issue with --accept-warnings, which is recorded. "
            "The extract accepted_findings accepts a run's warning for good."
        )
        raise NotIssued(problems, counts, advice=advice)
