"""How an amount came about: its steps, read from the tables that it was computed in."""

from capsettle.trace.builder import build_trace
from capsettle.trace.declarations import step_kinds
from capsettle.trace.formulas import stated_formulas
from capsettle.trace.lines import ExplainedLine, explain, explain_current
from capsettle.trace.payouts import PAYOUT_STEP, TODAYS_PAYOUTS, ExplainedPayout, explain_payouts
from capsettle.trace.steps import Step
from capsettle.trace.tree import render

__all__ = [
    "PAYOUT_STEP",
    "TODAYS_PAYOUTS",
    "ExplainedLine",
    "ExplainedPayout",
    "Step",
    "build_trace",
    "explain",
    "explain_current",
    "explain_payouts",
    "render",
    "stated_formulas",
    "step_kinds",
]
