"""A small ledger, and ways to harm it."""

import hashlib
import shutil

from capsettle import Warehouse
from capsettle.ledger import copy_folder
from tests.support.commands import rows
from tests.support.warehouses import TINY_MARKET, write_files

MW = 10
BUSINESS_DAYS = {"2024-05": 22, "2024-06": 20}
LINES = "select billing_period, version, amount, previous_amount from ledger.statement_lines order by all"
# May at $90 and then $100 a MW-day, and June at $100.
ISSUED = [("2024-05", 1, 19800, 0), ("2024-05", 2, 22000, 19800), ("2024-06", 1, 20000, 0)]


def set_price(folder, price):
    obligations = TINY_MARKET["obligations.csv"].replace(",90", f",{price}")
    return write_files(folder / "extracts", {**TINY_MARKET, "obligations.csv": obligations})


def run_at(warehouse, price, **options):
    return Warehouse(warehouse).run(set_price(warehouse.parent, price), "2024-06", **options)


def their_statement(folder, amount):
    write_files(folder, {"theirs.csv": f"charge,billing_period,amount\nCAAP,2024-05,{amount}\n"})
    return folder / "theirs.csv"


def entry(warehouse, start):
    return max(copy_folder(warehouse).glob(f"{start}*"))


def flip_a_bit(path, at=None):
    content = bytearray(path.read_bytes())
    content[len(content) // 2 if at is None else at % len(content)] ^= 1
    path.write_bytes(content)


def corrupt(warehouse):
    """Every block but the headers."""
    content = bytearray(warehouse.read_bytes())
    for at in range(13288, len(content), 262144):
        content[at] ^= 1
    warehouse.write_bytes(content)


def replace_copy(warehouse, source):
    shutil.rmtree(copy_folder(warehouse), ignore_errors=True)
    shutil.copytree(source, copy_folder(warehouse))


def stored_bytes(warehouse):
    files = [warehouse, *copy_folder(warehouse).rglob("*")]
    # What a kill left is cleared by any command that tries to write.
    kept = [path for path in files if path.is_file() and ".draft-" not in str(path)]
    return {path: hashlib.sha256(path.read_bytes()).digest() for path in kept}


def whole_ledger(warehouse):
    tables = rows(warehouse, "select table_name from duckdb_tables() where schema_name = 'ledger'")
    return {table: rows(warehouse, f"from ledger.{table} order by all") for (table,) in tables}
