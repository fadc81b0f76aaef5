import tempfile
from pathlib import Path

from capsettle.demo import settle_sample
from capsettle.manual import written_pages
from capsettle.pipeline import Progress
from capsettle.project import PROJECT_DIR

with tempfile.TemporaryDirectory() as folder:
    warehouse = Path(folder, "warehouse.duckdb")
    settle_sample(warehouse, Progress())
    for name, text in written_pages(warehouse).items():
        (PROJECT_DIR / "docs" / name).write_text(text, encoding="utf-8")
