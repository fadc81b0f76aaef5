"""Runs on a standalone cluster and through Spark Connect, each started here on loopback."""

import os
import signal
import socket
import subprocess
import time
from contextlib import ExitStack, contextmanager, suppress
from importlib.util import find_spec
from pathlib import Path

import pytest

from capsettle.pipeline import Progress, settle
from capsettle.sample import write_sample
from capsettle.spark import Spark
from tests.spark.parity import differing_tables
from tests.support.commands import ROOT, capsettle, environment
from tests.support.extracts import write_extracts
from tests.support.scenarios import merged, read_scenarios

pytestmark = pytest.mark.spark

LOOPBACK = "127.0.0.1"
QUICK_JAVA = "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=256m -XX:+UseSerialGC"


@pytest.fixture(scope="module")
def extracts(tmp_path_factory):
    folder = tmp_path_factory.mktemp("clusters") / "extracts"
    write_sample(folder)
    return folder


@pytest.fixture(scope="module")
def on_duckdb(extracts):
    settle(extracts, extracts.with_name("on_duckdb.duckdb"))
    return extracts.with_name("on_duckdb.duckdb")


@pytest.fixture
def storage(tmp_path):
    (tmp_path / "storage").mkdir()
    return tmp_path / "storage"


def free_port():
    with socket.socket() as listener:
        listener.bind((LOOPBACK, 0))
        return listener.getsockname()[1]


@contextmanager
def daemon(folder, ready, program, *arguments):
    """One of Spark's programs, with its children in a process group of their own, once its log says `ready`."""
    home = Path(find_spec("pyspark").origin).parent
    settings = {
        "SPARK_HOME": str(home),
        "SPARK_LOCAL_IP": LOOPBACK,
        "SPARK_LOCAL_DIRS": str(folder),
        "SPARK_DAEMON_JAVA_OPTS": f"{QUICK_JAVA} -Dspark.master.rest.enabled=false",
    }
    folder.mkdir()
    with (folder / "log").open("wb") as log:
        process = subprocess.Popen(
            [home / "bin" / program, *map(str, arguments)],
            cwd=folder,
            env=environment(settings),
            stdout=log,
            stderr=log,
            start_new_session=True,
        )
    try:
        deadline = time.monotonic() + 180
        while ready not in (said := (folder / "log").read_text()):
            assert process.poll() is None, said
            assert time.monotonic() < deadline, said
            time.sleep(0.2)
        yield process
    finally:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()


@pytest.fixture
def cluster(tmp_path):
    """Its address, and its two workers by their folders."""
    port = free_port()
    address, binding = f"spark://{LOOPBACK}:{port}", ("--host", LOOPBACK, "--webui-port", 0)
    master = ("org.apache.spark.deploy.master.Master", *binding, "--port", port)
    worker = ("org.apache.spark.deploy.worker.Worker", *binding, "--cores", 1, "--memory", "1g")
    with ExitStack() as running:
        running.enter_context(daemon(tmp_path / "master", "elected leader", "spark-class", *master))
        yield (
            address,
            {
                folder: running.enter_context(
                    daemon(folder, "Successfully registered", "spark-class", *worker, "-d", folder, address)
                )
                for folder in (tmp_path / "worker-1", tmp_path / "worker-2")
            },
        )


def tasks_done_by(worker_folder):
    return sum(log.read_text().count("Finished task") for log in worker_folder.glob("app-*/*/stderr"))


def test_two_workers_give_the_same_cents(cluster, extracts, on_duckdb, storage, tmp_path):
    address, workers = cluster

    settle(extracts, tmp_path / "warehouse.duckdb", spark=Spark(address, storage))

    assert differing_tables(tmp_path / "warehouse.duckdb", on_duckdb) == []
    assert all(map(tasks_done_by, workers))
    assert list(storage.iterdir()) == []


def test_a_worker_killed_midway_changes_nothing(cluster, extracts, on_duckdb, storage, tmp_path):
    address, workers = cluster
    killed = []

    class KillsMidway(Progress):
        def step(self, name, number=None, total=None):
            if name == "meter_energy" and not killed:
                killed.append(max(workers, key=tasks_done_by))
                os.killpg(workers[killed[0]].pid, signal.SIGKILL)

    settle(extracts, tmp_path / "warehouse.duckdb", progress=KillsMidway(), spark=Spark(address, storage))

    assert tasks_done_by(killed[0])
    assert workers[killed[0]].poll() == -signal.SIGKILL
    assert differing_tables(tmp_path / "warehouse.duckdb", on_duckdb) == []


def test_spark_connect_gives_the_same_cents_in_every_capacity_scenario(storage, tmp_path):
    market = merged(read_scenarios(ROOT / "tests" / "capacity" / "scenarios"))
    # Spark would leave a file with a missing reading to the usual reader.
    market["meter_readings"] = [row for row in market["meter_readings"] if row.get("quality") != "missing"]
    extracts, on_duckdb = write_extracts(tmp_path / "extracts", market), tmp_path / "on_duckdb.duckdb"
    settle(extracts, on_duckdb)
    port = free_port()
    settings = {
        "spark.connect.grpc.binding.address": LOOPBACK,
        "spark.connect.grpc.binding.port": port,
        "spark.driver.host": LOOPBACK,
        "spark.driver.memory": "2g",
        "spark.driver.extraJavaOptions": QUICK_JAVA,
        "spark.ui.enabled": "false",
    }
    server = [
        *(word for name, value in settings.items() for word in ("--conf", f"{name}={value}")),
        *("--master", "local[2]", "--class", "org.apache.spark.sql.connect.service.SparkConnectServer"),
    ]
    with daemon(tmp_path / "server", "Spark Connect server started", "spark-submit", *server):
        options = (
            "--engine",
            "spark",
            "--spark-address",
            f"sc://{LOOPBACK}:{port}",
            "--spark-storage",
            storage,
        )
        result = capsettle(
            "run", extracts, *options, cwd=tmp_path, env={"JAVA_HOME": "no Java is needed here"}
        )

    assert result.returncode == 0, result.stderr
    assert differing_tables(tmp_path / "warehouse.duckdb", on_duckdb) == []
    assert list(storage.iterdir()) == []
