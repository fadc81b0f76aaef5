import tempfile
from pathlib import Path

from capsettle.demo import settle_sample
from capsettle.manual import written_pages
from capsettle.manual.lists import LISTS_FILE, declared_lists
from capsettle.pipeline import Progress
from capsettle.project import PROJECT_DIR

# First, because the sample is settled with them.
LISTS_FILE.write_text(declared_lists(), encoding="utf-8")

with tempfile.TemporaryDirectory() as folder:
    warehouse = Path(folder, "warehouse.duckdb")
    settle_sample(warehouse, Progress())
    for name, text in written_pages(warehouse).items():
        (PROJECT_DIR / "docs" / name).write_text(text, encoding="utf-8")
