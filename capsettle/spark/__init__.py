"""The optional Spark engine. Importing this needs neither Java nor the extra."""

from contextlib import AbstractContextManager
from pathlib import Path
from typing import TYPE_CHECKING

from capsettle.build import Progress
from capsettle.spark.settings import Spark

if TYPE_CHECKING:
    from capsettle.spark.engine import SparkEngine

__all__ = ["Spark", "start_spark"]


def start_spark(
    spark: Spark, extracts: Path, scratch: Path, progress: Progress
) -> "AbstractContextManager[SparkEngine]":
    """Only this needs the extra."""
    from capsettle.spark.engine import spark_engine

    return spark_engine(spark, extracts, scratch, progress)
