"""Two importers: one is made whole, and the other wheels through and then fails to flow."""

from collections.abc import Iterator, Sequence

from capsettle.sample.day_ahead.market import DAYS
from capsettle.sample.extract import Extract, Row

# Participant, intertie, day and hour; then PDR_DQSI, DQSI, MQSI and MQSW.
_SCHEDULES = (
    ("PAPERBOAT_ENERGY", "NEW_YORK", DAYS[0], 17, None, 80, 80, None),
    ("PAPERBOAT_ENERGY", "NEW_YORK", DAYS[0], 18, 150, 150, 150, None),
    ("TUMBLEWEED_TRADING", "MICHIGAN", DAYS[1], 18, 100, 100, 100, None),
    ("TUMBLEWEED_TRADING", "NEW_YORK", DAYS[1], 18, None, None, None, 60),
    ("TUMBLEWEED_TRADING", "MICHIGAN", DAYS[2], 19, 100, 30, 30, None),
)
# Each import's pairs, by its day and hour.
_OFFERS = {
    (DAYS[0], 17): (("real_time", 50, 55), ("real_time", 100, 62)),
    (DAYS[0], 18): (("day_ahead", 100, 58), ("day_ahead", 150, 70), ("real_time", 150, 50)),
    (DAYS[1], 18): (("day_ahead", 100, 65), ("real_time", 100, 20)),
    (DAYS[2], 19): (("day_ahead", 100, 35), ("real_time", 100, 35)),
}


def extracts(suffixes: Sequence[str]) -> Iterator[Extract]:
    yield Extract(
        "intertie_schedules",
        "participant_id intertie trading_date hour_ending pdr_dqsi_mw dqsi_mw mqsi_mw mqsw_mw",
        ((row[0] + suffix, *row[1:]) for suffix in suffixes for row in _SCHEDULES),
    )
    yield Extract(
        "intertie_offers",
        "participant_id intertie trading_date hour_ending stage quantity_mw price",
        (row for suffix in suffixes for row in _offers(suffix)),
    )


def _offers(suffix: str) -> Iterator[Row]:
    for participant, intertie, day, hour, _, _, mqsi_mw, _ in _SCHEDULES:
        if mqsi_mw:
            yield from ((participant + suffix, intertie, day, hour, *pair) for pair in _OFFERS[day, hour])
