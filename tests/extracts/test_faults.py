"""Small files in forms that real ones have had. Each folder of `faults/` says what must come of it."""

import json
from pathlib import Path

import pytest

from tests.extracts.folders import Folder
from tests.support.commands import invoke, rows

CASES = sorted(Path(__file__).with_name("faults").iterdir())


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_it_is_read_rightly_or_refused_by_name(case, tmp_path):
    expected = json.loads((case / "expected.json").read_text(encoding="utf-8"))
    if "refused_naming" in expected:
        said = str(Folder(case / "extracts").refusal()).lower()
        assert [word for word in expected["refused_naming"] if word.lower() not in said] == []
        return
    if "then_reconcile" in expected:
        invoke(tmp_path / "w.duckdb", "run", case / "extracts")
        invoke(tmp_path / "w.duckdb", "reconcile", case / expected["then_reconcile"])
        found = rows(tmp_path / "w.duckdb", expected["sql"])
    else:
        found = Folder(case / "extracts").load().rows(expected["sql"])
    assert list(map(list, found)) == expected["rows"]
