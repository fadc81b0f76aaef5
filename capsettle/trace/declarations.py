"""The kinds of step that the models declare in their `meta`, as SQL."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from capsettle.project import (
    PROJECT_DIR,
    charge_catalogue,
    declared,
    declared_models,
    grain_of,
    meta_of,
    model_files,
    seed_rows,
)
from capsettle.sql import identifier, literal
from capsettle.trace.formulas import stated_formulas, with_terms

# A text with SQL in braces, or a choice among texts by the value of a column.
Template = str | Mapping[str, "Template"]

_PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
_BRANCH = re.compile(r"not (\w+)|(\w+)(?: is null| = 0| = '\w+')?")
_CHARGES_WITH = re.compile(r"charges_with\('(\w+)', \[(.*?)\]\)")
_KEYS = {
    *("table", "name", "value", "unit", "formula", "terms", "section", "origin", "order"),
    *("inputs", "parameters", "assumption", "assumptions_of", "assumed_when", "scope"),
}


@dataclass(frozen=True)
class Input:
    """The rows of another kind of step that lie under a step. The two rows are `step` and `input`."""

    kind: str
    condition: str


@dataclass(frozen=True)
class StepScope:
    """What a step keeps from the participant whose line it explains."""

    # For each kind of input that others' rows are among, the name of the total that stands for them.
    totals: Mapping[str, str] = field(default_factory=dict)
    # A kind of step without which the line's explanation has no others' rows.
    only_with: str | None = None
    no_origin_if_named: str | None = None


@dataclass(frozen=True)
class StepKind:
    name: str
    table: str
    order: str
    # A SQL expression over the row `step` for each text. `origin` is absent unless declared.
    texts: dict[str, str]
    inputs: tuple[Input, ...]
    parameters: tuple[str, ...] = ()
    # Those that its model declares.
    columns: frozenset[str] = frozenset()
    scope: StepScope | None = None
    # The SQL that stands for a column where an earlier release built the table without it.
    earlier_columns: Mapping[str, str] = field(default_factory=dict)


@cache
def step_kinds() -> dict[str, StepKind]:
    kinds: dict[str, StepKind] = {}
    for model, declaration in declared_models().items():
        for name, entry in meta_of(declaration).get("steps", {}).items():
            try:
                if name in kinds:
                    raise ValueError("another model has a step of this name")
                kinds[name] = _kind(name, model, entry)
            except ValueError as error:
                raise ValueError(f"In the YAML of {model}, step {name}: {error}.") from None
    return kinds


def _kind(name: str, model: str, entry: dict[str, Any]) -> StepKind:
    if unknown := entry.keys() - _KEYS:
        raise ValueError(f"{min(unknown)!r} is not one of {', '.join(sorted(_KEYS))}")
    # A model's schema is named after its folder.
    table = entry.get("table", f"{model_files()[model].relative_to(PROJECT_DIR).parts[1]}.{model}")
    meta = _meta(table)
    assumptions = _meta(entry.get("assumptions_of", table)).get("assumptions", [])
    assumed = "\n".join(f"{each['kind'].capitalize()}: {each['text']}" for each in assumptions)
    formulas = with_terms(stated_formulas(model), entry["terms"]) if "terms" in entry else {}
    wording = _Wording(formulas, meta["columns"])
    value = entry.get("value", "null")
    texts = {
        "name": wording.of(entry["name"]),
        "value": f"plain({value})" if isinstance(value, str) else wording.of(value),
        "unit": literal(entry.get("unit", "")),
        "formula": wording.of(entry.get("formula", ""), number="operand"),
        "section": wording.of(entry.get("section", meta.get("section", ""))),
        "assumption": wording.of(entry["assumption"])
        if "assumption" in entry
        else f"case when {entry.get('assumed_when', 'true')} then {wording.of(assumed)} end",
    }
    if "origin" in entry:
        texts["origin"] = wording.of(entry["origin"])
    listed = entry.get("parameters", [])
    parameters = listed if isinstance(listed, dict) else dict.fromkeys(listed, "true")
    inputs = [*map(_input, entry.get("inputs", [])), *_parameters(parameters)]
    order = ", ".join(entry.get("order", meta["grain"]))
    scope = StepScope(**entry["scope"]) if "scope" in entry else None
    if scope and (strays := scope.totals.keys() - {each.kind for each in inputs}):
        raise ValueError(f"its scope totals {min(strays)}, which is none of its inputs")
    columns = frozenset(meta["columns"])
    earlier = meta.get("earlier_columns", {})
    return StepKind(name, table, order, texts, tuple(inputs), tuple(parameters), columns, scope, earlier)


def _meta(table: str) -> dict[str, Any]:
    schema, _, name = table.rpartition(".")
    if key := _source_keys().get((schema, name)):
        return {"grain": [*map(identifier, key)], "columns": {}}
    model = declared_models()[name]
    columns = {column["name"]: column.get("data_type", "") for column in model.get("columns", [])}
    return {**meta_of(model), "grain": grain_of(model), "columns": columns}


@cache
def _source_keys() -> dict[tuple[str, str], list[str]]:
    return {
        (source["name"], table["name"]): meta_of(table).get("key", [])
        for _, source in declared("sources", "models/sources")
        for table in source["tables"]
    }


@cache
def _parameter_names() -> set[str]:
    return {row["parameter"] for row in seed_rows("parameter_defaults")}


@dataclass(frozen=True)
class _Wording:
    """Turns one step's templates into SQL. Braces name a formula or a parameter, or else hold SQL."""

    formulas: Mapping[str, str]
    column_types: Mapping[str, str]

    def of(self, template: Template, number: str = "plain") -> str:
        if not isinstance(template, str):
            return self._choice(template, number)
        pieces = _PLACEHOLDER.split(template)
        parts = [
            self._figure(piece, number) if odd % 2 else literal(piece) for odd, piece in enumerate(pieces)
        ]
        return f"concat({', '.join(parts)})"

    def _choice(self, templates: Mapping[str, Template], number: str) -> str:
        """One column decides, so that a step cannot come to a different branch than its model did."""
        tests = [_BRANCH.fullmatch(condition) for condition in templates if condition != "else"]
        if not all(tests) or len({test[1] or test[2] for test in tests if test}) != 1:
            raise ValueError(f"{list(templates)} must test one column, so let the model emit its branch")
        arms = [
            f"when {'true' if condition == 'else' else condition} then {self.of(text, number)}"
            for condition, text in templates.items()
        ]
        return f"case {' '.join(arms)} end"

    def _figure(self, name: str, number: str) -> str:
        if name in self.formulas:
            return self.of(self.formulas[name], number)
        if name in self.column_types:
            # Only a decimal needs the macro, and binding macros is much of a trace's time.
            return name if self.column_types[name] in ("varchar", "date", "integer") else f"{number}({name})"
        if name in _parameter_names():
            return (
                "(select in_force.value from reference.parameters as in_force "
                f"where in_force.parameter = '{name}' and in_force.obligation_period = step.obligation_period)"
            )
        return f"{number}({name})"


def _input(entry: dict[str, Any]) -> Input:
    pairs = [key.split(" = ") for key in entry["by"]]
    conditions = [f"input.{pair[0]} = step.{pair[-1]}" for pair in pairs]
    where = _CHARGES_WITH.sub(_charges_with, entry.get("where", "true"))
    return Input(entry["step"], " and ".join([*conditions, f"({where})"]))


def _charges_with(call: re.Match[str]) -> str:
    """What the macro of that name gives. It is read from the seed, whose roles an earlier warehouse lacks."""
    role, values = call[1], re.findall(r"'(\w+)'", call[2])
    codes = [literal(row["charge"]) for row in charge_catalogue() if row[role] in values]
    return f"({', '.join(codes) or 'null'})"


def _parameters(conditions: Mapping[str, str]) -> list[Input]:
    """One input for them all, since each input costs two joins."""
    if unknown := conditions.keys() - _parameter_names():
        raise ValueError(f"there is no parameter {min(unknown)}")
    shown = " or ".join(f"(input.parameter = '{name}' and ({when}))" for name, when in conditions.items())
    return [_input({"step": "parameter", "by": ["obligation_period"], "where": shown})] if conditions else []
