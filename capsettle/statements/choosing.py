"""Which of a call's files would change what stands, and so are worth keeping."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from duckdb import DuckDBPyConnection

from capsettle.problems import Problem, Refusal
from capsettle.statements.given_files import GivenFile
from capsettle.statements.receipts import Settings
from capsettle.warehouse import has_table, scalar

# Other positions of the fields give the same bytes other lines.
_CONTENT = (
    "sum(hash((source_line, resource_id, charge_type, trading_date, hour_ending, amount, tax)::varchar))"
)
_INCOMING = f"""
select place, {_CONTENT}, list(distinct billing_period), max(trading_date)
from temp.main.incoming_lines group by place order by place
"""
_LAST_READINGS = f"""
select distinct on (sha256) sha256, receipts.participant_id, tolerance, statement_date, content
from ledger.received_files inner join ledger.receipts using (receipt_id)
inner join (
    select receipt_id, sha256, {_CONTENT} as content
    from ledger.received_lines where sha256 in (select unnest(?::varchar[])) group by all
) using (receipt_id, sha256)
order by received_at desc
"""
# A later table displaces a month's statement files, as a later version does a day's.
_STANDINGS = """
select
    sha256,
    bool_and(replaced_by is not null) or bool_or(is_own_month and table_at > files_at),
    min(replaced_by_sha256),
    bool_or(participant_id is null),
    coalesce(list(distinct last_tolerance) filter (own_day is not null), [])
from (
    select
        statements.*, strftime(own_day, '%Y-%m') = billing_period as is_own_month,
        max(received_at) filter (own_day is null) over month as table_at,
        max(received_at) filter (is_own_month) over month as files_at,
        arg_max(tolerance, received_at) over month as last_tolerance
    from marts.received_statements as statements
    inner join (select receipt_id, tolerance from ledger.receipts) using (receipt_id)
    window month as (partition by participant_id, billing_period)
)
group by sha256
"""


@dataclass(frozen=True)
class _Standing:
    is_replaced: bool | None
    successor: str | None
    is_unowned: bool
    # Those in force in a statement file's months.
    tolerances: list[Decimal]


def files_to_keep(
    connection: DuckDBPyConnection, files: Sequence[GivenFile], settings: Settings
) -> dict[int, bool]:
    """By place among the files that `temp.main.incoming` holds, whether the ledger has read it alike before."""
    incoming = connection.execute(_INCOMING).fetchall()
    contents = {place: content for place, content, *_ in incoming}
    places = {files[place].sha256: place for place in contents}
    readings = connection.execute(_LAST_READINGS, [list(places)]).fetchall()
    earlier = {sha256: Settings(*given) for sha256, *given, _ in readings}
    alike = {sha256 for sha256, *_, content in readings if contents[places[sha256]] == content}
    if not (earlier and has_table(connection, "marts", "received_statements")):
        return {place: sha256 in earlier for sha256, place in places.items()}
    standings = {sha256: _Standing(*rest) for sha256, *rest in connection.execute(_STANDINGS).fetchall()}
    dated = dated_file(connection, files)

    def is_kept(place: int) -> bool:
        file = files[place]
        if (
            file.sha256 not in earlier
            or file.sha256 not in standings
            or (file.is_named and file.form == "table")
        ):
            return True
        before, standing = earlier[file.sha256], standings[file.sha256]
        if standing.is_replaced:
            # Only naming it, and not what replaced it, brings a file back.
            return file.is_named and standing.successor not in places
        # A participant or a date that the call leaves out stays as it was.
        is_of_another = settings.participant_id not in (None, before.participant_id)
        is_of_other_date = settings.statement_date not in (None, before.statement_date)
        return (
            file.sha256 not in alike
            or {before.tolerance, *standing.tolerances} != {settings.tolerance}
            or (is_of_another and (file.is_named or standing.is_unowned))
            # The receipt gives its date to its latest file, so that one goes with any other that is kept.
            or (
                place == dated
                and (is_of_other_date or (bool(settings.statement_date) and len(places) > len(earlier)))
            )
        )

    kept = set(filter(is_kept, places.values()))
    others = {
        place for sha256, place in places.items() if place not in kept and not standings[sha256].is_replaced
    }
    spans = {
        place: set(months) if files[place].form == "table" else {own_day}
        for place, _, months, own_day in incoming
    }
    # Known files that the call has stand go with the kept ones that would otherwise replace them.
    while displaced := {
        place
        for place in others - kept
        for other in kept
        # A month's tables add up, and of a day's files the later stands.
        if spans[place] & spans[other] and (files[place].form == "table" or place > other)
    }:
        kept |= displaced
    return {place: sha256 in alike for sha256, place in places.items() if place in kept}


def dated_file(connection: DuckDBPyConnection, files: Sequence[GivenFile]) -> int | None:
    """The place of the statement file that a statement date is for: the last of the latest day."""
    places = [place for place, file in enumerate(files) if file.form != "table"]
    query = "select place from temp.main.incoming where list_contains(?, place) order by trading_date desc, place desc"
    return scalar(connection, f"{query} limit 1", [places]) if places else None


def refuse_early_date(connection: DuckDBPyConnection, files: Sequence[GivenFile], day: date | None) -> None:
    if day and (place := dated_file(connection, files)) is not None:
        own_day = scalar(
            connection, "select max(trading_date) from temp.main.incoming where place = ?", [place]
        )
        if day < own_day:
            message = f"The statement date is for the latest file given, and is before its day, {own_day}."
            fix = "To date an earlier day's statement, name its file alone."
            raise Refusal(Problem("invalid_statement_date", message, fix, files[place].name, value=str(day)))
