"""An explanation as its participant may see it, by the `scope` of each kind of step.

It goes by kinds alone, so that it also narrows the steps that an earlier release issued.
"""

from collections.abc import Container
from dataclasses import replace
from decimal import Decimal

from capsettle.trace.declarations import StepScope, step_kinds
from capsettle.trace.steps import Step, steps_under


def own_view(root: Step) -> Step:
    """With a total in place of the inputs that others are among."""
    kinds = {step.kind for step in steps_under([root])}
    seen: dict[str, Step] = {}

    def view(step: Step) -> Step:
        if step.step_id not in seen:
            own = own_step(step, kinds)
            seen[step.step_id] = replace(own, inputs=[*map(view, own.inputs)])
        return seen[step.step_id]

    return view(root)


def step_scopes() -> dict[str, StepScope]:
    return {name: kind.scope for name, kind in step_kinds().items() if kind.scope}


def own_step(step: Step, kinds_in_line: Container[str]) -> Step:
    """One step narrowed, but not those under it."""
    scope = step_kinds()[step.kind].scope if step.kind in step_kinds() else None
    if scope is None or (scope.only_with and scope.only_with not in kinds_in_line):
        return step
    own = [each for each in step.inputs if each.kind not in scope.totals]
    totals = [_total(step, kind, name) for kind, name in scope.totals.items()]
    is_named = scope.no_origin_if_named and scope.no_origin_if_named in step.name.lower()
    return replace(step, origin=None if is_named else step.origin, inputs=[*filter(None, totals), *own])


def _total(parent: Step, kind: str, name: str) -> Step | None:
    parts = [each for each in parent.inputs if each.kind == kind]
    if not parts:
        return None
    total = sum((Decimal(each.value or 0) for each in parts), Decimal(0))
    value = f"{total if parts[0].unit == '$' else total.normalize():f}"
    return Step(f"{parent.step_id}-{kind}", kind, name, value, parts[0].unit, None, None, None, None)
