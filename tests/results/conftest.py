import shutil

import pytest

from tests.results.names import RENAMED
from tests.support.commands import invoke


@pytest.fixture(scope="session")
def demo(demo_folder):
    return demo_folder / "warehouse.duckdb"


@pytest.fixture(scope="session")
def odd_market(demo_folder, tmp_path_factory):
    """The sample, settled under names that a spreadsheet, a browser or SQL could take for code."""
    folder = tmp_path_factory.mktemp("odd")
    extracts = shutil.copytree(demo_folder / "sample-extracts", folder / "extracts")
    for path in extracts.rglob("*.csv"):
        content = path.read_bytes()
        for name, odd in RENAMED.items():
            content = content.replace(name.encode(), odd.encode())
        path.write_bytes(content)
    invoke(folder / "warehouse.duckdb", "run", extracts)
    return folder / "warehouse.duckdb"
