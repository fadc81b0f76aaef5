"""Work on a draft: choosing its builder, building a part of the graph, and stopping on what that finds."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.build import (
    Builder,
    Database,
    DbtBuilder,
    Node,
    Outcome,
    Plan,
    PlanBuilder,
    Progress,
    recorded_plan,
)
from capsettle.ledger import prepare_ledger
from capsettle.pipeline.findings import failed_test, stop_on_errors
from capsettle.pipeline.loading import fill_blank
from capsettle.pipeline.ownership import AUCTION_MODELS, drop_strays


def current_plan(progress: Progress | None = None) -> Plan:
    return recorded_plan(fill_blank, progress or Progress())


@dataclass
class Work:
    database: Database
    # The name that messages give the draft.
    warehouse: Path
    progress: Progress
    with_dbt: bool

    @property
    def connection(self) -> DuckDBPyConnection:
        """Ask for it afresh after a build, which may close it."""
        return self.database.connection

    @cached_property
    def plan(self) -> Plan:
        return current_plan(self.progress)

    @cached_property
    def builder(self) -> Builder:
        for doubt in self.plan.doubts:
            self.progress.dbt_message(f"dbt builds everything, because {doubt}")
        if self.with_dbt or self.plan.doubts:
            return DbtBuilder(self.plan, self.database, self.progress)
        return PlanBuilder(self.plan.graph, self.database, self.progress)

    def settle(self, *selection: str, builder: Builder | None = None) -> None:
        """Build and check these of settlement's models, or all."""
        nodes = self.plan.graph.select(*selection, exclude=[AUCTION_MODELS])
        drop_strays(self.connection, self.plan.graph, of_auction=False)
        outcomes = (builder or self.builder).build(nodes)
        self.progress.stage("Checking")
        self.check(outcomes)

    def build(self, nodes: Sequence[Node], **findings: str) -> None:
        self.check(self.builder.build(nodes), **findings)

    def check(self, outcomes: Sequence[Outcome], **findings: str) -> None:
        """`findings` names the tables of `refusals` and `failed_checks`, where they are not settlement's."""
        failed = [each for each in outcomes if each.status == "failed"]
        errors = {each.name: each.message for each in failed if each.rows is None}
        tests = [failed_test(each, self.plan.graph) for each in failed if each.rows is not None]
        stop_on_errors(self.connection, errors, self.warehouse, failed_tests=tests, **findings)


@contextmanager
def work_on(
    draft: Path, warehouse: Path, progress: Progress, *, with_dbt: bool = False, is_scratch: bool = False
) -> Iterator[Work]:
    with Database(draft, is_scratch=is_scratch) as database:
        prepare_ledger(database.connection, warehouse)
        yield Work(database, warehouse, progress, with_dbt)
