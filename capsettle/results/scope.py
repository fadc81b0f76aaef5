"""Narrowing a result table to a period, and to what its declaration lets one participant see."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

import duckdb
from duckdb import DuckDBPyConnection

from capsettle.problems import Problem, Refusal
from capsettle.results.declarations import Declaration, finding_scopes, scopes_in, table_scopes
from capsettle.sql import identifier, literal
from capsettle.warehouse import has_table

_PLACEHOLDER = re.compile(r"\$(participant|resources|auction_resources|points)\b|\$\{(\w+\.\w+)\}")
_TABLE = re.compile(r'"?([^".]+)"?\."?([^".]+)"?')
# The auction keeps its own list of resources, which may have changed hands since.
_HOLDINGS = {
    "auction_resources": "(select resource_id from raw_auction.resources where participant_id = $participant)",
    "points": """(
        select coalesce(members.delivery_point, resource_id)
        from raw.resources left join raw.resource_members as members using (resource_id)
        where participant_id = $participant
    )""",
}


@dataclass(frozen=True)
class Scope:
    """`period` is a month or a season. With neither that nor a participant, it is everything."""

    period: str | None
    participant: str | None
    # The settled months in the period, its seasons, and the participant's capacity resources.
    months: list[str]
    seasons: list[str]
    resources: list[str]

    def rows_of(self, connection: DuckDBPyConnection, table: str) -> str:
        """A select of what is in scope of `schema.table`, with all its columns. Rows about no period stay.

        For a participant, a table with no declaration is refused.
        """
        columns = set(_columns(connection, table))
        rows = table if self.participant is None else f"({self._own_part(connection, table)})"
        return f"select * from {rows} where {self._in_period(columns)}"

    def allowed(self, connection: DuckDBPyConnection, tables: Iterable[str]) -> list[str]:
        """Those that `rows_of` would not refuse as undeclared."""
        if self.participant is None:
            return list(tables)
        scopes = scopes_in(connection)
        return [table for table in tables if _key(table) in scopes]

    def _in_period(self, columns: set[str]) -> str:
        if self.period is None:
            return "true"
        tests = {
            # The auction's findings have a season there, or a word that stands for both of its seasons.
            "billing_period": _among("billing_period", [*self.months, *self.seasons, "auction"]),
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

    def _own_part(self, connection: DuckDBPyConnection, table: str) -> str:
        scope = table_scopes().get(_key(table)) or scopes_in(connection).get(_key(table))
        if scope is None:
            message = "Nothing declares which of its rows are a participant's, so it may hold another's."
            fix = "Leave out --participant, or choose a table that declares its scope, as every mart does."
            raise Refusal(Problem("undeclared_table", message, fix, value=_key(table)))
        try:
            declaration = Declaration.of(scope)
            try:
                return self._select(connection, table, declaration)
            except duckdb.BinderException:
                if declaration.earlier_rows is None:
                    raise
                return self._select(connection, table, replace(declaration, rows=declaration.earlier_rows))
        except (TypeError, RecursionError, duckdb.ProgrammingError) as error:
            message = f"Its scope does not fit it: {str(error).splitlines()[0]}"
            fix = "Run it again." if _key(table) in table_scopes() else "Correct its scope, and run it again."
            raise Refusal(Problem("invalid_scope", message, fix, value=_key(table))) from None

    def _select(self, connection: DuckDBPyConnection, table: str, declaration: Declaration) -> str:
        columns = _columns(connection, table)
        # An earlier release's table may lack a column. In a user's, that is a misspelling which would hide nothing.
        if _key(table) not in table_scopes() and (unknown := declaration.cells.keys() - columns.keys()):
            raise TypeError(f"it has no column {min(unknown)}")
        rows = table
        if code := declaration.by_code:
            parts = [
                self._shown(connection, f"(from {table} where {_among(code, codes)})", columns, each)
                for each, codes in _by_declaration(connection, table, code)
            ]
            rows = f"({' union all '.join([f'from {table} where false', *parts])})"
        select = self._shown(connection, rows, columns, declaration)
        connection.execute(f"describe {select}")
        return select

    def _shown(
        self, connection: DuckDBPyConnection, rows: str, columns: dict[str, str], declaration: Declaration
    ) -> str:
        cells = {name: self._filled(connection, sql) for name, sql in declaration.cells.items()}
        shown = ", ".join(
            f"cast(({cells[name]}) as {sql_type}) as {identifier(name)}"
            if name in cells
            else identifier(name)
            for name, sql_type in columns.items()
        )
        return f"select {shown} from {rows} as this where ({self._filled(connection, declaration.rows)})"

    def _filled(self, connection: DuckDBPyConnection, sql: str) -> str:
        """In one pass, so that a name which looks like a placeholder stays a name."""

        def meaning(match: re.Match[str]) -> str:
            if match[2]:
                return f"({self._own_part(connection, match[2])})"
            if match[1] == "participant":
                return literal(str(self.participant))
            if match[1] == "resources":
                return f"(select unnest({_list(self.resources)}))"
            return self._filled(connection, _HOLDINGS[match[1]])

        return _PLACEHOLDER.sub(meaning, sql)


def scope_of(connection: DuckDBPyConnection, period: str | None, participant: str | None) -> Scope:
    """Refuses a period or a participant that the warehouse does not have."""
    periods = _union(
        connection,
        {
            "marts.billing_periods": "billing_period, obligation_period",
            "marts.monthly_summary": "null, obligation_period",
            "marts.qualified_capacity": "null, obligation_period",
            "marts.deadlines": "null, obligation_period",
        },
    )
    if period is not None:
        _require_period(period, {name for pair in periods for name in pair if name})
        periods = [pair for pair in periods if period in pair]
    resources = []
    if participant is not None:
        holders = _union(
            connection,
            {
                "raw.resources": "resource_id, participant_id",
                "raw_auction.resources": "null, participant_id",
                "marts.dim_participants": "null, participant_id",
                "marts.qualified_capacity": "null, participant_id",
                "ledger.statement_lines": "null, participant_id",
                "ledger.received_lines": "null, participant_id",
            },
        )
        _require_participant(participant, {holder for _, holder in holders if holder})
        resources = sorted(name for name, holder in holders if name and holder == participant)
    return Scope(
        period,
        participant,
        months=sorted({month for month, _ in periods if month}),
        seasons=sorted({season for _, season in periods if season}),
        resources=resources,
    )


def _key(table: str) -> str:
    match = _TABLE.fullmatch(table)
    return f"{match[1]}.{match[2]}".lower() if match else table


def _columns(connection: DuckDBPyConnection, table: str) -> dict[str, str]:
    try:
        described = connection.execute(f"describe from {table}").fetchall()
    except (duckdb.CatalogException, duckdb.BinderException) as error:
        message = f"It cannot be read: {str(error).splitlines()[0]}"
        fix = "If it is a view of yours, mend it or drop it."
        raise Refusal(Problem("unreadable_table", message, fix, value=table)) from None
    return {name: sql_type for name, sql_type, *_ in described}


def _by_declaration(
    connection: DuckDBPyConnection, table: str, column: str
) -> list[tuple[Declaration, list[str]]]:
    """Only the codes that the table holds, since the declaration of another may read a table that is not there."""
    groups: dict[str, tuple[Any, list[str]]] = {}
    for (code,) in connection.execute(f"select distinct {column} from {table} order by 1").fetchall():
        if scope := finding_scopes().get(code):
            groups.setdefault(repr(scope), (scope, []))[1].append(code)
    return [(Declaration.of(scope), codes) for scope, codes in groups.values()]


def _union(connection: DuckDBPyConnection, columns_by_table: dict[str, str]) -> list[tuple[str | None, str]]:
    return [
        row
        for table, columns in columns_by_table.items()
        if has_table(connection, *table.split("."))
        for row in connection.execute(f"select distinct {columns} from {table}").fetchall()
    ]


def _require_period(name: str, known: set[str]) -> None:
    if name not in known:
        fix = (
            f"Choose one that it has, such as {', '.join(sorted(known))}." if known else "Leave out --period."
        )
        raise Refusal(Problem("unknown_period", "The warehouse has no such period.", fix, value=name))


def _require_participant(name: str, known: set[str]) -> None:
    """It suggests no merely similar name, which would be another participant's."""
    if name not in known:
        same = sorted(each for each in known if each.casefold() == name.strip().casefold())
        fix = f"Mind its case, such as {same[0]}." if same else "Spell it as marts.dim_participants does."
        raise Refusal(
            Problem("unknown_participant", "The warehouse has no such participant.", fix, value=name)
        )


def _among(expression: str, values: list[str]) -> str:
    """Null where the expression is."""
    return f"if({expression} is null, null, list_contains({_list(values)}, {expression}))"


def _list(values: list[str]) -> str:
    return f"[{', '.join(map(literal, values))}]::varchar[]"
