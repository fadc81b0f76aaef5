"""The hour that comes twice as daylight time ends. The rows' order tells its two passes apart."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from datetime import datetime, timedelta
from itertools import pairwise

from capsettle.extracts.workspace import Workspace

_HOUR = timedelta(hours=1)


def place_repeated_hour(
    work: Workspace,
    near: str,
    stamps: str,
    start: datetime,
    end: datetime,
    to_est: timedelta,
    marks_end: bool,
) -> int | None:
    """Make its clocks absolute, `to_est` being the first pass's. Deletes those that cannot be, and gives a line."""
    is_repeated = f"not is_absolute and clock >= '{start}' and clock {'<=' if marks_end else '<'} '{end}'"
    _halve_two_hour_readings(work, near, is_repeated)
    reach = {
        meter: span
        for meter, *span in work.rows(f"select meter, min(clock), max(clock) from {stamps} group by 1")
    }
    placed: list[tuple[int, int | None]] = []
    for meter, rows in _series(
        work, near, f"not is_absolute and clock {'>' if marks_end else '>='} '{start - _HOUR}'", end
    ):
        repeated = [row for row in rows if start <= row[1] < end or (marks_end and row[1] == end)]
        others = [row[1] for row in rows if row not in repeated]
        passes = _passes([clock for _, clock in repeated], start if marks_end else None, end, *reach[meter])
        is_in_order = others == sorted(others)
        placed += [
            (row_id, each if is_in_order else None)
            for (row_id, _), each in zip(repeated, passes, strict=True)
        ]
    table = work.table_of("passes", {"row_id": "bigint", "pass": "integer"}, placed)
    work.connection.execute(
        f"""update {near} as stamps set is_absolute = true,
            clock = clock + to_seconds({int(to_est.total_seconds())} + pass * {(end - start).seconds})
        from {table} where stamps.rowid = row_id and pass is not null"""
    )
    left_out = work.rows(f"delete from {near} where {is_repeated} returning line, value")
    return min((line for line, value in left_out if value is not None), default=None)


def mend_twice_stamped(work: Workspace, near: str, start: datetime, marks_end: bool) -> None:
    """Some systems give both passes the offset of one, and so leave the other empty. `start` is the second's."""
    is_repeated = f"is_absolute and clock between '{start - _HOUR}' and '{start + _HOUR}'"
    two_hours = work.rows(f"from {near} where {is_repeated} and minutes = 120 limit 1")
    if two_hours:
        moved = f"clock {'-' if marks_end else '+'} interval 1 hour"
        _halve_two_hour_readings(work, near, is_repeated, moved)
    # A row that only repeats another is no second pass.
    repeats = f"select max(rowid) from {near} group by meter, direction, clock, value having count(*) > 1"
    moves, same = [], {row_id for (row_id,) in work.rows(repeats)}
    for _, rows in _series(work, near, f"is_absolute and clock >= '{start - _HOUR}'", start):
        by_clock = defaultdict(list)
        for row_id, clock in rows:
            by_clock[clock].append(row_id)
        for clock, row_ids in by_clock.items():
            is_second = clock > start if marks_end else clock >= start
            step = -1 if is_second else 1
            if (
                len(row_ids) == 2
                and same.isdisjoint(row_ids)
                and abs(clock - start) <= _HOUR
                and clock + step * _HOUR not in by_clock
            ):
                moves.append((row_ids[0 if is_second else 1], step))
    if moves:
        table = work.table_of("moves", {"row_id": "bigint", "step": "integer"}, moves)
        work.connection.execute(
            f"update {near} as stamps set clock = clock + to_hours(step) from {table} where stamps.rowid = row_id"
        )
        message = (
            f"The hour that repeats on {start:%Y-%m-%d} has one time twice, and was read in the rows' order."
        )
        work.find("info", "repeated_hour", message)


def _halve_two_hour_readings(
    work: Workspace, near: str, is_repeated: str, other_clock: str = "clock"
) -> None:
    halved = "60 as minutes, multiplier * if(unit like '%h', 0.5, 1) as multiplier"
    whole = f"from {near} where {is_repeated} and minutes = 120"
    work.connection.execute(
        f"""insert into {near} select * replace ({halved}) {whole}
        union all select * replace ({halved}, {other_clock} as clock, place + 1 as place) {whole}; delete {whole}"""
    )


def _series(
    work: Workspace, near: str, condition: str, end: datetime
) -> list[tuple[str, list[tuple[int, datetime]]]]:
    """Each channel's rows around the hour, in the file's order, or its reverse where that runs backwards."""
    found = work.rows(
        f"""select meter, list((rowid, clock) order by line, place) from {near}
        where {condition} and clock <= '{end + 2 * _HOUR}' group by meter, direction"""
    )
    return [(meter, rows[::-1] if rows[0][1] > rows[-1][1] else rows) for meter, rows in found]


def _passes(
    clocks: Sequence[datetime],
    first_edge: datetime | None,
    end: datetime,
    earliest: datetime,
    latest: datetime,
) -> list[int | None]:
    """0 or 1 for each. Where times mark ends, the hour before ends at `first_edge`."""
    times = Counter(clocks)
    turns = [place for place, (one, following) in enumerate(pairwise(clocks), 1) if following <= one]
    if len(turns) == 1:
        return [int(place >= turns[0]) for place in range(len(clocks))]
    if turns:  # Sorted by the clock, the two passes of each time stand side by side.
        is_sorted = list(clocks) == sorted(clocks)
        edges = {first_edge: 0, end: 1}
        return [
            int(clock in clocks[:place])
            if is_sorted and times[clock] == 2
            else edges.get(clock)
            if times[clock] == 1
            else None
            for place, clock in enumerate(clocks)
        ]
    # A file may end within the first pass, or begin with the second.
    has_before = bool(clocks) and (earliest < clocks[0] or clocks[0] == first_edge)
    has_after = bool(clocks) and latest > clocks[-1]
    only = None if has_before == has_after else int(has_after)
    return [0 if clock == first_edge else only for clock in clocks]
