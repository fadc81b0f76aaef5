"""Writes and settles the sample without overwriting anything of the user's."""

import filecmp
import shutil
import tempfile
from pathlib import Path

from capsettle.pipeline import Progress, Summary, settle
from capsettle.problems import Problem, Refusal
from capsettle.sample import STORY_YEAR, write_sample
from capsettle.warehouse import has_table, open_to_read, scalar, storage_faults


def sample_folder(warehouse: Path) -> Path:
    return warehouse.parent / "sample-extracts"


def settle_sample(warehouse: Path, progress: Progress) -> Summary:
    folder = sample_folder(warehouse)
    if warehouse.is_file() and not _is_demo(warehouse, folder):
        message = "The demo did not make this warehouse, or other extracts have since been settled in it."
        raise Refusal(Problem("not_a_demo", message, "Name a new file with --warehouse.", str(warehouse)))
    progress.stage("Writing the sample")
    place_sample(folder)
    return settle(folder, warehouse, progress=progress, command="demo")


def place_sample(folder: Path, scale: int = 1, year: int = STORY_YEAR) -> None:
    with storage_faults(folder), tempfile.TemporaryDirectory(prefix="capsettle-sample-") as scratch:
        write_sample(Path(scratch), scale, year)
        names = sorted(path.relative_to(scratch) for path in Path(scratch).rglob("*") if path.is_file())
        taken = [folder / name for name in names if _differs(folder / name, Path(scratch, name))]
        if taken:
            fix = f"Keep it and use `capsettle run` on {folder}, or move that folder away for a fresh sample."
            message = "This is not the sample's file, and would be overwritten."
            raise Refusal(Problem("would_overwrite", message, fix, str(path)) for path in taken)
        shutil.copytree(scratch, folder, dirs_exist_ok=True, copy_function=shutil.copyfile)


def _differs(existing: Path, fresh: Path) -> bool:
    return existing.exists() and not filecmp.cmp(existing, fresh, shallow=False)


def _is_demo(warehouse: Path, folder: Path) -> bool:
    with storage_faults(warehouse), open_to_read(warehouse) as connection:
        return has_table(connection, "ledger", "runs") and bool(
            scalar(
                connection,
                "select bool_or(command = 'demo') and bool_and(command = 'demo' or extracts = ?) "
                "from ledger.runs",
                [str(folder.resolve())],
            )
        )
