"""The manual's pages that are written from the declarations, so that they cannot drift. See `make docs`."""

from pathlib import Path

from capsettle.extracts import current_page as extracts_page
from capsettle.manual.assumptions import assumptions_page
from capsettle.manual.charges import charges_page
from capsettle.manual.findings import findings_page

__all__ = ["written_pages"]


def written_pages(sample_warehouse: Path) -> dict[str, str]:
    """Each page's text by its file's name. The worked examples come from the settled sample."""
    return {
        "extracts.md": extracts_page(),
        "charges.md": charges_page(sample_warehouse),
        "assumptions.md": assumptions_page(),
        "findings.md": findings_page(),
    }
