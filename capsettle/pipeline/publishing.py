"""The last touches to a draft that has passed its checks."""

from pathlib import Path

from capsettle.ledger import record_run, save_copy
from capsettle.pipeline.building import Work
from capsettle.pipeline.comments import describe_tables
from capsettle.pipeline.own_views import refresh_own_views
from capsettle.warehouse import Draft


def finish_draft(work: Work, draft: Draft, command: str, extracts: Path, reason: str | None = None) -> None:
    work.progress.stage("Publishing")
    refresh_own_views(work.connection)
    describe_tables(work.connection, work.plan.graph)
    record_run(work.connection, command, extracts, reason)
    draft.is_checked = True
    save_copy(work.connection, draft, work.warehouse)
