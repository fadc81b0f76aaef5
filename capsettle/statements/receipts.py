"""Adds to the ledger those of a call's files that would change what stands."""

import uuid
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from duckdb import DuckDBPyConnection

from capsettle.ledger import utc_now
from capsettle.problems import Problem, Refusal
from capsettle.statements.given_files import GivenFile
from capsettle.warehouse import has_table

_LINES = """
create temp view incoming_lines as
select
    place, source_line, participant_id, charge_type, trading_date, amount, tax,
    coalesce(billing_period, strftime(trading_date, '%Y-%m')) as billing_period,
    coalesce(resource_id, delivery_point) as resource_id,
    regexp_replace(upper(charge), '[ -]', '_', 'g') as charge,
    nullif(hour_ending, 0) as hour_ending
from temp.main.incoming
"""
# Other positions of the fields give the same bytes other lines.
_CONTENT = (
    "sum(hash((source_line, resource_id, charge_type, trading_date, hour_ending, amount, tax)::varchar))"
)
_LAST_READINGS = f"""
select distinct on (sha256) sha256, receipts.participant_id, tolerance, statement_date, content
from ledger.received_files inner join ledger.receipts using (receipt_id)
inner join (
    select receipt_id, sha256, {_CONTENT} as content
    from ledger.received_lines where sha256 in (select unnest(?::varchar[])) group by all
) using (receipt_id, sha256)
order by received_at desc
"""
_FILE_FIELDS = ("sha256", "name", "form")


@dataclass(frozen=True)
class Settings:
    participant_id: str | None
    tolerance: Decimal
    statement_date: date | None


def files_to_keep(
    connection: DuckDBPyConnection, files: Sequence[GivenFile], settings: Settings
) -> dict[int, bool]:
    """By place among the files that `temp.main.incoming` holds, whether the ledger has read it alike before."""
    connection.execute(_LINES)
    contents = dict(
        connection.execute(
            f"select place, {_CONTENT} from temp.main.incoming_lines group by all order by all"
        ).fetchall()
    )
    places = {files[place].sha256: place for place in contents}
    readings = connection.execute(_LAST_READINGS, [list(places)]).fetchall()
    earlier = {sha256: Settings(*given) for sha256, *given, _ in readings}
    alike = {sha256 for sha256, *_, content in readings if contents[places[sha256]] == content}
    if not has_table(connection, "marts", "received_statements"):
        return {place: sha256 in earlier for sha256, place in places.items()}
    successors = dict(
        connection.execute(
            "select sha256, min(replaced_by_sha256) from marts.received_statements "
            "group by all having bool_and(replaced_by is not null)"
        ).fetchall()
        if earlier
        else []
    )

    def is_kept(file: GivenFile) -> bool:
        if file.sha256 not in earlier or (file.is_named and file.form == "table"):
            return True
        if file.sha256 in successors:
            # Only naming it, and not the file that replaced it, brings a version back.
            return file.is_named and successors[file.sha256] not in places
        return file.sha256 not in alike or _asks_more(settings, earlier[file.sha256])

    return {place: sha256 in alike for sha256, place in places.items() if is_kept(files[place])}


def _asks_more(settings: Settings, earlier: Settings) -> bool:
    """What a call leaves out stays as it was."""
    return any(given and given != vars(earlier)[name] for name, given in vars(settings).items())


def keep(
    connection: DuckDBPyConnection, files: Sequence[GivenFile], places: Sequence[int], settings: Settings
) -> str:
    """Returns the receipt's id."""
    receipt_id = str(uuid.uuid4())
    connection.execute(
        "insert into ledger.receipts (receipt_id, received_at, participant_id, tolerance, statement_date) "
        "values (?, ?, ?, ?, ?)",
        [receipt_id, utc_now(), *vars(settings).values()],
    )
    connection.execute(
        "insert into ledger.received_files (receipt_id, position, sha256, file_name, form) "
        "select ?, unnest(?), unnest(?), unnest(?), unnest(?)",
        [
            receipt_id,
            list(places),
            *([getattr(files[place], name) for place in places] for name in _FILE_FIELDS),
        ],
    )
    connection.execute(
        """insert into ledger.received_lines by name
        select receipt_id, sha256, lines.* exclude (place)
        from temp.main.incoming_lines as lines inner join ledger.received_files on place = position
        where receipt_id = ?""",
        [receipt_id],
    )
    _refuse_overlaps(connection, receipt_id)
    return receipt_id


def _refuse_overlaps(connection: DuckDBPyConnection, receipt_id: str) -> None:
    """Of a table with another file. Statement files may hold the same item: the later adjusts or replaces it."""
    overlaps = connection.execute(
        """
        select
            arg_min(file_name, sha256), arg_min(source_line, sha256),
            arg_max(file_name, sha256), arg_max(source_line, sha256)
        from ledger.received_lines inner join ledger.received_files using (receipt_id, sha256)
        where receipt_id = $id and exists (from ledger.received_files where receipt_id = $id and form = 'table')
        group by billing_period, participant_id, resource_id, charge, charge_type, trading_date, hour_ending
        having min(sha256) < max(sha256) and bool_or(form = 'table')
        order by all
        """,
        {"id": receipt_id},
    ).fetchall()
    if overlaps:
        fix = "Tables given together are added up. Give a later version of a statement in a call of its own."
        raise Refusal(
            Problem(
                "overlapping_statements", f"{other} line {other_line} has the same item.", fix, name, line
            )
            for name, line, other, other_line in overlaps
        )
