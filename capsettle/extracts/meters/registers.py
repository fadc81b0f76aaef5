"""Values that are a register's running total, and no interval's energy."""

import re
from collections.abc import Collection

from capsettle.extracts.workspace import Workspace
from capsettle.sql import literal

# Of a meter's days, each with its `last`, `least` and `most` value. A load's day seldom ends on its peak.
MOSTLY_RISES = "2 * count_if(last = most and least < most) >= greatest(count_if(least < most), 1)"


def report_registers(work: Workspace, readings: str, suspects: Collection[str], heading: str) -> None:
    """A load may rise all morning. A register stands far above its steps, or rises for days.

    It falls only to 0, where it was not read, or once in a long while to start again.
    """
    if not suspects:
        return
    fewest = 2 if re.search(r"(?i)regist|cumul|odometer|\bdial", heading) else 11
    is_long = (
        "max(start) - min(start) > if(max(value) < 1.1 * min(value), interval 5 hours, interval 26 hours)"
    )
    restarts = "previous > 9000 and 10 * value < previous"
    message = "This meter's values only rise, as a register's do, yet each is read as one interval's energy."
    fix = "Export the usage by interval. If that is what these are, accept this finding."
    for meter, line in work.rows(
        f"""select meter, min(line) from (
            select *, lag(value) over (partition by meter, direction order by start) as previous
            from {readings} where value <> 0 and meter in ({", ".join(map(literal, suspects))})
        ) group by meter, direction
        having bool_and(value >= previous or {restarts})
            and count_if(value > previous) >= greatest({fewest}, 30 * count_if(value < previous))
            and ({fewest} = 2 or {is_long})
        order by 2 limit 5"""
    ):
        work.find("warning", "register_readings", message, fix, line=line, value=meter)


def report_registers_of_extract(work: Workspace, rows: str, heading: str) -> None:
    """Of typed rows with the extract's own columns. Each hour's first reading is enough to suspect a meter."""
    suspects = work.rows(
        f"""select meter_id from (
            select meter_id, min(kwh) as least, max(kwh) as most, arg_max(kwh, hour_ending) as last
            from {rows} where coalesce("interval", 1) = 1 group by meter_id, trading_date
        ) group by meter_id having {MOSTLY_RISES}"""
    )
    start = """trading_date + to_minutes(60 * hour_ending + 5 * coalesce("interval", 1))"""
    readings = f"(select line, meter_id as meter, 0 as direction, {start} as start, kwh as value from {rows})"
    report_registers(work, readings, [meter for (meter,) in suspects], heading)
