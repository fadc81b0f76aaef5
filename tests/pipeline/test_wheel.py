"""The wheel, installed away from the checkout. Its cache is empty, so it records its own plan."""

import sys
import zipfile
from types import SimpleNamespace

import pytest

from tests.support.commands import ROOT, run_program
from tests.support.warehouses import contents

pytestmark = [pytest.mark.slow, pytest.mark.lengthy]


def files_under(folder):
    return {path: path.stat().st_mtime_ns for path in folder.rglob("*")}


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    site, elsewhere = folder / "site packages", folder / "l'été {{ x }} *"
    built = run_program([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder], cwd=ROOT)
    assert built.returncode == 0, built.stderr
    with zipfile.ZipFile(next(folder.glob("*.whl"))) as wheel:
        wheel.extractall(site)
    elsewhere.mkdir()
    settings = {
        "PYTHONPATH": str(site),
        "XDG_CACHE_HOME": str(folder / "cache"),
        "PYTHONDONTWRITEBYTECODE": "1",
    }

    def python(*arguments):
        result = run_program([sys.executable, *arguments], cwd=elsewhere, env=settings)
        assert result.returncode == 0, result.stderr
        return result

    before = files_under(site)
    demo = python("-m", "capsettle", "demo")
    return SimpleNamespace(site=site, elsewhere=elsewhere, python=python, before=before, demo=demo)


def test_it_adds_one_package_and_its_demo_writes_nothing_there(installed):
    assert {path.name.partition("-")[0] for path in installed.site.iterdir()} == {"capsettle"}
    assert str(installed.site) in installed.python("-c", "import capsettle; print(capsettle.__file__)").stdout
    assert "through 2025-04" in installed.demo.stdout
    assert files_under(installed.site) == installed.before


def test_the_plan_gives_the_tables_that_dbt_builds_and_the_wheel_has_dbts_tests(installed):
    arguments = ("run", "sample-extracts", "--warehouse", "dbt.duckdb", "--with-dbt", "--verbose")
    log = installed.python("-m", "capsettle", *arguments).stderr
    assert "OK created sql table model marts.settlement_lines" in log
    assert "PASS grain_cco_" in log
    replayed = contents(installed.elsewhere / "warehouse.duckdb")
    assert contents(installed.elsewhere / "dbt.duckdb") == replayed
    assert replayed["marts.settlement_lines"][1] > 500
