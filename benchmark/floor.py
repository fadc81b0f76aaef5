"""The floor: DuckDB loads a market's readings and offers into typed tables in a file, and does nothing else."""

import sys

import duckdb

TABLES = {
    "meter_readings": {
        "meter_id": "varchar",
        "trading_date": "date",
        "hour_ending": "integer",
        "interval": "integer",
        "kwh": "decimal(15, 3)",
    },
    "energy_offers": {
        "delivery_point": "varchar",
        "trading_date": "date",
        "hour_ending": "integer",
        "stage": "varchar",
        "quantity_mw": "decimal(12, 3)",
        "price": "decimal(12, 2)",
    },
}
UTILITY_READINGS = {"Account": "varchar", "Timestamp": "timestamp", "kW": "decimal(15, 3)"}


def main(folder: str, database: str, option: str = "") -> None:
    tables = TABLES | {"meter_readings": UTILITY_READINGS} if option == "--utility" else TABLES
    # The file format is capsettle's, which older clients can open.
    settings = {"autoinstall_known_extensions": "false", "storage_compatibility_version": "v1.2.0"}
    with duckdb.connect(database, config=dict(settings)) as connection:
        connection.execute("set enable_progress_bar = false")
        for name, columns in tables.items():
            connection.execute(
                f"create table {name} as from read_csv(?, header = true, auto_detect = false, columns = {columns})",
                [f"{folder}/{name}*.csv"],
            )


if __name__ == "__main__":
    main(*sys.argv[1:])
