"""How a caller follows a run."""


class Progress:
    """Says nothing. Override what you want to show."""

    # Whether dbt itself must build, so that it has a log to show. Otherwise its last build is replayed.
    wants_dbt_log = False

    def stage(self, name: str) -> None:
        """A stage begins, and the one before it is over."""

    def step(self, name: str, number: int | None = None, total: int | None = None) -> None:
        """The stage has reached a file or a model."""

    def dbt_message(self, text: str) -> None:
        """A line of dbt's own log."""
