"""Issuing statements that never change, and comparing with the IESO's."""

from capsettle.statements.issuing import Statement, issue, issued_statements
from capsettle.statements.reconciling import Difference, Reconciliation, reconcile

__all__ = ["Difference", "Reconciliation", "Statement", "issue", "issued_statements", "reconcile"]
