"""Query results as files: CSV, Parquet and workbooks. Each file appears whole or not at all."""

from capsettle.results.auction_reports import export_auction_reports
from capsettle.results.calendar_file import export_calendar
from capsettle.results.customers import export_customers
from capsettle.results.export import WORKBOOK_NAME, require_marts, undeclared_marts
from capsettle.results.export import export as export_tables
from capsettle.results.files import write_csv_result, write_parquet_result, write_result
from capsettle.results.journal import export_journal
from capsettle.results.querying import asked
from capsettle.results.result import Result
from capsettle.results.scope import Scope, scope_of
from capsettle.results.workbook import write_workbook

__all__ = [
    "WORKBOOK_NAME",
    "Result",
    "Scope",
    "asked",
    "export_auction_reports",
    "export_calendar",
    "export_customers",
    "export_journal",
    "export_tables",
    "require_marts",
    "scope_of",
    "undeclared_marts",
    "write_csv_result",
    "write_parquet_result",
    "write_result",
    "write_workbook",
]
