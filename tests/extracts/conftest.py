import pytest

from tests.extracts.folders import Folder


@pytest.fixture
def folder(tmp_path):
    folder = Folder(tmp_path / "extracts")
    yield folder
    folder.connection.close()
