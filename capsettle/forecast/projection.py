"""Adds to the raw tables the rows that the rest of an obligation period is expected to bring."""

from dataclasses import dataclass
from datetime import date, timedelta

from duckdb import DuckDBPyConnection

from capsettle.periods import today
from capsettle.problems import Problem, Refusal
from capsettle.warehouse import scalar

# Stands where a real row has its file's name.
PROJECTED = "(projected)"
RECENT_DAYS = 10

# When each extract's rows become known.
_KNOWN_FROM = {
    "energy_offers": "trading_date",
    "generator_capability": "trading_date",
    "standby_notices": "trading_date",
    "activations": "trading_date",
    "dispatch_schedules": "trading_date",
    "import_calls": "trading_date",
    "capacity_tests": "test_date",
    "overcommitments": "determined_date",
    "buyouts": "accepted_date",
    "data_failures": "(billing_period || '-01')::date",
    "loads": "(billing_period || '-01')::date",
    "market_totals": "(billing_period || '-01')::date",
}
# A load that was in Class A for all of its last month stays in it for all of each month.
_CLASS_A_DAYS = """case when class_a_days < day(last_day((known.billing_period || '-01')::date))
    then least(class_a_days, day(last_day(months.first_date))) end"""


@dataclass(frozen=True)
class Horizon:
    obligation_period: str
    # Offers are known up to this day, and projected after it. `early_ends` gives some resources an earlier one.
    known_to: date
    last_date: date

    @property
    def parameters(self) -> dict[str, date]:
        return {"known_to": self.known_to, "last_date": self.last_date}


def horizon_of(connection: DuckDBPyConnection, period: str | None, is_cut_off: bool) -> Horizon:
    """Of a settled database. It is known to its last offer or the month's end that the user names, but not today."""
    known_to = scalar(
        connection,
        """select coalesce(
            (select max(trading_date) from variables.offer_pairs where not ? and (is_stand_in or source_file in (
                select path from raw.files where extract = 'energy_offers'))),
            (select last_date from staging.stg_horizon))""",
        [is_cut_off],
    )
    if known_to is None:
        message = "The extracts hold no offers to say how much is known."
        raise Refusal(Problem("nothing_known", message, "Name the last month that is over with --through."))
    known_to = scalar(
        connection,
        "select if(count(*) = 0, last_day($day), $day) from reference.calendar "
        "where is_business_day and trading_date > $day and trading_date <= last_day($day)",
        {"day": known_to},
    )
    known_to = min(known_to, today() - timedelta(1))
    held = dict(
        connection.execute(
            "select obligation_period, last_date from reference.obligation_periods "
            "semi join variables.capacity_movements using (obligation_period) order by last_date"
        ).fetchall()
    )
    unfinished = [name for name, last_date in held.items() if last_date >= known_to]
    period = period or next(iter(unfinished or reversed(held)), None)
    if period is None or period not in held:
        fix = f"Choose one of {', '.join(held)}." if held else "Add the extract obligations."
        raise Refusal(Problem("no_obligation", "There is no such obligation to forecast.", fix, value=period))
    return Horizon(period, known_to, held[period])


def forget_later_facts(connection: DuckDBPyConnection, horizon: Horizon) -> None:
    """Those after the last month settled. A test that had been held by then stays, without its notice."""
    last_day = [max(horizon.known_to, scalar(connection, "select last_date from staging.stg_horizon"))]
    for extract, known_from in _KNOWN_FROM.items():
        connection.execute(f"delete from raw.{extract} where {known_from} > ?", last_day)
    connection.execute(
        "update raw.capacity_tests set notice_date = null, result = null, is_disputed = false, reduction_date = null "
        "where notice_date > ?",
        last_day,
    )


def project(connection: DuckDBPyConnection, horizon: Horizon) -> None:
    """Each resource repeats its typical recent day, and the loads their last month.

    It needs the results, and `forecast.known_days`.
    """
    connection.execute(
        f"""
        insert into raw.energy_offers by name
        with days as (
            select resource_id, trading_date, trading_date <= $known_to as is_known, sum(mw) as mwh,
                bool_or(is_maintained) as is_maintained
            from variables.hourly_quantity semi join reference.window_hours using (trading_date, hour_ending)
            group by all
        ),
        -- Demand response keeps its bids into real time only on some days, and only those are assessed.
        recent as (
            from days
            qualify row_number() over (
                    partition by resource_id order by is_maintained desc, is_known desc, trading_date desc
                ) <= {RECENT_DAYS}
                and (is_maintained, is_known) = max((is_maintained, is_known)) over (partition by resource_id)
        ),
        typical as (
            from recent
            qualify row_number() over (partition by resource_id order by mwh, trading_date desc)
                = (count(*) over (partition by resource_id) + 1) // 2
        )
        select
            delivery_point, ahead.trading_date, hour_ending, stage, hours_ahead, quantity_mw, price,
            '{PROJECTED}' as source_file
        from variables.offer_pairs as pairs semi join typical using (resource_id, trading_date)
        inner join forecast.known_days using (resource_id), reference.calendar as ahead
        where ahead.is_business_day and ahead.trading_date > known_to and ahead.trading_date <= $last_date
            -- Tomorrow's day-ahead offer may be in already, and its later runs are still to come.
            and not exists (
                from raw.energy_offers as given
                where given.trading_date > $known_to and given.trading_date = ahead.trading_date
                    and given.delivery_point = pairs.delivery_point and given.stage = pairs.stage
            )
        """,
        horizon.parameters,
    )
    _keep_stand_ins(connection, horizon)
    for extract in ("loads", "market_totals"):
        days = f", {_CLASS_A_DAYS} as class_a_days" if extract == "loads" else ""
        connection.execute(
            f"""
            insert into raw.{extract} by name
            select known.* replace (months.billing_period as billing_period, '{PROJECTED}' as source_file {days})
            from raw.{extract} as known, (
                select billing_period, min(trading_date) as first_date from reference.calendar
                where trading_date > $known_to and trading_date <= $last_date group by all
            ) as months
            where known.billing_period = (select max(billing_period) from raw.loads)
                and months.billing_period > known.billing_period
            """,
            horizon.parameters,
        )
    connection.execute(
        "update raw.run_settings set through = greatest(?, (select through from staging.stg_horizon))",
        [f"{horizon.last_date:%Y-%m}"],
    )


def _keep_stand_ins(connection: DuckDBPyConnection, horizon: Horizon) -> None:
    """Capability stands in only in a month with no offer, and the last known month now has projected ones."""
    connection.execute(
        """
        insert into raw.energy_offers by name
        select delivery_point, trading_date, hour_ending, stage, hours_ahead, quantity_mw, source_file, source_line
        from variables.offer_pairs inner join forecast.known_days using (resource_id)
        where is_stand_in and last_day(trading_date) = last_day(known_to) and known_to < least(last_day(known_to), ?)
        """,
        [horizon.last_date],
    )


def prefer_standing_offers(connection: DuckDBPyConnection) -> None:
    """Where the user has said what will be offered, nothing needs projecting."""
    connection.execute(
        f"""
        delete from raw.energy_offers as hourly using raw.standing_offers as standing
        where hourly.source_file = '{PROJECTED}' and hourly.delivery_point = standing.delivery_point
            and hourly.trading_date between standing.first_date and coalesce(standing.last_date, date '9999-12-31')
            and hourly.hour_ending between standing.first_hour and standing.last_hour
            and hourly.stage = coalesce(standing.stage, hourly.stage)
        """
    )
