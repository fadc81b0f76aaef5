import shutil

import pytest

from capsettle import Warehouse
from tests.month_end.market import MARKET
from tests.support.warehouses import write_files


@pytest.fixture(scope="session")
def settled_summer(tmp_path_factory):
    folder = tmp_path_factory.mktemp("summer")
    Warehouse(folder / "warehouse.duckdb").settle(write_files(folder / "extracts", MARKET))
    return folder


@pytest.fixture
def folder(settled_summer, tmp_path):
    return shutil.copytree(settled_summer, tmp_path / "summer")


@pytest.fixture
def warehouse(folder):
    return Warehouse(folder / "warehouse.duckdb")
