"""The scenario format can fail: a wrong row, wrong arithmetic and a misspelled step are all noticed."""

import duckdb
import pytest

from tests.support.results import differences
from tests.support.scenarios import merged, read_scenarios
from tests.support.tables import values_of

TABLE = "\n\n| resource_id | mw |\n|---|---|\n"


def scenarios_of(folder, text):
    (folder / "README.md").write_text("")
    (folder / "file.md").write_text(f"# File\n\n## Title\n\n{text}", encoding="utf-8")
    return read_scenarios(folder)


@pytest.mark.parametrize(
    ("then", "holds"),
    [
        (f"is:{TABLE}| A, B | 1.5 |", True),
        (f"is:{TABLE}| A | 1.5 |", False),
        (f"is:{TABLE}| A, B, B | 1.5 |", False),
        (f"includes:{TABLE}| A | 1.5 |", True),
        (f"includes:{TABLE}| A | 1.501 |", False),
        (f"includes:{TABLE}| C | 9 |", False),
        ("is empty.", False),
        ("where `mw > 2` is empty.", True),
    ],
)
def test_an_expectation_is_compared_with_the_scenarios_own_rows(tmp_path, then, holds):
    connection = duckdb.connect()
    connection.sql("""
        create table held as
        from (values ('file.1.A', 1.500), ('file.1.B', 1.500), ('file.2.C', 9)) as rows (resource_id, mw)
    """)
    _, scenario = scenarios_of(tmp_path, f"**Then** `held` {then}")
    assert (differences(connection, scenario) == "") is holds


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        (f"**Then** `held` is:{TABLE}| A | 0.66 = 2 ÷ 3 |", "is 0.67, not 0.66"),
        (f"**Than** `held` is:{TABLE}| A | 1 |", "a table follows no"),
        (f"**Given** `buyouts`:{TABLE}| A | 1 |", "expects nothing"),
        (f"**Given** `resources`:{TABLE}| A | 1 |", "no column"),
        ("**Then** `held` is:", "cannot read"),
    ],
)
def test_a_faulty_scenario_is_refused(tmp_path, text, complaint):
    with pytest.raises(ValueError, match=complaint):
        scenarios_of(tmp_path, text)


def test_scenarios_may_not_contradict_each_other(tmp_path):
    section = "**Given** `testing_windows`:\n\n| first_date | last_date |\n|---|---|\n| 2024-06-10 | {} |\n\n"
    section += "**Then** `held` is empty.\n"
    text = section.format("2024-06-11") + "\n## Other\n\n" + section.format("2024-06-12")
    with pytest.raises(ValueError, match="other values"):
        merged(scenarios_of(tmp_path, text))


def test_a_cell_stands_for_lists_and_ranges():
    assert values_of("1..4, 9 except 2") == ["1", "3", "4", "9"]
    assert values_of("2024-12..2025-01") == ["2024-12", "2025-01"]
    assert values_of("2024-02-28..2024-03-01") == ["2024-02-28", "2024-02-29", "2024-03-01"]
