"""What an auction found, for its caller to show."""

from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.pipeline import FindingGroup, finding_groups
from capsettle.rows import Rows


@dataclass(frozen=True)
class PeriodSummary:
    """A figure is None if the extracts did not reach its stage."""

    obligation_period: str
    eligible_resources: int
    ucap_mw: Decimal
    mitigated_resources: int | None
    offered_mw: Decimal | None
    cleared_mw: Decimal | None
    price: Decimal | None
    rule_set: str | None = None
    basis: str | None = None


@dataclass(frozen=True)
class ZonePrice:
    obligation_period: str
    zone: str
    price: Decimal
    reason: str


@dataclass(frozen=True)
class AuctionSummary:
    periods: Rows[PeriodSummary]
    # The zones whose price a limit set.
    limited_zones: Rows[ZonePrice]
    findings: Rows[FindingGroup]
    # The extracts written, each with the place where the file that it replaced is kept.
    written: dict[Path, Path | None] = field(default_factory=dict)


def summarize(connection: DuckDBPyConnection) -> AuctionSummary:
    periods = connection.execute(
        """
        select
            obligation_period,
            count(*) filter (is_eligible),
            coalesce(sum(ucap_mw) filter (is_eligible), 0),
            sum(is_mitigated::integer),
            offered_mw, cleared_mw, price, sets.rule_set, basis
        from marts.qualified_capacity
        left join marts.mitigation using (obligation_period, resource_id)
        full join marts.auction_results using (obligation_period)
        join auction_steps.auction_rule_sets as sets using (obligation_period)
        group by all
        order by obligation_period
        """
    ).fetchall()
    zones = connection.execute(
        "select obligation_period, zone, price, reason from marts.auction_prices "
        "where set_by <> 'demand_curve' order by all"
    ).fetchall()
    return AuctionSummary(
        Rows.of(PeriodSummary, (PeriodSummary(*row) for row in periods)),
        Rows.of(ZonePrice, (ZonePrice(*row) for row in zones)),
        finding_groups(connection, "auction_steps.auction_findings"),
    )
