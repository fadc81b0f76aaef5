import shutil
import sys

import pytest
from filelock import FileLock

from tests.support.commands import ROOT, capsettle, run_program


@pytest.fixture(scope="session")
def demo_folder(tmp_path_factory, worker_id):
    """A folder in which the demo has run, once for all workers. Read it, but change only a `demo_copy`."""
    shared = (
        tmp_path_factory.getbasetemp() if worker_id == "master" else tmp_path_factory.getbasetemp().parent
    )
    folder, log = shared / "demo", shared / "demo.log"
    with FileLock(shared / "demo.lock"):
        if not log.exists():
            folder.mkdir(exist_ok=True)
            if sys.prefix == str(ROOT / ".venv"):
                settings = {"CAPSETTLE_WAREHOUSE": str(folder / "warehouse.duckdb")}
                result = run_program(["make", "--no-print-directory", "demo"], cwd=ROOT, env=settings)
            else:
                result = capsettle("demo", cwd=folder)
            assert result.returncode == 0, result.stderr
            log.write_text(result.stdout, encoding="utf-8")
    return folder


@pytest.fixture(scope="session")
def demo_output(demo_folder):
    return demo_folder.with_suffix(".log").read_text(encoding="utf-8")


@pytest.fixture
def demo_copy(demo_folder, tmp_path):
    return shutil.copytree(demo_folder, tmp_path / "demo")
