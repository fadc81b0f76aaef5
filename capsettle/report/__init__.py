"""The report: one HTML page that holds its own data, styles and scripts."""

from capsettle.report.writing import Report, write_report

__all__ = ["Report", "write_report"]
