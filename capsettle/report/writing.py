"""Putting the page together."""

import base64
import gzip
import json
from decimal import Decimal
from importlib import resources
from pathlib import Path
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from capsettle.ledger import has_earlier_results, open_ledger
from capsettle.output import whole_file
from capsettle.problems import Problem, Refusal
from capsettle.project import product_version
from capsettle.report.subjects import read_subjects
from capsettle.results import require_marts, scope_of
from capsettle.warehouse import scalar


def write_report(
    warehouse: Path, target: Path, *, period: str | None = None, participant: str | None = None
) -> None:
    """With a period or a participant, the file holds nothing of the others."""
    if target.suffix.lower() not in (".html", ".htm"):
        fix = "End its name in .html."
        raise Refusal(Problem("unknown_format", "A browser would not open it as a page.", fix, str(target)))
    with open_ledger(warehouse) as connection:
        require_marts(connection, warehouse)
        data = read_subjects(connection, scope_of(connection, period, participant))
        data["is_outdated"] = bool(data["months"]) and has_earlier_results(connection)
        last_run = scalar(connection, "select max(finished_at) from ledger.runs")
    templates = Environment(
        loader=PackageLoader(__package__, "page"), autoescape=True, undefined=StrictUndefined
    )
    page = templates.get_template("page.html").render(
        title="Capacity auction" if data["entrants"] and not data["months"] else "Settlement report",
        period=period,
        participant=participant,
        warehouse=warehouse.name,
        last_run=last_run,
        version=product_version(),
        data=_packed({**data, "period": period, "participant": participant}),
        plotly=(resources.files("plotly") / "package_data" / "plotly.min.js").read_text(encoding="utf-8"),
    )
    with whole_file(target) as path:
        path.write_text(page, encoding="utf-8", errors="replace")


def _packed(data: dict[str, Any]) -> str:
    """Decimals go as text, which keeps them exact. Base64 has no character that could end its element."""
    text = json.dumps(data, default=_as_text, separators=(",", ":"))
    return base64.b64encode(gzip.compress(text.encode(), compresslevel=6, mtime=0)).decode()


def _as_text(value: object) -> str:
    return f"{value:f}" if isinstance(value, Decimal) else str(value)
