"""The dollars that rest on each assumed parameter and each reading of the rules."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from duckdb import DuckDBPyConnection

from capsettle.pipeline import set_parameter
from capsettle.trace import build_trace
from capsettle.warehouse import records

# They bear on no amount but an uplift.
_IDLE_PARAMETERS = (
    *("swing_threshold", "day_ahead_uplift", "hst_rate", "dispute_notice_days"),
    *("spike_ratio", "estimate_line_hours", "estimate_like_days"),
)


@dataclass(frozen=True)
class Trial:
    parameter: str
    value: str
    tried_value: str


@dataclass(frozen=True)
class Sensitivity(Trial):
    """How the resources' projected net moves with another value, and the sum of each line's move."""

    net_change: Decimal
    gross_change: Decimal


@dataclass(frozen=True)
class Untried(Trial):
    reason: str


@dataclass(frozen=True)
class Exposure:
    """The lines whose explanation has this footnote, and their amounts summed without sign."""

    assumption: str
    line_count: int
    amount: Decimal


def trials(connection: DuckDBPyConnection, period: str) -> Iterator[Trial]:
    """Other values for each assumed parameter and each switch that the period's amounts may depend on."""
    return _trials(
        connection,
        period,
        """(definitions.is_assumed or value_type in ('boolean', 'choice')) and parameter in (
            select column_name from (describe reference.rules)
            union select parameter from variables.cnpf where obligation_period = $period
        )""",
    )


def auction_trials(connection: DuckDBPyConnection, period: str) -> Iterator[Trial]:
    """The switches that are open readings of the auction's rules. Settlement takes its prices as given."""
    return _trials(
        connection,
        period,
        "definitions.is_assumed and value_type in ('boolean', 'choice') "
        "and parameter not in (select column_name from (describe reference.rules))",
    )


def _trials(connection: DuckDBPyConnection, period: str, condition: str) -> Iterator[Trial]:
    for row in records(
        connection,
        f"""
        select parameter, in_force.value, value_type, maximum, choices
        from reference.parameters as in_force
        inner join reference.parameter_definitions as definitions using (parameter)
        inner join (select parameter, rowid as place from reference.parameter_defaults) as listed using (parameter)
        where obligation_period = $period and parameter not in $idle and {condition}
        order by listed.place
        """,
        {"period": period, "idle": list(_IDLE_PARAMETERS)},
    ):
        yield from (Trial(row["parameter"], row["value"], other) for other in _other_values(row))


def _other_values(row: dict[str, Any]) -> list[str]:
    """A switch takes each other setting. A number goes up a tenth, or a count by one; or down, if it must."""
    if choices := {"boolean": "true false", "choice": row["choices"]}.get(row["value_type"]):
        return [choice for choice in choices.split() if choice != row["value"]]
    value = Decimal(row["value"])
    places = Decimal("0.01") if row["value_type"] == "price" else Decimal("0.001")
    step = 1 if row["value_type"] == "integer" else (abs(value) / 10).quantize(places) or Decimal("0.1")
    return [f"{(value + step if value + step <= row['maximum'] else value - step).normalize():f}"]


def sensitivity(trial: Trial, base: Mapping[str, Decimal], tried: Mapping[str, Decimal]) -> Sensitivity:
    moves = [tried.get(key, Decimal()) - base.get(key, Decimal()) for key in base.keys() | tried.keys()]
    return Sensitivity(
        **vars(trial), net_change=sum(moves, Decimal()), gross_change=sum(map(abs, moves), Decimal())
    )


def override(connection: DuckDBPyConnection, period: str, trial: Trial) -> None:
    set_parameter(connection, "raw", period, trial.parameter, trial.tried_value)


def exposures(connection: DuckDBPyConnection, lines: str) -> list[Exposure]:
    """Most methods have no switch to throw, but each line's explanation says which it rests on."""
    connection.execute(f"create or replace temp table exposed as {lines}")
    build_trace(connection, "temp.main.exposed")
    rows = connection.execute(
        """
        with recursive links as (select step_id, unnest(input_ids) as input_id from temp.main.traced_steps),
        resting (assumption, step_id) as (
            select unnest(string_split(assumption, chr(10))), step_id from temp.main.traced_steps
            where kind <> 'parameter'
            union
            select assumption, links.step_id from resting inner join links on resting.step_id = links.input_id
        )
        select assumption, count(*), sum(abs(amount)) as dollars
        from resting inner join temp.main.traced_lines using (step_id) inner join temp.main.exposed using (line_id)
        group by assumption
        order by dollars desc, assumption
        """
    ).fetchall()
    return [Exposure(*row) for row in rows]
