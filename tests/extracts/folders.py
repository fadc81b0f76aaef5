"""Small folders of files, loaded into a database in memory."""

import io
import zipfile

import duckdb
import openpyxl
import pytest

from capsettle.extracts import load_extracts
from capsettle.problems import Refusal


class Folder:
    def __init__(self, path):
        self.path = path
        self.connection = duckdb.connect(config={"threads": 1})
        self.files_read = []

    def write(self, files):
        """Write each file, or remove it if its content is None."""
        for name, content in files.items():
            path = self.path / name
            path.parent.mkdir(parents=True, exist_ok=True)
            if content is None:
                path.unlink()
            else:
                path.write_bytes(content.encode() if isinstance(content, str) else content)

    def load(self, files=None):
        self.write(files or {})
        self.files_read = []
        load_extracts(self.connection, self.path, self.files_read.append)
        return self

    def refusal(self, files=None):
        with pytest.raises(Refusal) as caught:
            self.load(files)
        assert all(problem.file and problem.fix for problem in caught.value.problems)
        return caught.value

    def codes(self, files):
        """The kinds of problem in each file."""
        codes = {}
        for problem in self.refusal(files).problems:
            codes.setdefault(problem.file, set()).add(problem.code)
        return {file: ", ".join(sorted(kinds)) for file, kinds in codes.items()}

    def rows(self, query):
        return self.connection.execute(query).fetchall()

    def lines(self, table, columns=None, where="true"):
        """A raw table's rows in order, each as a line of text. Origin and quality are left out unless named."""
        columns = columns or "columns(lambda name: name not in ('source_file', 'source_line', 'quality'))"
        rows = self.rows(f"select {columns} from raw.{table} where {where} order by all")
        return [",".join("" if cell is None else str(cell) for cell in row) for row in rows]

    def findings(self):
        return set(self.rows("select code, source_file from raw.load_findings"))


def workbook(**sheets):
    book = openpyxl.Workbook(write_only=True)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def zipped(members, method=zipfile.ZIP_DEFLATED):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", method) as archive:
        for name, member in members.items():
            archive.writestr(name, member)
    return content.getvalue()


def ods(*rows):
    return zipped({"content.xml": f'<table:table table:name="Sheet">{"".join(rows)}</table:table>'})


def ods_row(*texts, rows=1, columns=1):
    cell = f'<table:table-cell table:number-columns-repeated="{columns}"><text:p>{{}}</text:p></table:table-cell>'
    cells = "".join(map(cell.format, texts))
    return f'<table:table-row table:number-rows-repeated="{rows}">{cells}</table:table-row>'


def green_button(*series):
    """A feed of (usage point, reading type's fields, [(start, seconds, value, codes of quality...)])."""

    def entry(content, address, *related):
        links = "".join(f'<link rel="related" href="{link}"/>' for link in related)
        return f'<entry><link rel="self" href="{address}"/>{links}<content>{content}</content></entry>\n'

    entries = [
        entry("<espi:UsagePoint/>", f"UsagePoint/{point}") for point in {item[0]: 0 for item in series}
    ]
    for n, (point, fields, readings) in enumerate(series):
        address = f"UsagePoint/{point}/MeterReading/{n}"
        kind = "".join(f"<{name}>{value}</{name}>" for name, value in ({"uom": 72} | fields).items())
        block = "".join(
            f"<IntervalReading><timePeriod><duration>{seconds}</duration><start>{start}</start></timePeriod>"
            + "".join(f"<ReadingQuality><quality>{code}</quality></ReadingQuality>" for code in codes)
            + f"<value>{value}</value></IntervalReading>\n"
            for start, seconds, value, *codes in readings
        )
        entries += [
            entry("<espi:MeterReading/>", address, f"ReadingType/{n}"),
            entry(f"<IntervalBlock>{block}</IntervalBlock>", f"{address}/IntervalBlock/1"),
            entry(f"<ReadingType>{kind}</ReadingType>", f"https://utility.example/espi/ReadingType/{n}"),
        ]
    return f'<feed xmlns:espi="http://naesb.org/espi">\n{"".join(entries)}</feed>\n'


def report(header, rows, created="2025-01-31 08:00:00"):
    return (
        "\n".join(["\\\\A Report,,", f"\\\\Created at {created},,", "\\\\For 2024,,", header, *rows]) + "\n"
    )


def generator_report(rows, created="2024-08-01 06:00:00"):
    """A month's report of (date, generator, measurement, the first hours' values)."""
    header = "Delivery Date,Generator,Fuel Type,Measurement," + ",".join(f"Hour {n}" for n in range(1, 25))
    lines = [
        ",".join([day, name, "GAS", kind, *map(str, values), *[" "] * (24 - len(values)), ""])
        for day, name, kind, values in rows
    ]
    return report(header, lines, created)


def price_report(prices, created="2024-07-15T09:01:33"):
    """A five-minute price report of {(zone, price type): prices}."""
    zones = "".join(
        f"<IntertieZonalPrices><IntertieZoneName>{zone}</IntertieZoneName><Prices><PriceType>{kind}</PriceType>\n"
        + "".join(
            f"<IntervalPrice><Interval>{n}</Interval><MCP>{price}</MCP></IntervalPrice>\n"
            for n, price in enumerate(values, 1)
        )
        + "</Prices></IntertieZonalPrices>"
        for (zone, kind), values in prices.items()
    )
    return (
        f'<?xml version="1.0"?>\n<Document><DocHeader><CreatedAt>{created}</CreatedAt></DocHeader>\n<DocBody>'
        f"<DeliveryDate>2024-07-15</DeliveryDate><DeliveryHour>9</DeliveryHour>{zones}</DocBody></Document>"
    )
