"""What an auction found, for its caller to show."""

from dataclasses import dataclass

from duckdb import DuckDBPyConnection

from capsettle.pipeline.summary import FindingGroup, finding_groups


@dataclass(frozen=True)
class AuctionSummary:
    findings: list[FindingGroup]


def summarize(connection: DuckDBPyConnection) -> AuctionSummary:
    return AuctionSummary(finding_groups(connection, "auction_steps.auction_findings"))
