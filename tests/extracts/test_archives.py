"""Zip archives."""

import gzip
import zipfile

import pytest

from capsettle.extracts import limits
from tests.extracts.folders import green_button, report, workbook, zipped

FEED = green_button(("1", {}, [(1721062800, 3600, 1000)]))


def price(hour):
    return f"date,hour,price\n2024-07-15,{hour},1\n"


def test_an_archive_stands_for_its_members(folder):
    members = {
        "a\\hourly_prices.csv": price(1),
        "../../hourly_prices_b.csv.gz": gzip.compress(price(2).encode()),
        "hourly_prices/c.xlsx": workbook(Sheet=[["date", "hour", "price"], ["2024-07-15", 3, 1]]),
        "PUB_PriceHOEPPredispOR_2024.csv": report("Date,Hour,HOEP", ["2024-07-15,4,1"]),
        "__MACOSX/._hourly_prices.csv": "litter",
        "empty/": "",
        "stray.csv": price(9),
        "hourly_prices.zip": zipped({"d.csv": price(9)}),
    }
    folder.load(
        {
            "all.ZIP": zipped(members),
            "Hourly Prices July.zip": zipped({"e.csv": price(5), "README.txt": "Hi"}),
        }
    )
    assert folder.lines("hourly_prices", "hour_ending, source_file") == [
        "1,all.ZIP/a/hourly_prices.csv",
        "2,all.ZIP/hourly_prices_b.csv.gz",
        "3,all.ZIP/hourly_prices/c.xlsx",
        "4,all.ZIP/PUB_PriceHOEPPredispOR_2024.csv",
        "5,Hourly Prices July.zip/e.csv",
    ]
    assert folder.lines("load_findings", "severity, source_file") == [
        "info,Hourly Prices July.zip/README.txt",
        "warning,all.ZIP/hourly_prices.zip",
        "warning,all.ZIP/stray.csv",
    ]
    assert folder.load().files_read == []
    folder.load({"all.ZIP": zipped({"a/hourly_prices.csv": price(7)})})
    assert folder.lines("hourly_prices", "hour_ending") == ["5", "7"]


@pytest.mark.parametrize("files", ["usage.zip", "usage.zip/a.xml", "*.zip", "**/*.xml"])
def test_a_mapping_names_the_archive_or_its_members(folder, files):
    archive = zipped({"a.xml": FEED, "style.xslt": "<a/>"})
    folder.load({"usage.zip": archive, "meter_mapping.yml": f'- files: "{files}"\n  meter: M\n'})
    assert folder.lines("meter_readings", "meter_id, kwh, source_file") == ["M,1.000,usage.zip/a.xml"]


def test_a_whole_folder_may_be_packed_with_its_mapping(folder):
    folder.load({"all.zip": zipped({"x/a.xml": FEED, "x/meter_mapping.yml": "- files: a.xml\n  meter: M\n"})})
    assert folder.lines("meter_readings", "meter_id, kwh") == ["M,1.000"]


def test_archives_that_cannot_be_read(folder, monkeypatch):
    monkeypatch.setattr(limits, "ARCHIVE_MEMBERS", 2)
    monkeypatch.setattr(limits, "ARCHIVE_RATIO_FROM_BYTES", 1000)
    whole = zipped({"a.csv": price(1)}, zipfile.ZIP_STORED)
    flags = whole.index(b"PK\1\2") + 8
    faults = {
        "not a whole zip": whole[:-30],
        "it is damaged": whole.replace(b"2024", b"2025"),
        "password": whole[:flags] + b"\1" + whole[flags + 1 :],
        "unusual method": zipped({"a.csv": price(1)}, zipfile.ZIP_BZIP2),
        "twice": zipped({"a.csv": price(1), "./a.csv": price(2)}),
        "2 files": zipped(dict.fromkeys("abc", "")),
        "200 times": zipped({"a.csv": "\n" * 10**6}),
    }
    for words, content in faults.items():
        assert words in str(folder.refusal({"hourly_prices.zip": content}))
    folder.load({"hourly_prices.zip": whole, "photos.zip": "PK"})
    assert folder.findings() == {("unused_file", "photos.zip")}
