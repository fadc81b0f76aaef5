"""The one part of a warehouse that cannot be rebuilt: its runs, and the statements issued and received."""

from capsettle.ledger.access import (
    amend_ledger,
    earlier_results_problem,
    has_earlier_results,
    open_ledger,
    prepare_ledger,
    require_results,
)
from capsettle.ledger.chaining import chain_new_entries
from capsettle.ledger.checking import NotWhole, lost_statements, require_as_issued, require_whole
from capsettle.ledger.copy import copy_ahead_problem, copy_folder, save_copy
from capsettle.ledger.damage import is_misstated
from capsettle.ledger.entries import held_entries, version_in
from capsettle.ledger.format import declared_columns
from capsettle.ledger.links import lost_entries
from capsettle.ledger.restore import Restored
from capsettle.ledger.restore import restore as restore_ledger
from capsettle.ledger.rule_sets import RuleSet, current_rule_sets, issued_rule_sets
from capsettle.ledger.runs import (
    disown_results,
    edited_results_problem,
    record_run,
    results_fingerprint,
    stale_results_problem,
    utc_now,
)
from capsettle.ledger.verify import Verification
from capsettle.ledger.verify import verify as verify_ledger

__all__ = [
    "NotWhole",
    "Restored",
    "RuleSet",
    "Verification",
    "amend_ledger",
    "chain_new_entries",
    "copy_ahead_problem",
    "copy_folder",
    "current_rule_sets",
    "declared_columns",
    "disown_results",
    "earlier_results_problem",
    "edited_results_problem",
    "has_earlier_results",
    "held_entries",
    "is_misstated",
    "issued_rule_sets",
    "lost_entries",
    "lost_statements",
    "open_ledger",
    "prepare_ledger",
    "record_run",
    "require_as_issued",
    "require_results",
    "require_whole",
    "restore_ledger",
    "results_fingerprint",
    "save_copy",
    "stale_results_problem",
    "utc_now",
    "verify_ledger",
    "version_in",
]
