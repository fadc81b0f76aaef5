"""The one part of a warehouse that cannot be rebuilt: its runs, and the statements issued and received."""

from capsettle.ledger.access import (
    amend_ledger,
    earlier_results_problem,
    has_earlier_results,
    open_ledger,
    require_results,
)
from capsettle.ledger.copy import copy_ahead_problem, copy_folder, save_copy
from capsettle.ledger.format import prepare_ledger
from capsettle.ledger.restore import restore as restore_ledger
from capsettle.ledger.rule_sets import RuleSet, current_rule_sets, issued_rule_sets
from capsettle.ledger.runs import record_run, utc_now

__all__ = [
    "RuleSet",
    "amend_ledger",
    "copy_ahead_problem",
    "copy_folder",
    "current_rule_sets",
    "earlier_results_problem",
    "has_earlier_results",
    "issued_rule_sets",
    "open_ledger",
    "prepare_ledger",
    "record_run",
    "require_results",
    "restore_ledger",
    "save_copy",
    "utc_now",
]
