"""Feeds are in Unix time, but utilities work it out from the local clock, and slip when that changes."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from datetime import datetime
from decimal import Decimal
from itertools import groupby
from zoneinfo import ZoneInfo

from capsettle.extracts.meters.espi_feeds import EST, MISSING, Reading
from capsettle.extracts.workspace import Workspace

HOUR = 3600
LENGTHS = (300, 900, 1800, HOUR)


def mend_clock_changes(work: Workspace, readings: list[Reading], is_power: bool) -> list[Reading]:
    """One series' readings, in the file's order."""
    for change, is_autumn in _changes(readings):
        starts = {each.start for each in readings}
        mended = [
            part for each in readings for part in _true_length(each, change, is_autumn, starts, is_power)
        ]
        if is_autumn:
            mended = _told_apart(mended, change)
        if changed := set(mended) - set(readings):
            day, line = datetime.fromtimestamp(change, EST).date(), min(changed).line
            if any(each.quality == MISSING for each in changed):
                message = f"The two hours from 01:00 on {day} cannot be told apart, so readings are missing."
                work.find("info", "unclear_time", message, "Give them in meter_corrections.", line=line)
            else:
                message = (
                    f"Readings at the clock change of {day} were placed by their order, or spread evenly."
                )
                work.find("info", "clock_change", message, line=line)
        readings = mended
    return readings


def _changes(readings: list[Reading]) -> Iterator[tuple[int, bool]]:
    """Ontario's clocks go back at 06:00 UTC, and forward at 07:00."""
    zone = ZoneInfo("America/Toronto")
    for day in {each.start // 86400 for each in readings}:
        before, after = (datetime.fromtimestamp(day * 86400 + hour * HOUR, zone).dst() for hour in (5, 8))
        if before != after:
            yield day * 86400 + (6 if before else 7) * HOUR, bool(before)


def _true_length(
    one: Reading, change: int, is_autumn: bool, starts: set[int], is_power: bool
) -> list[Reading]:
    """A reading at the change may be an hour too short or too long, or hold the extra hour."""
    if is_autumn and one.seconds + HOUR in LENGTHS and one.start + one.seconds + HOUR == change:
        return [one._replace(seconds=one.seconds + HOUR)]
    step = one.seconds - HOUR
    if step not in LENGTHS or not change - one.seconds <= one.start <= change:
        return [one]
    if is_autumn and one.start == change and change + step in starts and change - HOUR not in starts:
        one = one._replace(start=change - HOUR)
    elif one.start + step in starts:
        return [one._replace(seconds=step, quality=MISSING if is_autumn else one.quality)]
    count = one.seconds // step
    # A share is the step between two rounded running totals, so the shares add up exactly.
    totals = [(one.value * n / count).quantize(Decimal("0.001")) for n in range(count)] + [one.value]
    values = [one.value if is_power else totals[n + 1] - totals[n] for n in range(count)]
    return [one._replace(start=one.start + n * step, seconds=step, value=values[n]) for n in range(count)]


def _told_apart(readings: list[Reading], change: int) -> list[Reading]:
    """Where both hours from 01:00 have the times of one, their neighbours show which way the file runs."""

    def is_repeated(each: Reading) -> bool:
        return -HOUR <= each.start - change < HOUR and each.seconds in LENGTHS

    mended: list[Reading] = []
    for is_inside, group in groupby(readings, is_repeated):
        run, first = list(group), len(mended)
        times = Counter(each.start for each in run if is_inside)
        if set(times.values()) == {2} and len({start < change for start in times}) == 1:
            neighbours = ((readings[first - 1 : first], False), (readings[first + len(run) :][:1], True))
            is_rising = {
                (each.start > change) == is_after
                for beside, is_after in neighbours
                for each in beside
                if abs(each.start - change) <= 2 * HOUR
            }
            if len(is_rising) == 1:
                for index, each in enumerate(run):
                    times[each.start] -= 1
                    is_earlier = bool(times[each.start]) in is_rising
                    run[index] = each._replace(start=change + each.start % HOUR - HOUR * is_earlier)
        mended += run
    values = defaultdict(set)
    for each in filter(is_repeated, mended):
        values[each.start, each.seconds, each.quality].add(each.value)
    unclear = {key[:2] for key, found in values.items() if len(found) > 1}
    return [
        each._replace(quality=MISSING) if (each.start, each.seconds) in unclear else each for each in mended
    ]
