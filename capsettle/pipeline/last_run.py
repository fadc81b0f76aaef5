"""Knows when a run would only publish the same warehouse again, and when nobody has written to it since."""

import hashlib
import json
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from capsettle.build import files_under, project_fingerprint, save_whole
from capsettle.extracts import content_hash, files_in
from capsettle.ledger import copy_folder
from capsettle.periods import current_period, today
from capsettle.pipeline.summary import Summary, summarize
from capsettle.warehouse import lasting_stamp, log_of, open_to_read, stamp_of


class LastRun:
    """A note beside the warehouse. Make this under the writer's lock, before the extracts are read."""

    def __init__(self, live: Path, extracts: Path, settings: object):
        self._live = live
        self._note = live.with_name(f".{live.name}.settled")
        self._recipe = (
            str(extracts.resolve()),
            settings,
            current_period(),
            today(),
            project_fingerprint(),
            _code_fingerprint(),
        )
        self._files = files_in(extracts)
        self._marks = {name: _mark(path) for name, path in (self._files or {}).items()}

    def summary_if_nothing_changed(self) -> Summary | None:
        try:
            noted = json.loads(self._note.read_bytes())
            if noted["state"] != self._state() or not self._has_files(noted["marks"]):
                return None
        except (OSError, ValueError, LookupError, TypeError):
            return None
        with open_to_read(self._live) as connection:
            return replace(summarize(connection), is_unchanged=True)

    def is_warehouse_untouched(self) -> bool:
        """Whether it is the very file that the last run published, so that its digests need no checking."""
        with suppress(OSError, ValueError, LookupError, TypeError):
            return bool(json.loads(self._note.read_bytes())["stamp"] == stamp_of(self._live))
        return False

    def remember(self, summary: Summary, *, may_be_repeated: bool = True) -> None:
        # These two are not the same the next time: one is about this run, and the other about the copy.
        is_passing = summary.ledger_problem or any(
            each.code == "extract_emptied" for each in summary.findings
        )
        with suppress(OSError):
            state = (
                self._state() if may_be_repeated and not is_passing and all(self._marks.values()) else None
            )
            save_whole(
                self._note, json.dumps({"state": state, "marks": self._marks, "stamp": stamp_of(self._live)})
            )

    def _state(self) -> str:
        """It changes with the run's settings, the day, the product, the warehouse and the ledger's copy."""
        entries = sorted((str(path), stamp_of(path)) for path in files_under(copy_folder(self._live)))
        state = (self._recipe, stamp_of(self._live), log_of(self._live).exists(), entries)
        return hashlib.sha256(ascii(state).encode()).hexdigest()

    def _has_files(self, marks: dict[str, str]) -> bool:
        return (
            self._files is not None
            and self._files.keys() == marks.keys()
            and all(
                marks[name] == self._marks[name]
                or (_is_hash(marks[name]) and marks[name] == content_hash(path))
                for name, path in self._files.items()
            )
        )


def _mark(path: Path) -> str | None:
    """A file's stamp or, if that cannot be trusted, its hash."""
    with suppress(OSError):
        return lasting_stamp(path) or (content_hash(path) if path.is_file() else None)
    return None


def _is_hash(mark: str) -> bool:
    return " " not in mark


def _code_fingerprint() -> list[str]:
    package = Path(__file__).parents[1]
    return [
        content_hash(path)
        for pattern in ("**/*.py", "ledger/*.sql")
        for path in sorted(package.glob(pattern))
    ]
