"""Finds the resources whose offers end before the others', so that a short file does not pass for non-performance."""

from duckdb import DuckDBPyConnection

from capsettle.forecast.projection import Horizon
from capsettle.pipeline import FindingGroup
from capsettle.problems import EXAMPLES_PER_KIND, Problem
from capsettle.rows import Rows

_CODE = "offers_end_early"

_KNOWN_DAYS = """
create or replace table forecast.known_days as
with offered as (
    select resource_id, trading_date from variables.offer_pairs
    union all
    -- An offer after --through shows that the days without one were real.
    select coalesce(resource_id, delivery_point), trading_date
    from raw.energy_offers left join raw.resource_members using (delivery_point)
    where trading_date > $known_to and trading_date <= $last_date
),
ends as (
    select resource_id, max(trading_date) as last_offered from offered group by all
)
select resource_id, last_offered, coalesce(min(due.trading_date) - 1, $known_to) as known_to
from ends
left join (
    select resource_id as obligated_id, trading_date from variables.obligation_days
    where cco_mw > 0 and obligation_period = $period and trading_date <= $known_to
) as due on obligated_id = resource_id and due.trading_date > last_offered
group by all
"""


def find_early_ends(connection: DuckDBPyConnection, horizon: Horizon) -> Rows[FindingGroup]:
    """Fills `forecast.known_days` with the last day that is known of each resource, and warns of the early ones."""
    connection.execute(_KNOWN_DAYS, {**horizon.parameters, "period": horizon.obligation_period})
    problems = [
        Problem(
            _CODE,
            f"The offers of {resource} end on {last_offered}, so its days up to {horizon.known_to} are projected too.",
            "Add its later offers. For a real outage, add rows of 0 MW.",
        )
        for resource, last_offered in connection.execute(
            "select resource_id, last_offered from forecast.known_days where known_to < ? order by all",
            [horizon.known_to],
        ).fetchall()
    ]
    group = FindingGroup("warning", _CODE, len(problems), problems[:EXAMPLES_PER_KIND])
    return Rows.of(FindingGroup, [group] if problems else [])
