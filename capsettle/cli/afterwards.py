"""A command that says it was refused has changed nothing, so one that has may no longer say so."""

from collections.abc import Iterator
from contextlib import contextmanager

from capsettle import CheckFailed, Stopped


@contextmanager
def afterwards(done: str, advice: str, *, is_done: bool) -> Iterator[None]:
    """Around what follows a write to the ledger."""
    try:
        yield
    except Stopped as stopped:
        if not is_done:
            raise
        unfinished = CheckFailed(stopped.problems, stopped.counts, advice=advice)
        unfinished.headline = f"{done}, but the rest was not done"
        raise unfinished from None
