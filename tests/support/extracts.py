"""Rows of extracts, held as dictionaries of text, and the CSV files that they become."""

import csv
from functools import cache

from capsettle.project import declared, meta_of


@cache
def _declarations():
    return {
        table["name"]: table
        for _, source in declared("sources", "models/sources")
        for table in source["tables"]
    }


@cache
def columns_of(extract):
    return [column["name"] for column in _declarations()[extract]["columns"]]


@cache
def key_of(extract):
    return meta_of(_declarations()[extract])["key"]


def write_extract(path, extract, rows):
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, columns_of(extract), lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)


def write_extracts(folder, rows_by_extract):
    for extract, rows in rows_by_extract.items():
        write_extract(folder / f"{extract}.csv", extract, rows)
    return folder
