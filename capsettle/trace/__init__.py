"""How an amount came about: its steps, read from the tables that it was computed in."""

from capsettle.trace.lines import ExplainedLine, explain
from capsettle.trace.steps import Step
from capsettle.trace.tree import render

__all__ = ["ExplainedLine", "Step", "explain", "render"]
