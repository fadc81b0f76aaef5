"""Blocking checks that are run by themselves. The warehouse always passes them, but today's extracts may not."""

from collections.abc import Mapping, Sequence

from capsettle.pipeline import Progress, check
from capsettle.problems import Stopped
from capsettle.scheduling.checks import Check, Outcome, outcomes_of_stop
from capsettle.scheduling.settings import Settings


def with_todays_extracts(
    published: Mapping[str, list[Outcome]],
    checks: Sequence[Check],
    through: str | None,
    settings: Settings,
    progress: Progress,
) -> dict[str, list[Outcome]]:
    """Each month's outcomes, once the extracts have been settled into a file that is thrown away."""
    try:
        check(settings.extracts_folder(), through=through, progress=progress)
    except Stopped as stopped:
        progress.stage(str(stopped))
        failed = {each.check: each for each in outcomes_of_stop(stopped, checks, settings.warehouse)}
        # A blocking check that did not fail may never have been reached, so it has no outcome.
        return {
            period: [
                failed.get(each.check, each)
                for each in outcomes
                if each.check in failed or each.count or not each.check.is_blocking
            ]
            for period, outcomes in published.items()
        }
    return dict(published)
