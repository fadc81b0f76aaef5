"""Builds the dbt project on a draft: with dbt the first time, and from then on with the SQL that it ran."""

from collections.abc import Sequence
from pathlib import Path
from types import TracebackType
from typing import Self

from capsettle.pipeline.dbt_process import DbtProcess
from capsettle.pipeline.progress import Progress
from capsettle.pipeline.recordings import Recordings, replay
from capsettle.warehouse import connect


class Dbt:
    """Enter it early: if dbt will be needed, it starts up while the caller does other work."""

    def __init__(self, draft: Path, progress: Progress):
        self._draft, self._progress = draft, progress
        self._recordings = Recordings()
        self._process: DbtProcess | None = None
        if progress.wants_dbt_log or not self._recordings.exist():
            self._started()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: type | None, error: BaseException | None, trace: TracebackType | None) -> None:
        if self._process:
            self._process.stop()

    def build(self, *selection: str, exclude: Sequence[str] = ()) -> dict[str, str]:
        """Build the selected seeds and models, or all of them. Returns the error of each that failed."""
        command = ["build", "--resource-type", "seed", "--resource-type", "model"]
        for option, selectors in (("--select", selection), ("--exclude", exclude)):
            command += [option, *selectors] if selectors else []
        with connect(self._draft) as connection:
            file = self._recordings.file_for(connection, command)
            if not self._progress.wants_dbt_log and (builds := self._recordings.read(file)):
                return replay(connection, builds, self._progress)
        answer = self._started().ask(command)
        if not answer["errors"]:
            with connect(self._draft, read_only=True) as connection:
                self._recordings.save(file, connection, answer["nodes"])
        return dict(answer["errors"])

    def write_manifest(self, path: Path) -> dict[str, str]:
        """Save the parsed project as JSON. Returns dbt's error, if it could not parse."""
        return dict(self._started().ask(["write-manifest", str(path)])["errors"])

    def _started(self) -> DbtProcess:
        self._process = self._process or DbtProcess(self._draft, self._progress)
        return self._process
