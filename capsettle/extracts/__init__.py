"""Reading users' files into typed tables, as the source declarations describe them."""

from capsettle.extracts.declarations import Column, Extract, declared_extracts
from capsettle.extracts.loader import OutsideReader, load_extracts, read_table

__all__ = ["Column", "Extract", "OutsideReader", "declared_extracts", "load_extracts", "read_table"]
