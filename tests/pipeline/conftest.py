import shutil

import pytest

from capsettle.pipeline import settle
from tests.support.warehouses import TINY_MARKET, write_files


@pytest.fixture(scope="package")
def tiny_original(tmp_path_factory):
    folder = tmp_path_factory.mktemp("tiny")
    settle(write_files(folder / "extracts", TINY_MARKET), folder / "warehouse.duckdb")
    return folder


@pytest.fixture
def tiny(tiny_original, tmp_path):
    """A folder of one's own, with `extracts` and the `warehouse.duckdb` settled from them."""
    return shutil.copytree(tiny_original, tmp_path / "tiny")
