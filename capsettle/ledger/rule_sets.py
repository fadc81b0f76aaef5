"""The rule sets behind today's results, and behind an issued statement."""

from dataclasses import dataclass

from duckdb import DuckDBPyConnection

from capsettle.warehouse import has_table


@dataclass(frozen=True)
class RuleSet:
    """`basis` is `text`, `reported` or `carried`."""

    name: str
    basis: str
    source: str
    summary: str

    def __str__(self) -> str:
        return f"{self.name} ({self.basis})"


def current_rule_sets(connection: DuckDBPyConnection) -> dict[str, RuleSet]:
    return _rule_sets(connection, "reference", "rule_sets")


def issued_rule_sets(connection: DuckDBPyConnection, billing_period: str, version: int) -> dict[str, RuleSet]:
    return _rule_sets(
        connection, "ledger", "statement_rule_sets", billing_period=billing_period, version=version
    )


def _rule_sets(connection: DuckDBPyConnection, schema: str, table: str, **key: object) -> dict[str, RuleSet]:
    """Reading migrates nothing, so a warehouse of an earlier release may lack the table."""
    if not has_table(connection, schema, table):
        return {}
    condition = " and ".join(f"{column} = ${column}" for column in key) or "true"
    rows = connection.execute(
        f"select rule_set, basis, source, summary from {schema}.{table} where {condition} order by all", key
    ).fetchall()
    return {row[0]: RuleSet(*row) for row in rows}
