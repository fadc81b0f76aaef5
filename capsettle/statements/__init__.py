"""Issuing statements that never change, and comparing with the IESO's."""

from capsettle.statements.cautions import cautions_on
from capsettle.statements.files import write_statement
from capsettle.statements.holding_back import NotIssued, last_versions
from capsettle.statements.issuing import KINDS, Statement, issue, issued_statements
from capsettle.statements.notices import (
    dispute_rows,
    dispute_warning,
    draft_evidence,
    draft_notices,
    evidence_file,
)
from capsettle.statements.reconciling import DIFFERENT, Difference, Reconciliation, reconcile

__all__ = [
    "DIFFERENT",
    "KINDS",
    "Difference",
    "NotIssued",
    "Reconciliation",
    "Statement",
    "cautions_on",
    "dispute_rows",
    "dispute_warning",
    "draft_evidence",
    "draft_notices",
    "evidence_file",
    "issue",
    "issued_statements",
    "last_versions",
    "reconcile",
    "write_statement",
]
