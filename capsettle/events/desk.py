"""A draft that measures only what is asked of it, and keeps whatever the warehouse has already built."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import fields
from datetime import date
from typing import Any, TypeVar

from duckdb import DuckDBPyConnection

from capsettle.build import Keys, Node, forget_digest
from capsettle.pipeline import Work
from capsettle.rows import Rows
from capsettle.sql import literals
from capsettle.warehouse import has_table, scalar

Row = TypeVar("Row")


def listed(names: Iterable[str]) -> str:
    return f"({literals(names) or 'null'})"


def points_of(resources: Iterable[str]) -> str:
    return f"""(
        select coalesce(delivery_point, resource_id)
        from raw.resources left join raw.resource_members using (resource_id) where resource_id in {listed(resources)}
    )"""


class Desk:
    def __init__(self, work: Work, day: date):
        self.work, self.day = work, day
        # Tables that stay as they are, whatever becomes of their parents.
        self.frozen: set[str] = set()
        self.has_measured_all = False

    @property
    def connection(self) -> DuckDBPyConnection:
        return self.work.connection

    def nodes(self, *models: str) -> list[Node]:
        """These and all that they rest on. Their tests are left to `run`."""
        selected = self.work.plan.graph.select(*(f"+{name}" for name in models))
        return [node for node in selected if node.is_built and node.name not in self.frozen]

    def build(self, *models: str) -> None:
        self.work.build(self.nodes(*models))

    def reach(self, day: date | None) -> None:
        """Settle at least through that day's month, and no less when offers are taken away."""
        self.build("stg_horizon")
        self.connection.execute(
            "update raw.run_settings set through = greatest(?, (select through from staging.stg_horizon))",
            [day and f"{day:%Y-%m}"],
        )

    def measure_only(self, resources: Sequence[str], activations: str) -> None:
        """Where readings or offers have changed, spare those that these resources' `activations` do not need."""
        self.spare_offers(resources)
        self.has_measured_all = self._is_current("meter_energy")
        if not self.has_measured_all:
            self.keep_activations(f"resource_id in {listed(resources)} and ({activations})")
            self.read_meters()

    def spare_offers(self, resources: Sequence[str]) -> None:
        if not self._is_current("offer_pairs"):
            self.narrow(
                "energy_offers",
                f"delivery_point in {points_of(resources)} and trading_date <= '{self.day}' "
                f"and (stage = 'day_ahead' or trading_date = '{self.day}')",
            )

    def read_meters(self) -> None:
        self.frozen.discard("meter_energy")
        self.build("meter_energy")
        self.frozen.add("meter_energy")

    def keep_activations(self, condition: str) -> None:
        """The others stay in the extracts, where they keep their days out of a baseline."""
        self.frozen.discard("measured_activations")
        self.build("measured_activations")
        table = "variables.measured_activations"
        self.change(table, f"delete from {table} where not ({condition})")

    def change(self, table: str, statement: str) -> None:
        """A model's table, which then stays as it is."""
        self.connection.execute(statement)
        forget_digest(self.connection, table)
        self.frozen.add(table.partition(".")[2])

    def narrow(self, extract: str, condition: str = "true") -> None:
        """Leave the extract with these of the rows that were loaded, in a table that may then be changed."""
        whole = f"whole_{extract}"
        if not has_table(self.connection, "raw", whole):
            self.connection.execute(f"alter table raw.{extract} rename to {whole}")
        self.connection.execute(
            f"create or replace table raw.{extract} as from raw.{whole} where {condition}"
        )
        forget_digest(self.connection, f"raw.{extract}")

    def value(self, query: str, *parameters: object) -> Any:
        return scalar(self.connection, query, parameters)

    def by_resource(self, kind: type[Row], query: str, order: str = "all") -> dict[str, Rows[Row]]:
        """The query's rows as instances of the dataclass `kind`. In it, $day is the event's."""
        columns = ", ".join(field.name for field in fields(kind))  # type: ignore[arg-type]
        found: dict[str, Rows[Row]] = defaultdict(lambda: Rows.of(kind))
        for resource, *values in self.rows(f"select resource_id, {columns} from ({query}) order by {order}"):
            found[resource].append(kind(*values))
        return found

    def rows(self, query: str) -> list[tuple[Any, ...]]:
        return self.connection.execute(query, {"day": self.day}).fetchall()

    def _is_current(self, model: str) -> bool:
        *parents, node = self.nodes(model)
        self.work.build(parents)
        return not self.work.plan.doubts and Keys(self.work.plan.graph, self.connection).is_current(node)
