"""A draft that is thrown away, and starts from the warehouse only to save time."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from capsettle.build import Progress
from capsettle.ledger import open_ledger
from capsettle.pipeline.building import Work, work_on
from capsettle.pipeline.loading import load_settlement_inputs
from capsettle.pipeline.ownership import forget_edited
from capsettle.problems import Refusal
from capsettle.warehouse import (
    DRAFT_NAME,
    drop_obstacles,
    is_as_published,
    log_of,
    scalar,
    stamp_of,
    storage_faults,
)


@contextmanager
def loaded_draft(extracts: Path, warehouse: Path | None, progress: Progress) -> Iterator[Work]:
    """Its raw tables mirror the extracts, and nothing has been built from them yet."""
    with tempfile.TemporaryDirectory(prefix="capsettle-") as folder, storage_faults(Path(folder)):
        draft = Path(folder, DRAFT_NAME)
        is_unedited = warehouse is not None and copy_if_of_these_extracts(warehouse, extracts, draft)
        with work_on(draft, draft, progress, is_scratch=True) as work:
            if not is_unedited:
                forget_edited(work.connection)
            load_settlement_inputs(work.connection, extracts, None, progress)
            yield work


def copy_if_of_these_extracts(warehouse: Path, extracts: Path, draft: Path) -> bool:
    """A warehouse that cannot be read is no fault. Returns whether there is a copy that no client has written to."""
    with suppress(Refusal), open_ledger(warehouse) as connection:
        last_settled = scalar(connection, "select arg_max(extracts, finished_at) from ledger.runs")
        if last_settled == str(extracts.resolve()) and not log_of(warehouse).exists():
            stamp, is_unedited = stamp_of(warehouse), is_as_published(warehouse)
            shutil.copyfile(warehouse, draft)
            drop_obstacles(draft)
            return is_unedited and stamp == stamp_of(warehouse)
    return False
