"""A customer's statement as it is sent: read from the marts, put in words, and laid out as a PDF or as sheets."""

from capsettle.results.papers.accounts import Account, corrected_later, read_accounts
from capsettle.results.papers.pdf import Printer
from capsettle.results.papers.sheets import add_sheets
from capsettle.results.papers.wording import paper_of

__all__ = ["Account", "Printer", "add_sheets", "corrected_later", "paper_of", "read_accounts"]
