"""A step of an explanation, the same for today's figures and for an issued statement's."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from typing import Any

from duckdb import DuckDBPyConnection

from capsettle.trace.builder import STEP_TEXTS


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


# A step without its inputs, and their ids.
Unlinked = tuple[Step, list[str]]


def read_unlinked(connection: DuckDBPyConnection, table: str, ids: Collection[str]) -> dict[str, Unlinked]:
    if not ids:
        return {}
    rows = connection.execute(
        f"select step_id, kind, {', '.join(STEP_TEXTS)}, input_ids from {table} "
        "where step_id in (select unnest(string_split(?, ' ')))",
        [" ".join(ids)],
    ).fetchall()
    return {row[0]: (Step(*row[:-1]), row[-1]) for row in rows}


def read_steps(connection: DuckDBPyConnection, table: str, root_ids: Iterable[str]) -> dict[str, Step]:
    """The steps with these ids and all that lie under them."""
    found: dict[str, Unlinked] = {}
    wanted = set(root_ids)
    while wanted:
        found |= (level := read_unlinked(connection, table, wanted))
        wanted = {each for _, input_ids in level.values() for each in input_ids} - found.keys()
    for step, input_ids in found.values():
        step.inputs = [found[each][0] for each in input_ids]
    return {step_id: step for step_id, (step, _) in found.items()}
