"""Whatever the last release offered is still there, and takes what it took."""

import inspect
import re
import sys
import warnings
from functools import reduce
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

import pytest
import yaml

from capsettle import Warehouse
from capsettle.moved import MOVED
from tests.release.snapshot import command_words, dagster_names, table_columns

RELEASED = yaml.safe_load(Path(__file__).with_name("released.yml").read_text(encoding="utf-8"))

# Internal modules, names, tables and assets whose thing no longer exists, each with the reason.
GONE = {
    **{
        f"capsettle.extracts.{name}": "a step of a load, which only the loader's own workspace could run"
        for name in (
            *("cells.insert_plain", "cells.insert_spelled", "tables.read_file", "tables.read_extract"),
            *(
                "meters.read_meter_file",
                "meters.readings.insert_readings",
                "meters.guards.refuse_unheeded_columns",
            ),
            *("plain_files.load_plain_files", "plain_files.SMALLEST_FILE_BYTES", "text_files.MENTIONS_TOTAL"),
        )
    },
    "capsettle.pipeline.dbt_worker.main": "the entry point of dbt's child process, which no program could call",
    "capsettle.pipeline.dbt_worker.PARSE_CACHE": "a path in that process's scratch folder",
    "capsettle.results.scope.RESOURCE_COLUMNS": "the column names by which a scope was guessed",
    "capsettle.results.scope.PRIVATE_COLUMN": "another such name",
}


def missing(released, now):
    return [
        f"{name} {word}"
        for name, words in released.items()
        for word in words.split() or [""]
        if (name not in now or word not in ["", *now[name].split()])
        and not (is_gone(name) or is_gone(word.replace("/", ".").replace(":", ".")))
    ]


def is_gone(name):
    return any(is_under(name, gone) for gone in GONE)


def test_every_command_takes_what_it_took_and_needs_no_more():
    def with_needs(wanted, commands):
        return {
            name: " ".join(word for word in commands[name].split() if word.startswith("!") == wanted)
            for name in RELEASED["commands"]
        }

    now = command_words()
    assert missing(with_needs(False, RELEASED["commands"]), now) == []
    assert missing(with_needs(True, now), RELEASED["commands"]) == []


def test_every_table_has_its_columns_and_their_types(demo_copy):
    warehouse = Warehouse(demo_copy / "warehouse.duckdb")
    warehouse.auction(warehouse.sample_folder)
    assert missing(RELEASED["tables"], table_columns(warehouse.path)) == []


@pytest.mark.slow
def test_dagster_has_its_assets_checks_jobs_schedules_and_sensors():
    assert missing(RELEASED["dagster"], dagster_names()) == []


@pytest.mark.parametrize(
    "package",
    [
        "capsettle",
        pytest.param("orchestration", marks=pytest.mark.slow),
        pytest.param("capsettle.spark", marks=pytest.mark.spark),
    ],
)
def test_every_python_name_is_there_and_takes_what_it_took(package):
    faults = dict(
        fault for module in RELEASED["python"] if is_under(module, package) for fault in faults_of(module)
    )
    unexplained = [f"{name}: {why}" for name, why in faults.items() if not is_gone(name)]
    assert not unexplained, "\n".join(["Add each to capsettle/moved.py, or mend it:", *unexplained])
    listed = [gone for gone in GONE if is_under(gone, package) and not is_under(gone, "capsettle.spark")]
    assert [gone for gone in listed if not any(is_under(name, gone) for name in faults)] == []


def is_under(name, parent):
    return f"{name}.".startswith(f"{parent}.")


def faults_of(module_name):
    with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
        try:
            module = import_module(module_name)
            for entry in RELEASED["python"][module_name]:
                name, parameters = re.fullmatch(r"([\w.]+)(?:\((.*)\))?", entry).groups()
                if fault := fault_of(module, name, parameters):
                    yield f"{module_name}.{name}", fault
        except ModuleNotFoundError as error:
            # Without the spark extra, the modules that need it wait for `make test-spark`.
            if find_spec("pyspark") or not re.match(r"py4j|pyspark|dbt\.adapters\.spark", error.name):
                yield module_name, str(error)


def fault_of(module, name, parameters):
    *path, last = name.split(".")
    try:
        holder = reduce(getattr, path, module)
        if any(last in inspect.get_annotations(each) for each in getattr(holder, "__mro__", ())):
            return None
        thing = getattr(holder, last)
    except AttributeError:
        return "gone"
    if parameters is None or takes_all(
        inspect.signature(eval(f"lambda {parameters}: 0")), inspect.signature(thing)
    ):
        return None
    return f"took ({parameters}), and takes {inspect.signature(thing)}"


def takes_all(old, new):
    """Whether every call that fitted `old` fits `new`, with each argument going to the parameter of its name."""
    before = old.parameters.values()
    placed = [each.name for each in before if each.kind <= each.POSITIONAL_OR_KEYWORD]
    named = {
        each.name: each for each in before if each.kind in (each.POSITIONAL_OR_KEYWORD, each.KEYWORD_ONLY)
    }
    open_ended = {inspect.Parameter.VAR_POSITIONAL, inspect.Parameter.VAR_KEYWORD}
    try:
        new.bind(**named)
        new.bind(**{name: each for name, each in named.items() if each.default is each.empty})
        by_place = new.bind_partial(*placed).arguments
    except TypeError:
        return False
    kinds = {each.kind for each in new.parameters.values()}
    return list(by_place) == placed and open_ended & {each.kind for each in before} <= kinds


@pytest.mark.parametrize(
    ("now", "is_as_wide"),
    [
        (lambda a, b=1, new=1, *, c=1: 0, True),
        (lambda a=1, b=1, c=1: 0, True),
        (lambda a, *, c=1: 0, False),
        (lambda a, b, *, c=1: 0, False),
        (lambda a, new=1, b=1, *, c=1: 0, False),
        (lambda a, *, b=1, c=1: 0, False),
        (lambda a, b=1, *, c=1, new: 0, False),
        (lambda a, b=1, *, renamed=1: 0, False),
    ],
)
def test_a_narrower_signature_is_noticed(now, is_as_wide):
    assert takes_all(inspect.signature(lambda a, b=1, *, c=1: 0), inspect.signature(now)) is is_as_wide


def test_a_moved_name_works_and_warns_of_its_new_place():
    with pytest.warns(DeprecationWarning, match=r"is now capsettle\.sql\.literal") as caught:
        from capsettle.warehouse.connection import quoted
    assert (quoted("it's"), caught[0].filename) == ("'it''s'", __file__)
    with pytest.raises(ImportError):
        from capsettle.warehouse.connection import never_there  # noqa: F401


def test_a_moved_module_forwards_its_names_wherever_each_went(monkeypatch):
    monkeypatch.setitem(MOVED, "capsettle.old", "capsettle.sql")
    monkeypatch.setitem(MOVED, "capsettle.old:month", "capsettle.periods:billing_period")
    with pytest.warns(DeprecationWarning, match="capsettle.old"):
        from capsettle.old import identifier, month
    assert (identifier("a"), month("2024-05")) == ('"a"', "2024-05")
    del sys.modules["capsettle.old"], sys.modules["capsettle"].old
