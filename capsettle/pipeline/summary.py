"""What a run found, for its caller to show."""

from dataclasses import dataclass
from decimal import Decimal

from duckdb import DuckDBPyConnection

from capsettle.pipeline.coverage import Coverage
from capsettle.pipeline.findings import sampled_findings, with_reasons
from capsettle.pipeline.projects import ProjectSummary
from capsettle.problems import Problem
from capsettle.rows import Rows
from capsettle.warehouse import has_table, scalar

_RUN_FINDINGS = (
    "(from findings.settlement_findings union all from marts.findings where code = 'stale_auction')"
)


@dataclass(frozen=True)
class Total:
    billing_period: str
    charge: str
    amount: Decimal


@dataclass(frozen=True)
class FindingGroup:
    """The findings of one code: how many there are, and the first few."""

    severity: str
    code: str
    count: int
    examples: list[Problem]
    # Warnings that `accepted_findings` accepts, and that so hold nothing back.
    is_accepted: bool = False


@dataclass(frozen=True)
class Summary:
    through: str | None
    line_count: int
    totals: Rows[Total]
    findings: Rows[FindingGroup]
    # The number of lines that differ from their last statement, by billing period.
    pending_adjustments: dict[str, int]
    ledger_problem: Problem | None = None
    # Nothing had changed since the last run, so the warehouse was left as it was.
    is_unchanged: bool = False
    # Only `check` looks into this.
    coverage: Coverage | None = None
    project: ProjectSummary | None = None


def settled_through(connection: DuckDBPyConnection) -> str | None:
    """The last billing period that a warehouse holds, if it holds any."""
    if not has_table(connection, "staging", "stg_horizon"):
        return None
    through: str | None = scalar(connection, "select through from staging.stg_horizon")
    return through


def summarize(connection: DuckDBPyConnection) -> Summary:
    totals = connection.execute(
        """
        select lines.billing_period, lines.charge, sum(lines.amount)
        from marts.settlement_lines as lines
        inner join marts.dim_charges as catalogue using (charge)
        group by lines.billing_period, lines.charge, catalogue.sort_order
        order by catalogue.sort_order, lines.billing_period
        """
    ).fetchall()
    return Summary(
        through=settled_through(connection),
        line_count=scalar(connection, "select count(*) from marts.settlement_lines"),
        totals=Rows.of(Total, (Total(*row) for row in totals)),
        findings=finding_groups(connection, _RUN_FINDINGS),
        pending_adjustments=dict(
            connection.execute(
                "select billing_period, count(*) from marts.pending_adjustments group by all order by all"
            ).fetchall()
        ),
    )


def finding_groups(connection: DuckDBPyConnection, table: str) -> Rows[FindingGroup]:
    """The warnings in a table of findings, then those that are accepted, then its notes."""
    kinds = [("warning", False), ("warning", True), ("info", False)]
    return Rows.of(FindingGroup, (group for kind in kinds for group in _findings(connection, table, *kind)))


def _findings(
    connection: DuckDBPyConnection, table: str, severity: str, is_accepted: bool
) -> list[FindingGroup]:
    chosen = f"(from {with_reasons(table)} where severity = ? and (accepted_reason is not null) = ?)"
    problems, counts = sampled_findings(connection, chosen, [severity, is_accepted])
    return [
        FindingGroup(
            severity, code, count, [problem for problem in problems if problem.code == code], is_accepted
        )
        for code, count in counts.items()
    ]
