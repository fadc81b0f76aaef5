"""Spark's share of a run: read the large extracts, build the variables and charges, and hand them over."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.build import Builder, Database, Node, Outcome, Progress
from capsettle.extracts import files_in
from capsettle.problems import Problem, Refusal
from capsettle.spark.dbt import SparkDbt
from capsettle.spark.graph import LARGE_EXTRACTS, is_large, spark_part
from capsettle.spark.publishing import publish
from capsettle.spark.reader import SparkReader
from capsettle.spark.session import SPARK_ERRORS, first_words, spark_session
from capsettle.spark.settings import Spark
from capsettle.spark.storage import Storage, private_storage


class SparkEngine:
    def __init__(self, storage: Storage, scratch: Path, progress: Progress):
        self.reader = SparkReader(storage, LARGE_EXTRACTS)
        self._storage, self._scratch, self._progress = storage, scratch, progress
        # The models that are now in the warehouse, by id.
        self.published: list[str] = []

    def builder(self, database: Database, local: Builder) -> Builder:
        return SparkBuilder(self, database, local, self._progress)

    def build(self, connection: DuckDBPyConnection) -> dict[str, str]:
        """The warehouse must have its raw tables and seeds. Returns the error of each model that failed."""
        storage = self._storage
        dbt = SparkDbt(storage.schema, self._scratch, self._progress)
        part = spark_part(dbt.manifest)
        for seed in part.seeds:
            storage.send(connection, f"{seed.config.schema}.{seed.alias}", seed.alias)
        for source in part.sources:
            table, name = f"{source.source_name}.{source.name}", f"{source.source_name}_{source.name}"
            if is_large(source):
                self.reader.combine(source.name, storage.send(connection, table, f"{name}_others"), name)
            else:
                storage.send(connection, table, name)
        if errors := dbt.build(part.models):
            return errors

        self._progress.stage("Fetching Spark's tables")
        for model in part.published:
            types = {name: column.data_type for name, column in model.columns.items()}
            contract = types if model.contract.enforced else None
            publish(connection, storage.scan(model.alias), f"{model.config.schema}.{model.alias}", contract)
            self.published.append(model.unique_id)
        # What the warehouse has of these would pass for the whole. A later run on DuckDB loads them afresh.
        for name in LARGE_EXTRACTS:
            connection.execute(f"drop table raw.{name}")
        return {}


class SparkBuilder:
    """`local` builds what Spark leaves: the seeds before it, and the findings, the marts and every test after it."""

    def __init__(self, engine: SparkEngine, database: Database, local: Builder, progress: Progress):
        self._engine, self._database, self._local, self._progress = engine, database, local, progress

    def build(self, nodes: Sequence[Node]) -> list[Outcome]:
        outcomes = self._local.build([node for node in nodes if node.kind == "seed"])
        if any(each.status == "failed" for each in outcomes):
            return outcomes
        if errors := self._engine.build(self._database.connection):
            return [
                *outcomes,
                *(Outcome(name, name, "failed", message=text) for name, text in errors.items()),
            ]
        self._progress.stage("Building the findings and marts")
        outcomes += [
            Outcome(node.id, node.name, "built") for node in nodes if node.id in self._engine.published
        ]
        done = {each.id for each in outcomes}
        return outcomes + self._local.build([node for node in nodes if node.id not in done])


@contextmanager
def spark_engine(spark: Spark, extracts: Path, scratch: Path, progress: Progress) -> Iterator[SparkEngine]:
    spark.refuse_unless_reachable()
    try:
        with (
            spark_session(spark, scratch, input_bytes=_bytes_in(extracts)) as session,
            private_storage(session, spark.storage or scratch) as storage,
        ):
            yield SparkEngine(storage, scratch, progress)
    except SPARK_ERRORS as error:
        message = f"Spark at {spark.shown_address} failed. {first_words(error)}"
        fix = "Check the address, and that the cluster is up and runs the same version as pyspark here."
        raise Refusal(Problem("spark_failed", message, fix)) from error


def _bytes_in(folder: Path) -> int:
    total = 0
    for path in (files_in(folder) or {}).values():
        with suppress(OSError):
            total += path.stat().st_size
    return total
