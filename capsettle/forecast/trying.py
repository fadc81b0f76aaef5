"""Settles the base case, or clears the auction, again with one parameter changed."""

import shutil
import tempfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from decimal import Decimal
from functools import cache, partial
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.auction import trial_auction
from capsettle.forecast.assumptions import Sensitivity, Trial, Untried, override, sensitivity
from capsettle.pipeline import Progress, work_on
from capsettle.problems import Problem, Refusal, Stopped
from capsettle.warehouse import DRAFT_NAME, connect

_NEEDED = ("+settlement_lines", "+refusals")
# A trial on a smaller file keeps one core busy, so two go side by side. A larger one needs the memory to itself.
_SMALL_BYTES = 2**27

Amounts = Mapping[str, Decimal]


def settlement_trials(
    base_case: Path,
    period: str,
    trials: Sequence[Trial],
    amounts: Callable[[DuckDBPyConnection], Amounts],
    progress: Progress,
) -> Iterator[Sensitivity | Untried]:
    """Each starts from a copy of the base case, so that only what reads its parameter is built again."""

    def amounts_with(trial: Trial) -> Amounts:
        with tempfile.TemporaryDirectory(dir=base_case.parent) as folder:
            draft = shutil.copyfile(base_case, Path(folder, DRAFT_NAME))
            with work_on(draft, draft, Progress(), is_scratch=True) as work:
                override(work.connection, period, trial)
                work.build([node for node in work.plan.graph.select(*_NEEDED) if node.is_built])
                return amounts(work.connection)

    with connect(base_case, read_only=True) as connection:
        base = amounts(connection)
    attempt = partial(_attempt, lambda: base, amounts_with)
    threads = ThreadPoolExecutor(2)
    try:
        results = (threads.map if base_case.stat().st_size < _SMALL_BYTES else map)(attempt, trials)
        for trial in trials:
            progress.stage(f"Trying {trial.parameter} = {trial.tried_value}")
            yield next(results)
    finally:
        threads.shutdown(cancel_futures=True)


def auction_trials(
    extracts: Path, period: str, trials: Sequence[Trial], progress: Progress
) -> Iterator[Sensitivity | Untried]:
    with ExitStack() as stack:
        # Opened by the first trial, so that a fault in the auction's extracts only leaves it untried.
        auction = cache(lambda: stack.enter_context(trial_auction(extracts, progress)))

        def payments(trial: Trial | None = None) -> Amounts:
            overrides = {trial.parameter: trial.tried_value} if trial else {}
            if (opened := auction()) is None or (paid := opened.award_payments(period, overrides)) is None:
                raise Refusal(
                    Problem("no_auction", f"The extracts hold no auction of {period} to clear again.")
                )
            return paid

        yield from map(partial(_attempt, cache(payments), payments), trials)


def _attempt(
    base: Callable[[], Amounts], tried: Callable[[Trial], Amounts], trial: Trial
) -> Sensitivity | Untried:
    try:
        return sensitivity(trial, base(), tried(trial))
    except Stopped as stop:
        # Another value may need a file that the one in force does not.
        first = stop.problems[0]
        return Untried(**vars(trial), reason=" ".join(filter(None, [first.message, first.fix])))
