"""Work that does not fit the memory that is tried first gets the whole limit."""

import duckdb
import pytest

from capsettle.build import plan_builder
from capsettle.warehouse import connect, execute_lean, setting, settings
from tests.support.commands import invoke, rows

# No list spills to disk, and this one takes 40 MB.
LONG_LIST = "insert into lengths select len(list(range)) from range(5_000_000)"


def test_a_statement_that_does_not_fit_is_run_once_more(tmp_path, monkeypatch):
    monkeypatch.setattr(settings, "LEAN_MEMORY_BYTES", 20 * 2**20)
    with connect(tmp_path / "any.duckdb") as connection:
        connection.execute("create table lengths (length integer)")
        with pytest.raises(duckdb.OutOfMemoryException), settings.lean(connection):
            connection.execute(LONG_LIST)

        execute_lean(connection, LONG_LIST)

        assert connection.execute("from lengths").fetchall() == [(5_000_000,)]


def test_models_that_do_not_fit_are_built_once_more(demo_copy, monkeypatch):
    lines, build, said = "from marts.settlement_lines order by all", plan_builder.PlanBuilder._build, []

    def build_and_listen(*arguments):
        outcomes = build(*arguments)
        said.extend(each.message for each in outcomes)
        return outcomes

    monkeypatch.setattr(plan_builder, "lean", lambda connection: setting(connection, "memory_limit", "24MiB"))
    monkeypatch.setattr(plan_builder.PlanBuilder, "_build", build_and_listen)

    invoke(demo_copy / "again.duckdb", "run", demo_copy / "sample-extracts")

    assert any("Out of Memory" in message for message in said)
    assert rows(demo_copy / "again.duckdb", lines) == rows(demo_copy / "warehouse.duckdb", lines)
