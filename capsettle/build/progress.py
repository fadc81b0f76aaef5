"""How a caller follows a run."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from capsettle.build.builder import Outcome


class Progress:
    """Says nothing. Override what you want to show."""

    # Whether the caller shows `dbt_message`s. It has no bearing on what is built, or by what.
    wants_dbt_log = False

    def stage(self, name: str) -> None:
        """A stage begins, and the one before it is over."""

    def step(self, name: str, number: int | None = None, total: int | None = None) -> None:
        """The stage has reached a file or a model."""

    def finished(self, outcome: "Outcome") -> None:
        """A model or a test is done with, in a draft that may yet be thrown away."""

    def dbt_message(self, text: str) -> None:
        """A line of dbt's own log, or of why dbt is needed."""
