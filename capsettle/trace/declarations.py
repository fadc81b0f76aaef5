"""The kinds of step in `explanations/`, as SQL."""

import re
from dataclasses import dataclass
from functools import cache
from typing import Any

from capsettle.project import declared, declared_models, grain_of, meta_of, read_yaml_files
from capsettle.sql import literal

_PLACEHOLDER = re.compile(r"\{([^{}]*)\}")


@dataclass(frozen=True)
class Input:
    """The rows of another kind of step that lie under a step. The two rows are `step` and `input`."""

    kind: str
    condition: str


@dataclass(frozen=True)
class StepKind:
    name: str
    table: str
    order: str
    # A SQL expression over the table's row for each text of a step. `origin` is absent unless declared.
    texts: dict[str, str]
    inputs: tuple[Input, ...]


@cache
def step_kinds() -> dict[str, StepKind]:
    entries = {
        name: entry for _, file in read_yaml_files("explanations") for name, entry in file["steps"].items()
    }
    return {name: _kind(name, entry) for name, entry in entries.items()}


def _kind(name: str, entry: dict[str, Any]) -> StepKind:
    meta = _meta(entry["table"])
    assumptions = _meta(entry.get("assumptions_of", entry["table"])).get("assumptions", [])
    assumed = "\n".join(f"{each['kind'].capitalize()}: {each['text']}" for each in assumptions)
    texts = {
        "name": _text(entry["name"]),
        "value": f"plain({entry.get('value', 'null')})",
        "unit": literal(entry.get("unit", "")),
        "formula": _text(entry.get("formula", ""), number="operand"),
        "section": _text(entry.get("section", meta.get("section", ""))),
        "assumption": _text(entry["assumption"])
        if "assumption" in entry
        else f"case when {entry.get('assumed_when', 'true')} then {literal(assumed)} end",
    }
    if "origin" in entry:
        texts["origin"] = _text(entry["origin"])
    inputs = [*map(_input, entry.get("inputs", [])), *_parameters(entry.get("parameters", []))]
    return StepKind(name, entry["table"], ", ".join(entry.get("order", meta["grain"])), texts, tuple(inputs))


def _meta(table: str) -> dict[str, Any]:
    schema, _, name = table.rpartition(".")
    return _source_metas().get((schema, name)) or _model_meta(name)


def _model_meta(name: str) -> dict[str, Any]:
    return {**meta_of(declared_models()[name]), "grain": grain_of(declared_models()[name])}


@cache
def _source_metas() -> dict[tuple[str, str], dict[str, Any]]:
    return {
        (source["name"], table["name"]): {"grain": [f'"{name}"' for name in meta_of(table).get("key", [])]}
        for _, source in declared("sources", "models/sources")
        for table in source["tables"]
    }


def _text(template: str | dict[str, str], number: str = "plain") -> str:
    """A template has SQL in braces. A mapping chooses among templates by the first condition that holds."""
    if isinstance(template, dict):
        arms = [
            f"when {'true' if condition == 'else' else condition} then {_text(text, number)}"
            for condition, text in template.items()
        ]
        return f"case {' '.join(arms)} end"
    pieces = _PLACEHOLDER.split(template)
    parts = [f"{number}({piece})" if index % 2 else literal(piece) for index, piece in enumerate(pieces)]
    return f"concat({', '.join(parts)})"


def _input(entry: dict[str, Any]) -> Input:
    pairs = [key.split(" = ") for key in entry["by"]]
    conditions = [f"input.{pair[0]} = step.{pair[-1]}" for pair in pairs]
    return Input(entry["step"], " and ".join([*conditions, f"({entry.get('where', 'true')})"]))


def _parameters(names: list[str] | dict[str, str]) -> list[Input]:
    conditions = names if isinstance(names, dict) else dict.fromkeys(names, "true")
    return [
        _input(
            {
                "step": "parameter",
                "by": ["obligation_period"],
                "where": f"input.parameter = '{name}' and {when}",
            }
        )
        for name, when in conditions.items()
    ]
