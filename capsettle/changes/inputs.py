"""The rows and parameters that differ between two sides, by key and value and never by place."""

from collections import defaultdict
from decimal import Decimal, InvalidOperation

from duckdb import DuckDBPyConnection

from capsettle.changes.readers import HELD_UNTIL_REPLACED
from capsettle.changes.readings import readings_in
from capsettle.changes.recording import WORKINGS, cells_in
from capsettle.changes.results import PARAMETERS, ChangedInput, InputRow
from capsettle.changes.sides import Side

_ROW = "cells, source_file, source_line, last_source_line"
# What ties a meter, a delivery point or a zone to its resources, and what else is needed whole.
_LISTS = (
    *("resources", "resource_members", "contributors", "obligations", "transfers", "rule_overrides"),
    *(*HELD_UNTIL_REPLACED, *WORKINGS),
)

Listed = dict[str, list[InputRow]]


class Inputs:
    """Of two sides that both recorded their rows. Otherwise it is empty."""

    def __init__(self, connection: DuckDBPyConnection, old: Side, new: Side):
        self.are_recorded = bool(old.inputs and new.inputs)
        self.changed: list[ChangedInput] = []
        self.listed: tuple[Listed, Listed] = (defaultdict(list), defaultdict(list))
        if self.are_recorded:
            connection.execute(f"create temp table new_inputs as from {new.inputs}")
            self.changed = _changed_rows(connection, f"{old.inputs}", "temp.main.new_inputs")
            self.listed = (_listed(connection, f"{old.inputs}"), _listed(connection, "temp.main.new_inputs"))

    def either(self, extract: str) -> list[InputRow]:
        return [*self.listed[0][extract], *self.listed[1][extract]]


def changed_parameters(
    connection: DuckDBPyConnection, old: Side, new: Side, inputs: Inputs, obligation_period: str
) -> dict[str, ChangedInput]:
    """One that a release added or dropped is no change of input."""
    rows = connection.execute(
        f"""
        select parameter, old.value, new.value
        from {old.parameters} as old inner join {new.parameters} as new using (obligation_period, parameter)
        where obligation_period = ? and old.value <> new.value
        order by parameter
        """,
        [obligation_period],
    ).fetchall()

    def stated(parameter: str, value: str, listed: Listed) -> InputRow:
        overrides = {
            row.values.get("obligation_period"): row
            for row in listed["rule_overrides"]
            if row.values["parameter"].lower() == parameter
        }
        row = overrides.get(obligation_period) or overrides.get(None)
        return InputRow({"value": value}, row.file if row else None, row.line if row else None)

    return {
        name: ChangedInput(
            PARAMETERS,
            {"parameter": name, "obligation_period": obligation_period},
            stated(name, before, inputs.listed[0]),
            stated(name, after, inputs.listed[1]),
        )
        for name, before, after in rows
        if not is_same_value(before, after)
    }


def have_same_files(connection: DuckDBPyConnection, old: Side, new: Side) -> bool:
    before, after = (
        set(connection.execute(f"select path, sha256 from {side.files}").fetchall()) for side in (old, new)
    )
    return before == after


def is_same_value(one: str | None, other: str | None) -> bool:
    if one == other or one is None or other is None:
        return one == other
    try:
        return Decimal(one) == Decimal(other)
    except InvalidOperation:
        return False


def _changed_rows(connection: DuckDBPyConnection, old: str, new: str) -> list[ChangedInput]:
    # An hour's readings are kept only if they were needed, so one side's silence about them says nothing.
    rows = connection.execute(
        f"""
        select extract_name, row_key, old.* exclude (extract_name, row_key), new.* exclude (extract_name, row_key)
        from (select extract_name, row_key, {_ROW} from {old}) as old
        full join (select extract_name, row_key, {_ROW} from {new}) as new using (extract_name, row_key)
        where extract_name not in {WORKINGS} and case extract_name
            when 'meter_readings' then old.cells <> new.cells
            else old.cells is distinct from new.cells
        end
        order by
            extract_name, coalesce(new.source_file, old.source_file), coalesce(new.source_line, old.source_line),
            row_key
        """
    ).fetchall()
    return [
        ChangedInput(row[0], cells_in(row[1]), _row(row[0], *row[2:6]), _row(row[0], *row[6:]))
        for row in rows
    ]


def _row(
    extract: str, cells: str | None, file: str | None, line: int | None, last_line: int | None
) -> InputRow | None:
    """With no file, a holiday is built in and an hour was not read."""
    if cells is None or (file is None and extract != "holidays"):
        return None
    values = readings_in(cells_in(cells)) if extract == "meter_readings" else cells_in(cells)
    return InputRow(values, file, line, last_line)


def _listed(connection: DuckDBPyConnection, table: str) -> Listed:
    listed: Listed = defaultdict(list)
    query = f"select extract_name, row_key, cells, source_file, source_line from {table} where extract_name in {_LISTS}"
    for extract, key, cells, file, line in connection.execute(query).fetchall():
        listed[extract].append(InputRow(cells_in(key) | cells_in(cells), file, line))
    return listed
