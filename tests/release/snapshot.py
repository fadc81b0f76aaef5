"""Prints what a release offers. With the spark extra installed, and RELEASE a checkout of it:

PYTHONPATH=RELEASE .venv/bin/python tests/release/snapshot.py > tests/release/released.yml
"""

import ast
import inspect
import tempfile
from importlib import import_module
from pathlib import Path

import click
import duckdb
import yaml
from click.testing import CliRunner

import capsettle
from capsettle.cli import commands


def command_words():
    """Each command's arguments, flags, choices and settings. A `!` marks what must be given."""

    def words(parameter):
        names = [*parameter.opts, *parameter.secondary_opts]
        yield from names
        yield from (f"{names[0]}={choice}" for choice in getattr(parameter.type, "choices", ()))
        yield from [f"${parameter.envvar}"] if parameter.envvar else []
        yield from [f"!{names[0]}"] if parameter.required else []

    return {
        name: " ".join(word for parameter in command.params for word in words(parameter))
        for name, command in commands.commands.items()
    }


def dagster_names():
    repository = import_module("orchestration.service").defs.get_repository_def()
    graph = repository.asset_graph
    names = {
        "assets": [key.to_user_string() for key in graph.get_all_asset_keys()],
        "checks": [key.to_user_string() for key in graph.asset_check_keys],
        "jobs": [name for name in repository.job_names if not name.startswith("__")],
        "schedules": [each.name for each in repository.schedule_defs],
        "sensors": [each.name for each in repository.sensor_defs],
    }
    return {kind: " ".join(sorted(each)) for kind, each in names.items()}


def table_columns(warehouse):
    with duckdb.connect(warehouse, read_only=True) as connection:
        tables = connection.execute(
            """select table_schema || '.' || table_name,
                string_agg(column_name || ':' || replace(lower(data_type), ' ', '_'), ' ' order by ordinal_position)
            from information_schema.columns where table_catalog = current_database() group by 1 order by 1"""
        )
        return dict(tables.fetchall())


def python_names():
    root = Path(capsettle.__file__).parents[1]
    modules = {}
    for path in sorted([*root.glob("capsettle/**/*.py"), *root.glob("orchestration/*.py")]):
        if path.stem != "__main__":
            name = ".".join(path.relative_to(root).with_suffix("").parts).removesuffix(".__init__")
            modules[name] = list(_described(import_module(name), ast.parse(path.read_bytes())))
    return modules


def _described(holder, tree, prefix=""):
    """What a module or class defines or exports, with each function's parameters."""
    for name, node in {**dict.fromkeys(getattr(holder, "__all__", ())), **dict(_defined(tree))}.items():
        thing = getattr(holder, name, None)
        is_callable = isinstance(node, ast.FunctionDef | ast.ClassDef) and not isinstance(
            thing, click.Command
        )
        if not name.startswith("_"):
            yield prefix + name + (_parameters(thing) if is_callable else "")
            if isinstance(node, ast.ClassDef):
                yield from _described(thing, node, f"{name}.")


def _defined(tree):
    for node in tree.body:
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            yield node.name, node
        elif isinstance(node, ast.Assign | ast.AnnAssign):
            for target in node.targets if isinstance(node, ast.Assign) else [node.target]:
                yield from ((each.id, node) for each in ast.walk(target) if isinstance(each, ast.Name))


def _parameters(thing):
    """As in a lambda, with `...` for each default. Nothing for a property, or what Dagster has wrapped."""
    if not (inspect.isroutine(inspect.unwrap(thing)) or inspect.isclass(thing)) or not callable(thing):
        return ""
    try:
        parameters = inspect.signature(thing).parameters.values()
    except ValueError:
        return ""
    bare = [
        each.replace(annotation=each.empty, default=each.empty if each.default is each.empty else ...)
        for each in parameters
    ]
    return str(inspect.Signature(bare)).replace("Ellipsis", "...")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "warehouse.duckdb")
        for arguments in (["demo"], ["auction", str(file.with_name("sample-extracts"))]):
            result = CliRunner().invoke(commands, [*arguments, "--warehouse", str(file)])
            assert result.exit_code == 0, result.output
        snapshot = {
            "commands": command_words(),
            "dagster": dagster_names(),
            "tables": table_columns(file),
            "python": python_names(),
        }
    print("# Written by snapshot.py from the last release. Do not edit it.")
    print(yaml.dump(snapshot, sort_keys=False, width=120), end="")
