"""A step of an explanation, the same for today's figures and for an issued statement's."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from duckdb import DuckDBPyConnection

from capsettle.trace.builder import STEP_TEXTS
from capsettle.warehouse import records


@dataclass
class Step:
    step_id: str
    kind: str
    name: str
    value: str | None
    unit: str | None
    formula: str | None
    section: str | None
    assumption: str | None
    origin: str | None
    inputs: list["Step"] = field(default_factory=list, repr=False, compare=False)

    def as_json(self) -> dict[str, Any]:
        return {
            **{text: getattr(self, text) for text in STEP_TEXTS},
            "inputs": [s.as_json() for s in self.inputs],
        }


def steps_under(roots: Iterable[Step]) -> list[Step]:
    """These steps and all that lie under them, each once."""
    seen, waiting = {}, list(roots)
    while waiting:
        step = waiting.pop()
        if step.step_id not in seen:
            seen[step.step_id] = step
            waiting += step.inputs
    return list(seen.values())


def read_steps(connection: DuckDBPyConnection, table: str, root_ids: Iterable[str]) -> dict[str, Step]:
    """The steps with these ids and all that lie under them."""
    steps: dict[str, Step] = {}
    input_ids: dict[str, list[str]] = {}
    wanted = set(root_ids)
    while wanted:
        rows = records(
            connection,
            f"select step_id, kind, {', '.join(STEP_TEXTS)}, input_ids from {table} "
            "where step_id in (select unnest(string_split(?, ' ')))",
            [" ".join(wanted)],
        )
        for row in rows:
            input_ids[row["step_id"]] = row.pop("input_ids")
            steps[row["step_id"]] = Step(**row)
        wanted = {each for row in rows for each in input_ids[row["step_id"]]} - steps.keys()
    for step in steps.values():
        step.inputs = [steps[each] for each in input_ids[step.step_id]]
    return steps
