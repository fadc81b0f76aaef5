"""A market small enough to settle many times, and whole warehouses in a form to compare."""

from capsettle.warehouse import REBUILT_SCHEMAS, connect

# May 2024 has 22 business days, so CAAP is 22 × 10 MW × $90.
TINY_PAYMENT = 19800
TINY_MARKET = {
    "resources.csv": "resource_id,participant_id,zone,resource_type\nGEN,OWNER,West,generation\n",
    "obligations.csv": "obligation_period,resource_id,cleared_ucap_mw,price\n2024-summer,GEN,10,90\n",
    "standing_offers.csv": (
        "delivery_point,first_date,last_date,first_hour,last_hour,quantity_mw,price\n"
        "GEN,2024-05-01,2024-10-31,1,24,10,50\n"
    ),
    "energy_offers.csv": (
        "delivery_point,trading_date,hour_ending,stage,quantity_mw,price\nGEN,2024-05-31,1,day_ahead,10,50\n"
    ),
}


def write_files(folder, files):
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return folder


def contents(warehouse, schemas=("raw", *REBUILT_SCHEMAS)):
    """Each table's columns, its number of rows and a hash of them in any order. Labels depend on history."""
    with connect(warehouse, read_only=True) as connection:
        tables = connection.execute(
            """select table_schema || '.' || table_name, list((column_name, data_type) order by ordinal_position)
            from information_schema.columns where table_schema in ?
                and table_name not in ('digests', 'last_run', 'meter_readings_rows', 'meter_readings_labels')
            group by all""",
            [list(schemas)],
        ).fetchall()
        # One at a time, since planning them as one query takes several times as long.
        digest = """select count(*), sum(hash(each::varchar))
            from (select columns(lambda name: name <> 'stamp') from {}) as each"""
        return {
            table: (columns, *connection.execute(digest.format(table)).fetchone())
            for table, columns in tables
        }
