import shutil

import pytest

from tests.changes.market import Market


@pytest.fixture(scope="session")
def issued_folder(tmp_path_factory):
    market = Market(tmp_path_factory.mktemp("issued"))
    market.run()
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("CAPSETTLE_USER", "Ana")
        market.issue(reason="Month end")
    return market.path.parent


@pytest.fixture
def market(issued_folder, tmp_path):
    """With version 1 of May issued."""
    return Market(shutil.copytree(issued_folder, tmp_path / "market"))
