"""Which row wins: repeats count once, reports and estimates give way, and contradictions are refused."""

from collections import defaultdict
from collections.abc import Collection, Mapping

from capsettle.extracts.declarations import Extract
from capsettle.extracts.manifest import Entry
from capsettle.extracts.storage import Table
from capsettle.extracts.versions import versioned
from capsettle.extracts.workspace import Workspace
from capsettle.problems import EXAMPLES_PER_KIND, Problem
from capsettle.sql import identifier, literal, literals


def file_ranks(entries: list[Entry]) -> dict[str, int]:
    """Users' rows come first, then the reports from the latest back. One with no time is as late as its namesakes."""
    reports = [(entry, *versioned(entry.path)) for entry in entries if entry.is_report]
    latest: dict[object, str] = defaultdict(str)
    for entry, family, _ in reports:
        latest[family] = max(latest[family], entry.created_at or "")
    ages = {entry.path: (entry.created_at or latest[family], version) for entry, family, version in reports}
    places = {age: place for place, age in enumerate(sorted(set(ages.values()), reverse=True), 1)}
    return {entry.path: places[ages[entry.path]] if entry.is_report else 0 for entry in entries}


def settle_keys(
    work: Workspace,
    extract: Extract,
    table: str,
    ranks: Mapping[str, int],
    corrections: str | None = None,
    rows: str | None = None,
) -> dict[str, int]:
    """Delete the rows that give way to others, and count them by file. `rows` are those in question, with `row_id`."""
    rows = rows or f"(select *, rowid as row_id from {table})"
    if not (losers := extract.key and _losers(work, extract, rows, ranks, corrections)):
        return {}
    work.connection.execute(f"delete from {table} where rowid in (select row_id from {losers})")
    return dict(work.rows(f"select source_file, count(*) from {losers} group by all"))


def rows_near(work: Workspace, table: Table, files: Collection[str]) -> str:
    """Those within the span of these files' names and days, since no other can share a key with one of theirs."""
    extract = table.extract
    columns = [
        identifier(column.name)
        for column in map(extract.column, extract.key)
        if column.type in ("text", "date") and not column.optional
    ]
    if not files or not columns:
        return table.with_row_ids
    [spans] = work.rows(
        f"select {', '.join(f'[min({name}), max({name})]::varchar[]' for name in columns)} "
        f"from {table.relation} where source_file in ({literals(files)})"
    )
    within = (
        f"{name} between {literal(least)} and {literal(most)}" if least else "false"
        for name, (least, most) in zip(columns, spans, strict=True)
    )
    return f"(from {table.with_row_ids} where {' and '.join(within)})"


def _losers(
    work: Workspace, extract: Extract, table: str, ranks: Mapping[str, int], corrections: str | None
) -> str | None:
    """A file of lower rank wins, and then an actual reading. Rows that one of the `corrections` beats may differ."""
    key = ", ".join(map(identifier, extract.key))
    interval = next(
        (identifier(name) for name in extract.key if extract.column(name).type == "interval"), None
    )
    group = [identifier(name) for name in extract.key if identifier(name) != interval]

    crowded = _crowded_groups(work, table, group, interval)
    if crowded is None:
        return None

    ranked = work.table_of("ranks", {"source_file": "varchar", "file_rank": "integer"}, ranks.items())
    has_quality = any(column.name == "quality" for column in extract.columns)
    rank = (
        "2 * file_rank + (quality is not distinct from 'estimated')::integer" if has_quality else "file_rank"
    )
    gives_way = f"rank > min(rank) over (partition by {key})"
    if interval:
        hour = f"(partition by {', '.join(group)})"
        gives_way += f""" or rank > min(rank) filter ({interval} is null) over {hour}
            or ({interval} is null and rank > min(rank) over {hour})"""
    rivals = work.table(
        "rivals",
        f"""select *, coalesce({gives_way}, false) as gives_way from (
            select loaded.*, {rank} as rank from {table} as loaded
            semi join {crowded} as crowded on {_same(group)} join {ranked} using (source_file)
        )""",
    )

    def contenders(covering: str) -> str:
        covered = (
            f"exists (from {corrections} as crowded where {_same(group)} and ({covering}))"
            if corrections
            else "false"
        )
        return f"(from {rivals} as loaded where not gives_way and not {covered})"

    whole_hour = f"crowded.{interval} is null"
    _refuse_contradictions(
        work, extract, contenders(f"{whole_hour} or crowded.{interval} = loaded.{interval}"), corrections
    )
    if interval:
        _refuse_mixed_hours(work, contenders(whole_hour), group, interval)
    return work.table(
        "losers",
        f"""select row_id, source_file from {rivals} qualify gives_way
        or row_number() over (partition by {key} order by gives_way, source_file, source_line) > 1""",
    )


def _crowded_groups(work: Workspace, table: str, group: list[str], interval: str | None) -> str | None:
    """A table of the keys, less their interval, under which rows may collide. None if there are none."""
    rows, is_crowded = table, "count(*) > 1"
    if interval:
        # A bit for each interval, and bit 0 for the whole hour, lets a whole day be one group.
        day = [name for name in group if name != '"hour_ending"']
        day_bits = f"bitstring_agg(hour_ending * 13 + coalesce({interval}, 0), 13, 324)"
        days = work.table(
            "crowded_days",
            f"select {', '.join(day)} from {table} group by all "
            f"having count(*) > bit_count({day_bits}) "
            f"or bit_count({day_bits} & '{'1000000000000' * 24}'::bit) not in (0, count(*))",
        )
        if not work.rows(f"from {days} limit 1"):
            return None
        rows = f"{table} as loaded semi join {days} as crowded on {_same(day)}"
        bits = f"bit_or(1 << coalesce({interval}, 0))"
        is_crowded = f"count(*) > bit_count({bits}) or (count(*) > 1 and {bits} & 1 = 1)"
    crowded = work.table("crowded", f"select {', '.join(group)} from {rows} group by all having {is_crowded}")
    return crowded if work.rows(f"from {crowded} limit 1") else None


def _same(columns: list[str]) -> str:
    return " and ".join(f"loaded.{name} is not distinct from crowded.{name}" for name in columns)


def _refuse_contradictions(work: Workspace, extract: Extract, rows: str, corrections: str | None) -> None:
    others = [column.name for column in extract.columns if column.name not in (*extract.key, "quality")]
    if not others:
        return
    key = ", ".join(map(identifier, extract.key))
    values = f"[{', '.join(f'{identifier(name)}::varchar' for name in others)}]"
    found = work.rows(
        f"""select *, count(*) over () from (
            select source_file, source_line, {values} as own, concat_ws(', ', {key}),
                first(source_file) over same_key, first(source_line) over same_key,
                first({values}) over same_key as earlier
            from {rows} window same_key as (partition by {key} order by source_file, source_line, {values})
        ) where own is distinct from earlier order by all limit {EXAMPLES_PER_KIND}"""
    )
    for index, (file, line, own, key_text, first_file, first_line, earlier, total) in enumerate(found):
        column, value, other = next(
            entry for entry in zip(others, own, earlier, strict=True) if entry[1] != entry[2]
        )
        message = (
            f"{first_file}, line {first_line}, gives {other or 'a blank'} for the same key ({key_text})."
        )
        if corrections:
            fix = (
                "Keep one of the two rows, or give the right reading in meter_corrections, which beats both."
            )
        else:
            fix = (
                "Keep one of the two rows. A whole corrected file replaces the old one if its name adds _v2."
            )
        if "hour_ending" in extract.key and file == first_file:
            hint = (
                "check time_zone in the mapping, or use standard time" if corrections else "use standard time"
            )
            fix = f"{fix if corrections else 'Keep one of the two rows.'} If the clocks change that day, {hint}."
        problem = Problem("conflicting_rows", message, fix, file, line, column, value or "")
        work.notes.refuse(problem, 0 if index else total)


def _refuse_mixed_hours(work: Workspace, rows: str, group: list[str], interval: str) -> None:
    place = "(source_file, source_line)"
    found = work.rows(
        f"""select min({place}) filter ({interval} is null) as whole,
            min({place}) filter ({interval} is not null) as part,
            concat_ws(', ', {", ".join(group)}), count(*) over ()
        from {rows} group by {", ".join(group)} having whole is not null and part is not null
        order by all limit {EXAMPLES_PER_KIND}"""
    )
    for index, ((file, line), (other_file, other_line), key_text, total) in enumerate(found):
        message = (
            f"This is for a whole hour ({key_text}), and {other_file}, line {other_line}, for part of it."
        )
        fix = "Give the hour either whole or by interval."
        problem = Problem("hour_and_interval", message, fix, file, line, interval.strip('"'), "")
        work.notes.refuse(problem, 0 if index else total)
