"""The optional Spark engine. Importing this needs neither Java nor the extra."""

from capsettle.spark.settings import Spark

__all__ = ["Spark"]
