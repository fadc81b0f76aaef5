"""dbt-spark, in this process because the Spark session is."""

import os
from pathlib import Path
from typing import Any

from dbt.cli.main import dbtRunner

from capsettle.build import DBT_OPTIONS, Progress
from capsettle.problems import CheckFailed, Problem
from capsettle.project import PROJECT_DIR
from capsettle.spark.session import environment, first_words


class SparkDbt:
    def __init__(self, schema: str, scratch: Path, progress: Progress):
        self._schema, self._scratch, self._progress = schema, scratch, progress
        self.manifest: Any = None
        self.manifest = self._invoke("parse").result

    def build(self, models: list[Any]) -> dict[str, str]:
        """Returns the error of each model that failed."""
        outcome = self._invoke("run", "--select", *(".".join(model.fqn) for model in models))
        return {
            each.node.name: first_words(each.message) for each in outcome.result if each.status == "error"
        }

    def _invoke(self, *command: str) -> Any:
        options = [
            *("--project-dir", str(PROJECT_DIR), "--target", "spark"),
            *("--target-path", str(self._scratch / "spark-target"), "--log-path", str(self._scratch)),
            *("--no-populate-cache", "--no-write-json", *DBT_OPTIONS),
        ]
        # Settings meant for the user's other dbt projects must not reach this one.
        others: dict[str, str | None] = {name: None for name in os.environ if name.startswith("DBT_")}
        with environment({**others, "DO_NOT_TRACK": "1", "CAPSETTLE_SPARK_SCHEMA": self._schema}):
            outcome = dbtRunner(self.manifest, [self._forward]).invoke([*command, *options])
        if isinstance(outcome.exception, KeyboardInterrupt):
            raise outcome.exception
        if outcome.exception is not None:
            fix = "Run again with --verbose, and report it: no input should cause this."
            raise CheckFailed(Problem("model_failed", f"dbt: {first_words(outcome.exception)}", fix))
        return outcome

    def _forward(self, event: Any) -> None:
        if event.info.name == "LogModelResult":
            self._progress.step(event.data.node_info.node_name, event.data.index, event.data.total)
        if event.info.level != "debug" and event.info.msg:
            self._progress.dbt_message(event.info.msg)
