"""All that a file holds, as text."""

import base64
import gzip
import json
import re

import duckdb
import pypdfium2
from openpyxl import load_workbook


def packed_in(path, attribute="[^>]*"):
    found = re.findall(
        rf'<script {attribute} type="application/gzip">(.*?)<', path.read_text(encoding="utf-8")
    )
    return [json.loads(gzip.decompress(base64.b64decode(each))) for each in found]


def page_data(path):
    [data] = packed_in(path, 'id="data"')
    return data


def pdf_pages(path):
    with pypdfium2.PdfDocument(path) as document:
        return [" ".join(page.get_textpage().get_text_range().split()) for page in document]


def text_of(path):
    if path.is_dir():
        return "\n".join(f"{file.name}\n{text_of(file)}" for file in sorted(path.iterdir()))
    match path.suffix:
        case ".parquet":
            table = duckdb.execute("select columns(*)::varchar from read_parquet(?)", [str(path)])
            return "\n".join(" ".join(filter(None, row)) for row in table.fetchall())
        case ".xlsx":
            book = load_workbook(path)
            return "\n".join(" ".join(map(str, row)) for sheet in book for row in sheet.values)
        case ".pdf":
            with pypdfium2.PdfDocument(path) as document:
                about = [
                    *document.get_metadata_dict().values(),
                    *(mark.get_title() for mark in document.get_toc()),
                ]
            return "\n".join([*pdf_pages(path), *about])
        case ".html":
            # The scripts are the product's, whatever the market.
            page = re.sub(r"(?s)<(script|style)\b.*?</\1>", "", path.read_text(encoding="utf-8"))
            return page + json.dumps(packed_in(path), indent=0)
    return path.read_text(encoding="utf-8-sig")
