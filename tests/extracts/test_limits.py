"""Past each limit a file is refused, by a process that may use only 2 GiB and a few seconds of CPU."""

import gzip
import io
import json
import subprocess
import sys
import zipfile

import pytest

from capsettle.extracts import limits
from tests.extracts.folders import workbook

CAPPED_LOAD = """
import json, pathlib, resource, sys
resource.setrlimit(resource.RLIMIT_AS, (2 * 2**30, 2 * 2**30))
resource.setrlimit(resource.RLIMIT_CPU, (30, 30))
import duckdb
from capsettle.extracts import load_extracts
from capsettle.problems import Refusal
messages = {}
for folder in pathlib.Path(sys.argv[1]).iterdir():
    try:
        load_extracts(duckdb.connect(config={"threads": 2}), folder)
    except Refusal as refusal:
        messages[folder.name] = str(refusal)
print(json.dumps(messages))
"""
SHEET = "xl/worksheets/sheet1.xml"
XML = "PUB_RealtimeMktPrice.xml"


def altered_workbook(alter):
    content = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(workbook(Sheet=[["date"], ["2024-07-01"]]))) as source,
        zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as target,
    ):
        for name in source.namelist():
            with target.open(name, "w") as part:
                part.writelines(alter(source.read(name)) if name == SHEET else [source.read(name)])
    return content.getvalue()


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the cap")
def test_each_limit_refuses_within_the_cap(folder):
    laughs = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(12))
    cases = {
        "line/holidays.csv": (b"date\n", "1,048,576 bytes"),
        "columns/holidays.csv": ("date" + ",x" * limits.COLUMNS, "limit is 5,000"),
        "quote/holidays.csv": ('date\n"' + "x\n" * limits.LINE_BYTES * 2, "unclosed_quote"),
        "archive/holidays.csv.gz": (gzip.compress(b"2024-07-01\n" * 10**6) * 4000, "200 times its size"),
        "unpacked/holidays.xlsx": (
            altered_workbook(lambda xml: [xml, *[b" " * limits.MIB] * 513]),
            "512 MiB",
        ),
        "far cell/holidays.xlsx": (
            altered_workbook(lambda xml: [xml.replace(b'"A2"', b'"ZZ1048576"')]),
            "cells",
        ),
        "wide/holidays.xlsx": (
            altered_workbook(lambda xml: [xml.replace(b'"A2"', b'"XFD2"')]),
            "limit is 5,000",
        ),
        f"depth/{XML}": ("<a>" * 10**6, "deeper than the limit"),
        f"value/{XML}": ('<a b="' + "x" * 5 * limits.LINE_BYTES, "1,048,576 bytes"),
        f"entities/{XML}": (f'<!DOCTYPE a [<!ENTITY e0 "ha">{laughs}]><a>&e12;</a>', "DOCTYPE"),
        f"size/{XML}": ("<a>", "256 MiB"),
        "mapping/meter_mapping.yml": ("[" * 10**4, "not valid YAML"),
        "dates/holidays.csv": ("date\n2100-01-01\n", "2099-12-31"),
        "number/hourly_prices.csv": ("date,hour,price\n2024-07-01,1,1e999\n", "1,000,000"),
    }
    folder.write({name: content for name, (content, _) in cases.items()})
    for name in ("line/holidays.csv", f"size/{XML}"):
        with (folder.path / name).open("ab") as file:
            file.truncate(8 * 2**30)  # sparse, so it takes no disk

    done = subprocess.run([sys.executable, "-c", CAPPED_LOAD, folder.path], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    messages = json.loads(done.stdout)
    for name, (_, words) in cases.items():
        assert words in messages[name.partition("/")[0]], name
