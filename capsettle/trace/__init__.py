"""How an amount came about: its steps, read from the tables that it was computed in."""

from capsettle.trace.builder import STEP_TEXTS, build_trace
from capsettle.trace.declarations import step_kinds
from capsettle.trace.formulas import stated_formulas
from capsettle.trace.levels import NumberedStep, by_level, steps_above
from capsettle.trace.lines import ExplainedLine, explain, explain_current
from capsettle.trace.payouts import PAYOUT_STEP, TODAYS_PAYOUTS, ExplainedPayout, explain_payouts
from capsettle.trace.steps import Step
from capsettle.trace.tree import MARKED_KINDS, render

__all__ = [
    "MARKED_KINDS",
    "PAYOUT_STEP",
    "STEP_TEXTS",
    "TODAYS_PAYOUTS",
    "ExplainedLine",
    "ExplainedPayout",
    "NumberedStep",
    "Step",
    "build_trace",
    "by_level",
    "explain",
    "explain_current",
    "explain_payouts",
    "render",
    "stated_formulas",
    "step_kinds",
    "steps_above",
]
