"""How much a file may hold. Each limit is above what the whole province brings."""

from datetime import date

MIB = 2**20

LINE_BYTES = MIB
COLUMNS = 5_000
TITLE_LINES = 100
IDENTIFIER_LENGTH = 200

ARCHIVE_MEMBERS = 5_000
ARCHIVE_BYTES = 32 * 1024 * MIB
# Real tables pack up to some 30 times. The ratio stops an endless file long before its size would.
ARCHIVE_RATIO = 200
ARCHIVE_RATIO_FROM_BYTES = 64 * MIB
WORKBOOK_BYTES = 512 * MIB
WORKBOOK_CELLS = 12_000_000
WORKBOOK_SHEETS = 1_000
PARQUET_ROWS = 250_000_000

# The IESO's statement file.
RECORD_FILE_BYTES = 256 * MIB
RECORD_FILE_LINES = 1_000_000

XML_BYTES = 256 * MIB
XML_DEPTH = 32
MAPPING_BYTES = MIB

FIRST_DATE = date(2000, 1, 1)
LAST_DATE = date(2099, 12, 31)
OPEN_END = date(9999, 12, 31)
