"""Monthly settlement. The auction is apart, so that one month can be materialized for all of these."""

import dagster as dg

from .automation import extracts_changed, run_failed, settle_month, settle_range, statement_days, tick_failed
from .billing_period import billing_period
from .graph import unbuilt_specs
from .postgres import PUBLISHING
from .received import reconcile_statements, statements_received
from .settlement import settle
from .statement import statement

defs = dg.Definitions(
    assets=[*unbuilt_specs(of_auction=False), settle, billing_period, statement, *PUBLISHING],
    jobs=[settle_month, settle_range, reconcile_statements],
    schedules=[statement_days],
    sensors=[extracts_changed, statements_received, run_failed, tick_failed],
    # The steps follow one another, so a process for each would only add its start-up.
    executor=dg.in_process_executor,
)
