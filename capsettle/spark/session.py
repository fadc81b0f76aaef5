"""A Spark session whose arithmetic is exact, and which leaves no process or file behind."""

import logging
import os
import re
import signal
import subprocess
import threading
import warnings
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from py4j.protocol import Py4JError
from pyspark import SparkConf, SparkContext
from pyspark.errors import PySparkException
from pyspark.java_gateway import launch_gateway
from pyspark.sql import SparkSession

from capsettle.extracts import MIB
from capsettle.problems import Problem, Refusal
from capsettle.spark.settings import Spark
from capsettle.warehouse import memory_limit

SPARK_ERRORS = (PySparkException, Py4JError)

# They are set in the run's own session, whatever a cluster's defaults are.
EXACT_SETTINGS = {
    # An overflow or a bad cast is an error, and not a null.
    "spark.sql.ansi.enabled": "true",
    # Products and comparisons keep every decimal place.
    "spark.sql.decimalOperations.allowPrecisionLoss": "false",
    "spark.sql.legacy.decimal.retainFractionDigitsOnTruncate": "true",
    # The market's clock has no daylight time.
    "spark.sql.timestampType": "TIMESTAMP_NTZ",
    "spark.sql.session.timeZone": "UTC",
    "spark.sql.parser.escapedStringLiterals": "false",
    "spark.sql.legacy.consecutiveStringLiterals.enabled": "false",
    "spark.sql.files.ignoreCorruptFiles": "false",
    "spark.sql.files.ignoreMissingFiles": "false",
}
# Each is true only if the settings have taken effect.
EXACTNESS_PROBES = (
    "cast(1e-10bd as decimal(38, 10)) * cast(1e-10bd as decimal(38, 10)) > 0",
    "cast(coalesce(cast(0.5 as decimal(38, 1)), cast(0 as decimal(38, 0))) as string) = '0.5'",
    "typeof(cast(null as timestamp)) = 'timestamp_ntz'",
    "length('IESO''s') = 6",
)

# Up to this size of extracts, planning and compiling cost more than they save.
SMALL_DATA_BYTES = 32 * MIB
SMALL_DATA_SETTINGS = {
    "spark.sql.adaptive.enabled": "false",
    "spark.sql.codegen.wholeStage": "false",
    "spark.sql.codegen.factoryMode": "NO_CODEGEN",
}
_SMALL_DATA_JAVA_OPTIONS = "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=256m -XX:+UseSerialGC"
# Spark's fixed 200 partitions are far too many for a province, and too few for 100,000 meters.
BYTES_PER_PARTITION = 16 * MIB

_LOOPBACK = "127.0.0.1"


@contextmanager
def spark_session(spark: Spark, scratch: Path, *, input_bytes: int) -> Iterator[SparkSession]:
    """The session that dbt-spark will find, while the block lasts."""
    is_small = input_bytes <= SMALL_DATA_BYTES
    starting = _connected(spark) if spark.is_connect else _launched(spark, scratch, is_small)
    with _contained(), starting as session:
        for name, value in (EXACT_SETTINGS | (SMALL_DATA_SETTINGS if is_small else {})).items():
            session.conf.set(name, value)
        session.conf.set("spark.sql.shuffle.partitions", 1 + input_bytes // BYTES_PER_PARTITION)
        require_exactness(session)
        yield session


def require_exactness(session: SparkSession) -> None:
    answers = session.sql(f"select {', '.join(EXACTNESS_PROBES)}").first()
    if failed := [probe for probe, holds in zip(EXACTNESS_PROBES, answers, strict=True) if not holds]:
        message = f"Spark {session.version} does not compute as exactness needs: {failed[0]} is not true."
        fix = "Use Spark 4.3, and let a session change its own SQL settings."
        raise Refusal(Problem("spark_not_exact", message, fix))


@contextmanager
def environment(settings: Mapping[str, str | None]) -> Iterator[None]:
    """pyspark and dbt take some settings only from the process's environment. None removes one."""

    def apply(values: Mapping[str, str | None]) -> None:
        for name, value in values.items():
            if value is None:
                os.environ.pop(name, None)
            else:
                os.environ[name] = value

    before = {name: os.environ.get(name) for name in settings}
    apply(settings)
    try:
        yield
    finally:
        apply(before)


def first_words(error: BaseException | str) -> str:
    """Spark's errors end in plans and Java stack traces."""
    return " ".join(re.split(r"\n\s*(?:at |JVM stacktrace|== )|;\n", str(error))[0].split())[:600]


@contextmanager
def _contained() -> Iterator[None]:
    """pyspark takes over Ctrl-C, prints the errors that it also raises, and warns of a pandas it is not given."""
    on_interrupt, disabled = signal.getsignal(signal.SIGINT), logging.root.manager.disable
    logging.disable(logging.ERROR)
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "PySpark does not yet fully support pandas")
            yield
    finally:
        logging.disable(disabled)
        if on_interrupt is not None and threading.current_thread() is threading.main_thread():
            signal.signal(signal.SIGINT, on_interrupt)


@contextmanager
def _connected(spark: Spark) -> Iterator[SparkSession]:
    with environment({"SPARK_REMOTE": spark.address, "SPARK_CONNECT_MODE_ENABLED": "1"}):
        session = SparkSession.builder.remote(spark.address).getOrCreate()
        try:
            yield session
        finally:
            with suppress(*SPARK_ERRORS):
                session.stop()


@contextmanager
def _launched(spark: Spark, scratch: Path, is_small: bool) -> Iterator[SparkSession]:
    settings = {
        "spark.master": spark.address,
        "spark.app.name": "capsettle",
        "spark.driver.memory": f"{_mebibytes(memory_limit())}m",
        "spark.sql.catalogImplementation": "in-memory",
        # The default is the same folder as a URI, and would be made with %20 for each space of its path.
        "spark.sql.warehouse.dir": "spark-warehouse",
        "spark.ui.showConsoleProgress": "false",
        "spark.ui.enabled": "false",
    }
    variables: dict[str, str | None] = {"SPARK_REMOTE": None, "SPARK_CONNECT_MODE_ENABLED": None}
    # Workers on other machines must be able to reach the driver. Nothing else may.
    if spark.is_local or re.match(r"spark://(localhost|127\.0\.0\.1):", spark.address):
        settings |= {"spark.driver.host": _LOOPBACK, "spark.driver.bindAddress": _LOOPBACK}
        variables["SPARK_LOCAL_IP"] = _LOOPBACK
    if spark.is_local:
        settings["spark.local.dir"] = "."
    if is_small:
        settings |= {
            f"spark.{each}.extraJavaOptions": _SMALL_DATA_JAVA_OPTIONS for each in ("driver", "executor")
        }
    conf = SparkConf(loadDefaults=False).setAll(list(settings.items()))

    log = scratch / "spark.log"
    with environment(variables), log.open("wb") as output:
        try:
            gateway = launch_gateway(conf, {"cwd": scratch, "stdout": output, "stderr": output})
        except PySparkException:
            last_words = log.read_text(encoding="utf-8", errors="replace").strip()[-600:]
            fix = "Check --spark-address, --memory-limit, and any JAVA_HOME or SPARK_HOME."
            raise Refusal(Problem("spark_failed", f"Spark did not start. {last_words}", fix)) from None
        try:
            yield SparkSession(SparkContext(conf=conf, gateway=gateway))
        finally:
            with suppress(*SPARK_ERRORS, OSError):
                SparkSession.active().stop()
            gateway.shutdown()
            SparkContext._gateway = SparkContext._jvm = None
            _end(gateway.proc)


def _end(java: subprocess.Popen[bytes]) -> None:
    """Spark's driver exits when its input closes."""
    try:
        java.communicate(timeout=30)
    except subprocess.TimeoutExpired:
        java.kill()
        java.wait()


def _mebibytes(limit: str) -> int:
    number, unit = re.findall(r"([0-9.]+) ?([MGT])", limit.upper())[0]
    return int(float(number) * 1024 ** "MGT".index(unit))
