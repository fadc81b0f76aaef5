"""What the page is given. Its scripts only narrow these rows, add them up and draw them."""

from dataclasses import dataclass, replace
from typing import Any

from duckdb import DuckDBPyConnection

from capsettle.pipeline import with_reasons
from capsettle.project import uplift_charges
from capsettle.report.books import ID_LENGTH
from capsettle.results import Scope
from capsettle.sql import literal
from capsettle.warehouse import has_table, records, scalar

# Findings and differences have no natural bound, and the page must stay small. It says what it leaves out.
MOST_LISTED = 5000
# A reconciled amount of more lines than a month has hours does not open.
MOST_ITEM_LINES = 744
# An earlier release knew no disputes.
_WITH_DISPUTES = (
    "(from scoped union all by name select false as is_disputed, '' as dispute_status where false)"
)


@dataclass(frozen=True)
class Subject:
    """`query` reads the rows of `table` that are in scope as `scoped`."""

    table: str
    query: str
    is_capped: bool = False
    # A capped one may have this many times MOST_LISTED.
    allowance: int = 1
    # The date that puts a row in a period, where that is not its own.
    dated_by: str | None = None


SUBJECTS = {
    "months": Subject("marts.billing_periods", "from scoped order by billing_period"),
    # An earlier release's dim_charges has no is_uplift.
    "charges": Subject(
        "marts.dim_charges",
        f"""select charge, charge_name, subject, charge in ({", ".join(map(literal, uplift_charges()))}) as is_uplift
        from scoped order by sort_order""",
    ),
    "rule_sets": Subject("reference.rule_sets", "from scoped order by subject, first_date"),
    "resources": Subject(
        "marts.dim_resources", "select resource_id, participant_id from scoped order by all"
    ),
    "amounts": Subject("marts.monthly_summary", "from scoped order by all"),
    "days": Subject(
        "marts.resource_availability",
        """
        select
            billing_period, obligation_period, participant_id, resource_id, trading_date,
            days.cco_mw, obligation_mwh, shortfall_mwh, least_available_mw, is_assessed, caac_amount,
            min(hour_ending) as first_hour,
            list(available_mw order by hour_ending) as available_mw
        from scoped as days
        inner join variables.hourly_availability using (resource_id, trading_date)
        group by all
        order by resource_id, trading_date
        """,
    ),
    "activations": Subject(
        "variables.activation_hours",
        """
        select
            billing_period, obligation_period, participant_id, resource_id, trading_date, kind, is_excused,
            list(hour_ending order by hour_ending) as hours,
            list(hours.baseline_mwh order by hour_ending) as baseline_mwh,
            list(consumption_mwh::decimal(20, 3) order by hour_ending) as consumption_mwh,
            list(hours.is_missing order by hour_ending) as is_missing,
            (sum(curtailed_mwh) filter (not hours.is_missing))::decimal(20, 3) as curtailed_mwh,
            count_if(hours.is_missing) as missing_hours,
            list(is_failed order by hour_ending) as are_failed,
            count(is_failed) > 0 as is_judged
        from scoped as hours
        inner join variables.curtailment using (resource_id, trading_date, hour_ending)
        left join (
            select resource_id, trading_date, hour_ending, bool_or(is_failed) as is_failed
            from variables.dispatch_compliance
            group by all
        ) using (resource_id, trading_date, hour_ending)
        group by all
        order by trading_date, resource_id
        """,
    ),
    "event_hours": Subject(
        "marts.event_hours",
        """
        select
            resource_id, trading_date, hour_ending, asked_mw, delivered_mwh::decimal(20, 3) as delivered_mwh,
            is_failed, amount, lacks
        from scoped
        where baseline_mwh is not null
        order by all
        """,
    ),
    # The latest events first, and in each the worst sites.
    "sites": Subject(
        "marts.site_records",
        """
        select
            resource_id, trading_date, meter_id, nominated_mw, hours - hours_measured as unmeasured_hours, is_doubtful,
            baseline_mw::decimal(20, 3) as baseline_mw, consumption_mw::decimal(20, 3) as consumption_mw,
            delivered_mw::decimal(20, 3) as delivered_mw, (delivered_ratio * 100)::decimal(20, 0) as delivered_percent,
            baselines, consumptions, curtailments, are_short,
            count(*) over (partition by resource_id, trading_date) as site_count
        from scoped
        inner join (
            select
                resource_id, meter_id, trading_date,
                list(baseline_mwh::decimal(20, 3) order by hour_ending) as baselines,
                list(if(is_complete, consumption_mwh, null)::decimal(20, 3) order by hour_ending) as consumptions,
                list(curtailed_mwh::decimal(20, 3) order by hour_ending) as curtailments,
                list(curtailed_mwh::decimal(20, 3) < nominated_mw order by hour_ending) as are_short
            from marts.site_performance
            group by all
        ) using (resource_id, meter_id, trading_date)
        order by
            trading_date desc, resource_id, hours_measured = hours, not is_doubtful,
            scoped.delivered_mw - coalesce(nominated_mw, 0) nulls first, meter_id
        """,
        is_capped=True,
        allowance=6,
    ),
    "exceptions": Subject(
        "marts.meter_exceptions",
        """
        select
            strftime(event_date, '%Y-%m') as billing_period, resource_id, meter_id, event_date, trading_date, kind,
            used_for, list(hour_ending order by hour_ending) as hours,
            sum(kwh)::decimal(20, 3) as kwh, sum(typical_kwh)::decimal(20, 3) as typical_kwh,
            first(source_file order by hour_ending) as source_file,
            first(source_line order by hour_ending) as source_line
        from scoped
        group by resource_id, meter_id, event_date, trading_date, kind, used_for
        order by
            kind = 'estimated', used_for <> 'activation', event_date desc, resource_id, meter_id, trading_date, kind
        """,
        is_capped=True,
        dated_by="event_date",
    ),
    "tests": Subject(
        "variables.test_results",
        """
        select
            billing_period, obligation_period, resource_id, test_date, delivered_mw, cco_mw, verdict,
            (threshold * cicap_mw)::decimal(20, 3) as needed_mw, ucap_adjustment, is_failed, is_disputed
        from scoped
        order by is_failed desc, test_date, resource_id
        """,
    ),
    "balances": Subject(
        "marts.customer_balances",
        "select * exclude (hst_rate, release_period) from scoped order by participant_id, customer_id, billing_period",
        is_capped=True,
        allowance=6,
    ),
    "findings": Subject(
        "marts.findings",
        f"""
        select
            severity, code, resource_id, message, fix, source_file, source_line, accepted_reason,
            -- The auction's findings have a season there, or else the word `auction`.
            if(billing_period similar to '[0-9-]+', billing_period, null) as billing_period,
            if(billing_period similar to '[0-9]+-[a-z]+', billing_period, null) as obligation_period,
            billing_period = 'auction' as is_of_auction
        from {with_reasons("scoped")} as found
        order by severity = 'info', accepted_reason is not null, code, found.billing_period, resource_id, message
        """,
        is_capped=True,
    ),
    # If all have passed the last stay, so that the page can say so.
    "deadlines": Subject(
        "marts.deadlines",
        """
        select
            due_date, title, falls_on, participant_id, resource_id, obligation_period, billing_period, occasion, method,
            section, basis
        from scoped
        qualify due_date >= least(max(due_date) over (), (make_timestamp(epoch_us(now())) - interval 1 day)::date)
        order by all
        """,
        is_capped=True,
    ),
    "comparisons": Subject(
        "marts.reconciliation",
        f"""
        select
            billing_period, participant_id, resource_id, status, last_day_to_file, is_statement_date_assumed,
            is_disputed, difference > 0 as is_higher, count(*) as items, sum(difference) as difference
        from {_WITH_DISPUTES}
        group by all
        order by all
        """,
    ),
    "differences": Subject(
        "marts.reconciliation",
        f"""
        select
            billing_period, participant_id, resource_id, coalesce(charge, charge_type::varchar) as charge,
            trading_date, hour_ending, our_amount, their_amount, difference, status, likely_cause, last_day_to_file,
            is_statement_date_assumed, if(is_disputed, dispute_status, null) as dispute_status, charge_type,
            md5(line_ids)[:{ID_LENGTH}] as item,
            if(len(line_ids.split(' ')) <= {MOST_ITEM_LINES}, [id[:{ID_LENGTH}] for id in line_ids.split(' ')], null)
                as line_ids
        from {_WITH_DISPUTES}
        where status in ('differs', 'only_ours', 'only_theirs')
        order by abs(difference) desc, billing_period, resource_id, charge, trading_date, hour_ending
        """,
        is_capped=True,
    ),
    "disputes": Subject(
        "marts.dispute_positions",
        "from scoped order by abs(outstanding_amount) desc, billing_period, dispute_id",
    ),
    "entrants": Subject(
        "marts.qualified_capacity", "select distinct resource_id, participant_id from scoped order by all"
    ),
    "auctions": Subject("marts.auction_results", "from scoped order by obligation_period"),
    "demand": Subject("marts.demand_curve", "from scoped order by obligation_period, point_number"),
    "supply": Subject(
        "marts.supply_curve",
        """
        select obligation_period, resource_id, price, offered_mw, cleared_mw, cumulative_mw
        from scoped
        where cumulative_mw is not null
        order by obligation_period, cumulative_mw
        """,
    ),
    "zones": Subject("marts.auction_prices", "from scoped order by obligation_period, zone"),
    "awards": Subject(
        "marts.auction_awards",
        "select obligation_period, participant_id, resource_id, zone, cleared_ucap_mw, price from scoped order by all",
    ),
}


def read_subjects(connection: DuckDBPyConnection, scope: Scope) -> dict[str, Any]:
    """Each subject's rows, and under `left_out` how many of a capped one's are not among them."""
    data: dict[str, Any] = {"left_out": {}, "has_results": has_table(connection, "marts", "settlement_lines")}
    for name, subject in SUBJECTS.items():
        data[name] = []
        if has_table(connection, *subject.table.split(".")):
            query = f"with scoped as ({_rows_of(connection, scope, subject)}) {subject.query}"
            most = MOST_LISTED * subject.allowance
            data[name] = records(connection, f"{query} limit {most}" if subject.is_capped else query)
            if subject.is_capped and len(data[name]) == most:
                data["left_out"][name] = scalar(connection, f"select count(*) from ({query})") - most
    return data


def _rows_of(connection: DuckDBPyConnection, scope: Scope, subject: Subject) -> str:
    if subject.dated_by is None or scope.period is None:
        return scope.rows_of(connection, subject.table)
    rows = replace(scope, period=None).rows_of(connection, subject.table)
    months = ", ".join(map(literal, ["", *scope.months]))
    return f"from ({rows}) where strftime({subject.dated_by}, '%Y-%m') in ({months})"
