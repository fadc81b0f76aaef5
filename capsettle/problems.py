"""What a user is told when something is wrong."""

import logging
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

EXAMPLES_PER_KIND = 5


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def tell(notice: str) -> None:
    """Of something that did not stop the command. Without a handler, Python prints it on standard error."""
    logging.getLogger("capsettle").warning(notice)


@dataclass(frozen=True)
class Problem:
    """One thing to look at, with its place in the input where it has one."""

    code: str
    message: str
    fix: str | None = None
    file: str | None = None
    line: int | None = None
    column: str | None = None
    value: str | None = None

    @property
    def place(self) -> str:
        parts = [
            self.file,
            None if self.line is None else f"line {self.line}",
            None if self.column is None else f"column {self.column}",
            None if self.value is None else f"value {self.value!r}",
        ]
        return ", ".join(part for part in parts if part)

    def __str__(self) -> str:
        text = f"{self.place}: {self.message}" if self.place else self.message
        return f"{text}\n  Fix: {self.fix}" if self.fix else text


class Stopped(Exception):
    """A command stopped and changed nothing. `counts` has the total of each code that is only sampled."""

    exit_status: int
    headline: str
    examples_per_kind = EXAMPLES_PER_KIND

    def __init__(
        self,
        problems: Problem | Iterable[Problem],
        counts: Mapping[str, int] | None = None,
        *,
        advice: str | None = None,
    ):
        self.advice = advice
        self.problems = [problems] if isinstance(problems, Problem) else list(problems)
        self.counts = {**Counter(problem.code for problem in self.problems), **(counts or {})}
        super().__init__(self.problems, self.counts)

    def __str__(self) -> str:
        total = sum(self.counts.values())
        lines = [f"{self.headline}: {counted(total, 'problem')}."]
        for code, count in self.counts.items():
            examples = [problem for problem in self.problems if problem.code == code][
                : self.examples_per_kind
            ]
            lines.append(f"\n{code} ({count:,})")
            lines.extend("  " + str(problem).replace("\n", "\n  ") for problem in examples)
            if count > len(examples):
                lines.append(f"  ... and {count - len(examples):,} more like these")
        return "\n".join([*lines, f"\n{self.advice}"] if self.advice else lines)


class Refusal(Stopped):
    """The input or the call cannot be accepted."""

    exit_status = 2
    headline = "Refused"


class CheckFailed(Stopped):
    """The input was accepted, but the results did not pass a check."""

    exit_status = 1
    headline = "A check failed"
