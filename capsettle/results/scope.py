"""Narrowing any result table to a period or a participant."""

from dataclasses import dataclass
from difflib import get_close_matches

from duckdb import DuckDBPyConnection

from capsettle.problems import Problem, Refusal
from capsettle.sql import literal
from capsettle.warehouse import has_table

RESOURCE_COLUMNS = ("resource_id", "from_resource_id", "to_resource_id", "delivery_point", "meter_id")
# Its rows are about parties that no column ties to a participant.
PRIVATE_COLUMN = "entity_id"


@dataclass(frozen=True)
class Scope:
    """`period` is a month or a season. With neither that nor a participant, it is everything."""

    period: str | None
    participant: str | None
    # The settled months in the period, its seasons, and what the participant alone holds.
    months: list[str]
    seasons: list[str]
    resources: list[str]

    def rows_of(self, connection: DuckDBPyConnection, table: str) -> str:
        """A select of the table's rows that are in scope. Those about no period or no one party stay."""
        columns = {row[0] for row in connection.execute(f"describe {table}").fetchall()}
        return f"select * from {table} where ({self._in_period(columns)}) and ({self._is_own(columns)})"

    def _in_period(self, columns: set[str]) -> str:
        if self.period is None:
            return "true"
        tests = {
            "billing_period": _among("billing_period", self.months),
            "trading_date": _among("strftime(trading_date, '%Y-%m')", self.months),
            "obligation_period": _among("obligation_period", self.seasons),
        }
        # The first that a row has decides: a buy-out may be billed before the season that it is for.
        order = (
            sorted(tests, key=lambda name: name != "obligation_period")
            if self.period in self.seasons
            else tests
        )
        return f"coalesce({''.join(f'{tests[name]}, ' for name in order if name in columns)}true)"

    def _is_own(self, columns: set[str]) -> str:
        if self.participant is None:
            return "true"
        if "participant_id" in columns:
            return f"participant_id = {literal(self.participant)}"
        tests = [_among(name, self.resources) for name in RESOURCE_COLUMNS if name in columns]
        return " or ".join(tests) or str(PRIVATE_COLUMN not in columns)


def scope_of(connection: DuckDBPyConnection, period: str | None, participant: str | None) -> Scope:
    """Refuses a period or a participant that the warehouse does not have."""
    periods = _union(
        connection,
        billing_periods="billing_period, obligation_period",
        monthly_summary="null, obligation_period",
        qualified_capacity="null, obligation_period",
    )
    holders = _union(
        connection,
        dim_resources="resource_id, participant_id",
        dim_participants="null, participant_id",
        qualified_capacity="resource_id, participant_id",
    )
    if period is not None:
        _require("period", period, {name for pair in periods for name in pair if name})
        periods = [pair for pair in periods if period in pair]
    if participant is not None:
        _require("participant", participant, {holder for _, holder in holders if holder})
    return Scope(
        period,
        participant,
        months=sorted({month for month, _ in periods if month}),
        seasons=sorted({season for _, season in periods}),
        resources=sorted(
            {name for name, holder in holders if name and participant and holder == participant}
        ),
    )


def _union(connection: DuckDBPyConnection, **columns_by_mart: str) -> list[tuple[str | None, str]]:
    return [
        row
        for mart, columns in columns_by_mart.items()
        if has_table(connection, "marts", mart)
        for row in connection.execute(f"select distinct {columns} from marts.{mart}").fetchall()
    ]


def _require(kind: str, name: str, known: set[str]) -> None:
    if name not in known:
        by_folded = {each.casefold(): each for each in known}
        nearest = [by_folded[each] for each in get_close_matches(name.casefold(), by_folded, cutoff=0)]
        choices = sorted(known) if kind == "period" else nearest
        fix = f"Choose one that it has, such as {', '.join(choices)}." if known else f"Leave out --{kind}."
        raise Refusal(Problem(f"unknown_{kind}", f"The warehouse has no such {kind}.", fix, value=name))


def _among(expression: str, values: list[str]) -> str:
    """Null where the expression is."""
    return f"list_contains([{', '.join(map(literal, values))}]::varchar[], {expression})"
