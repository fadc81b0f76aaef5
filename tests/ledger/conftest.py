import shutil

import pytest

from capsettle import Warehouse
from tests.ledger.books import run_at, their_statement


@pytest.fixture(scope="package")
def original(tmp_path_factory):
    """Two runs, three statements and a receipt. `backup.duckdb` is from before the second run."""
    warehouse = tmp_path_factory.mktemp("books") / "warehouse.duckdb"
    run_at(warehouse, 90)
    Warehouse(warehouse).issue("2024-05")
    shutil.copy(warehouse, warehouse.with_name("backup.duckdb"))
    run_at(warehouse, 100, reason="The price was corrected")
    Warehouse(warehouse).issue("2024-05", reason="Ticket 41")
    Warehouse(warehouse).reconcile(their_statement(warehouse.parent, 21000))
    Warehouse(warehouse).issue("2024-06")
    return warehouse.parent


@pytest.fixture
def warehouse(original, tmp_path):
    return shutil.copytree(original, tmp_path / "books") / "warehouse.duckdb"


@pytest.fixture(scope="package")
def strangers_copy(tmp_path_factory):
    warehouse = tmp_path_factory.mktemp("stranger") / "warehouse.duckdb"
    run_at(warehouse, 70)
    Warehouse(warehouse).issue("2024-06")
    return warehouse.with_name("warehouse-ledger")
