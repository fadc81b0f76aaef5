"""Two participants' summer at $90 a MW-day, and the IESO's daily files of it, worked from the rules."""

from collections import defaultdict
from datetime import date, timedelta
from decimal import Decimal

from tests.support.tables import values_of

CAAP, CAAC, ENERGY = 1314, 1315, 100
OWNERS = {"ASH": "P", "ELM": "P", "OAK": "Q"}
LOCATIONS = {"ASH": "100001", "ELM": "100002", "OAK": "100003"}
CNPF = {5: 1, 6: Decimal("1.5"), 7: 2, 8: 2, 9: 2, 10: 1}
HOLIDAYS = {date(2024, *day) for day in ((5, 20), (7, 1), (8, 5), (9, 2), (9, 30), (10, 14))}
DAYS = [date.fromisoformat(day) for day in values_of("2024-05-01..2024-10-31")]
BUSINESS_DAYS = [day for day in DAYS if day.weekday() < 5 and day not in HOLIDAYS]

# Each owes 10 MW and offers 9.
MARKET = {
    "resources.csv": "resource_id,participant_id,zone,resource_type\n"
    + "".join(f"{name},{owner},West,generation\n" for name, owner in OWNERS.items()),
    "obligations.csv": "obligation_period,resource_id,cleared_ucap_mw,price\n"
    + "".join(f"2024-summer,{name},10,90\n" for name in OWNERS),
    "standing_offers.csv": "delivery_point,first_date,last_date,first_hour,last_hour,quantity_mw,price\n"
    + "".join(f"{name},2024-05-01,2024-10-31,13,21,9,50\n" for name in OWNERS),
    "energy_offers.csv": "delivery_point,trading_date,hour_ending,stage,quantity_mw,price\n"
    "ASH,2024-10-31,1,day_ahead,9,50\n",
    "location_ids.csv": "location_id,resource_id\n"
    + "".join(f"{id},{name}\n" for name, id in LOCATIONS.items()),
}


def is_last(day):
    return (day + timedelta(1)).day == 1


def right_files():
    """By participant and own day, each file's amounts by resource, charge type and date."""
    files = defaultdict(dict)
    for name, owner in OWNERS.items():
        for day in DAYS:
            files[owner, day][name, ENERGY, day] = Decimal("1234.56")
            if day in BUSINESS_DAYS:
                files[owner, day][name, CAAC, day] = Decimal(-90 * CNPF[day.month])
            if is_last(day):
                files[owner, day][name, CAAP, day] = Decimal(
                    900 * sum(d.month == day.month for d in BUSINESS_DAYS)
                )
    return files


def write_file(path, amounts, header="H|1"):
    path.parent.mkdir(parents=True, exist_ok=True)
    records = [
        f"DP|{kind}|{day:%d-%b-%Y}|0|0|{amount:.2f}|ONZN|{LOCATIONS.get(name, name)}|P{'|' * 25}0.1300|"
        f"{amount * Decimal('0.13'):.2f}"
        for (name, kind, day), amount in amounts.items()
    ]
    path.write_text("\r\n".join([header, *records, ""]), encoding="utf-8")
    return path
