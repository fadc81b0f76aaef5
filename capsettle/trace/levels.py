"""The steps of many lines, each once and the nearest to a line first, so that a reader can stop at any depth."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from duckdb import DuckDBPyConnection

from capsettle.trace.own_view import own_step, step_scopes
from capsettle.trace.steps import Step, Unlinked, read_unlinked
from capsettle.warehouse import scalar

_BATCH = 100_000


class NumberedStep(NamedTuple):
    """A line's own step is at level 0. `inputs` are places in the same sequence, and `step.inputs` means nothing."""

    level: int
    step: Step
    inputs: list[int]


def by_level(
    connection: DuckDBPyConnection, table: str, root_ids: Sequence[str], *, is_own: bool = False
) -> Iterator[NumberedStep]:
    """The roots, which are distinct, come first and in their order. `is_own` gives each its participant's view."""
    # What a participant sees of a step can depend on the kinds elsewhere in its line.
    deciding = {scope.only_with for scope in step_scopes().values() if scope.only_with and is_own}
    having = {kind: steps_above(connection, table, kind) for kind in sorted(deciding)}
    waiting = [(root, tuple(kind for kind in having if root in having[kind])) for root in root_ids]
    places = {key: place for place, key in enumerate(waiting)}
    totals: dict[str, Step] = {}
    level = 0
    while waiting:
        below = []
        for start in range(0, len(waiting), _BATCH):
            batch = waiting[start : start + _BATCH]
            found = read_unlinked(connection, table, {step_id for step_id, _ in batch})
            if is_own:
                _link_scoped(connection, table, found.values())
            for step_id, kinds in batch:
                step, input_ids = found.get(step_id) or (totals[step_id], [])
                if is_own and (own := own_step(step, kinds)) is not step:
                    stored = set(input_ids)
                    totals |= {each.step_id: each for each in own.inputs if each.step_id not in stored}
                    step, input_ids = own, [each.step_id for each in own.inputs]
                for key in (keys := [(each, kinds) for each in input_ids]):
                    if key not in places:
                        places[key] = len(places)
                        below.append(key)
                yield NumberedStep(level, step, [places[key] for key in keys])
        waiting, level = below, level + 1


def _link_scoped(connection: DuckDBPyConnection, table: str, steps: Iterable[Unlinked]) -> None:
    """Give their inputs to the steps that are narrowed by them."""
    scopes = step_scopes()
    scoped = [(step, input_ids) for step, input_ids in steps if step.kind in scopes]
    inputs = read_unlinked(connection, table, {each for _, input_ids in scoped for each in input_ids})
    for step, input_ids in scoped:
        step.inputs = [inputs[each][0] for each in input_ids]


def steps_above(connection: DuckDBPyConnection, table: str, kind: str) -> set[str]:
    """The ids of the steps of this kind, and of all that they lie under."""
    if not scalar(connection, f"select exists (from {table} where kind = ?)", [kind]):
        return set()
    query = f"""
        with recursive links as materialized (select step_id, unnest(input_ids) as input_id from {table}),
        above as (
            select step_id from {table} where kind = ?
            union select links.step_id from links semi join above on links.input_id = above.step_id
        )
        from above
    """
    return {step_id for (step_id,) in connection.execute(query, [kind]).fetchall()}
