"""Has dbt build the project once, on no data, so that the first real run need not wait for it."""

import tempfile
from pathlib import Path

from capsettle.pipeline import check

with tempfile.TemporaryDirectory(prefix="capsettle-") as folder:
    Path(folder, "holidays.csv").write_text("holiday_date\n", encoding="utf-8")
    check(Path(folder))
