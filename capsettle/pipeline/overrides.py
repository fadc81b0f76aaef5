"""Sets a parameter in a draft that is thrown away, to see what another value would give."""

from duckdb import DuckDBPyConnection

from capsettle.build import forget_digest


def set_parameter(
    connection: DuckDBPyConnection, source: str, period: str, parameter: str, value: str
) -> None:
    """A row for a period beats the user's row for all periods, so only theirs for the same period must go."""
    forget_digest(connection, f"{source}.rule_overrides")
    connection.execute(
        f"delete from {source}.rule_overrides "
        "where translate(lower(parameter), ' -', '__') = ? and obligation_period = ?",
        [parameter, period],
    )
    connection.execute(
        f"insert into {source}.rule_overrides (parameter, obligation_period, value) values (?, ?, ?)",
        [parameter, period, value],
    )
