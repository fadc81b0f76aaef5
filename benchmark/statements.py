"""One participant's summer, and a statement file of 5,000 lines for each of its days."""

from datetime import date, timedelta
from pathlib import Path

from capsettle.warehouse import connect

GENERATORS, LINES = 1000, 5000
FIRST_DAY, DAYS = date(2024, 5, 1), 184
# The last day's file too has one, so that it is seen to count.
WRONG_DAYS = (date(2024, 6, 12), date(2024, 8, 21), date(2024, 10, 31))


def write_statements_market(folder: Path) -> None:
    """Each generator offers 1 MW too little, and so has a line on every business day."""
    names = [f"GEN_{number:04}" for number in range(GENERATORS)]
    files = {
        "resources": [
            "resource_id,participant_id,zone,resource_type",
            *(f"{name},P,West,generation" for name in names),
        ],
        "obligations": [
            "obligation_period,resource_id,cleared_ucap_mw,price",
            *(f"2024-summer,{n},10,90" for n in names),
        ],
        "standing_offers": [
            "delivery_point,first_date,last_date,first_hour,last_hour,quantity_mw,price",
            *(f"{name},2024-05-01,2024-10-31,13,21,9,50" for name in names),
        ],
        "energy_offers": [
            "delivery_point,trading_date,hour_ending,stage,quantity_mw,price",
            "GEN_0000,2024-10-31,1,day_ahead,9,50",
        ],
        "location_ids": [
            "location_id,resource_id",
            *(f"{100000 + place},{name}" for place, name in enumerate(names)),
        ],
    }
    folder.mkdir(parents=True)
    for name, lines in files.items():
        (folder / f"{name}.csv").write_text("\n".join(lines) + "\n", encoding="utf-8")


def write_daily_statements(warehouse: Path, folder: Path) -> tuple[int, int]:
    """Energy fills each up. Returns the lines in a file, and the differences planted in all."""
    folder.mkdir()
    with connect(warehouse, read_only=True) as connection:
        for day in (FIRST_DAY + timedelta(days) for days in range(DAYS)):
            ours = connection.execute(
                """select
                    charge_type, 0, amount - (resource_id = 'GEN_0000' and charge = 'CAAC' and $is_wrong)::integer,
                    100000 + right(resource_id, 4)::integer
                from marts.fact_lines where posting_date = $day""",
                {"day": day, "is_wrong": day in WRONG_DAYS},
            ).fetchall()
            energy = [(100, n % 24 + 1, f"{n}.25", 100000 + n // 24) for n in range(LINES - len(ours))]
            when = f"{day:%d-%b-%Y}".upper()
            records = (
                f"DP|{kind}|{when}|{hour}|0|{amount}|ONZN|{location}|P{'|' * 25}0.1300|0.00\n"
                for kind, hour, amount, location in (*ours, *energy)
            )
            (folder / f"{day}.txt").write_text(f"H|1|{when}\n{''.join(records)}", encoding="utf-8")
    return LINES, len(WRONG_DAYS)
