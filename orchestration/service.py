"""What `capsettle orchestrate` serves: settlement and the auction in one graph."""

import dagster as dg

from . import auction, definitions

defs = dg.Definitions.merge(definitions.defs, auction.defs)
