"""What reading has to say: problems, which refuse the load, and findings, which do not."""

from collections import Counter
from dataclasses import dataclass, field, replace
from typing import Literal

from capsettle.problems import EXAMPLES_PER_KIND, Problem, Refusal

Severity = Literal["info", "warning"]

_SHOWN_LENGTH = 80


class Unreadable(Exception):
    """The file in hand cannot be read any further."""

    def __init__(self, code: str, message: str, fix: str, line: int | None = None, column: str | None = None):
        super().__init__(message)
        self.problem = Problem(code, message, fix, line=line, column=column)


@dataclass
class Notes:
    problems: list[Problem] = field(default_factory=list)
    counts: Counter[str] = field(default_factory=Counter)
    findings: list[tuple[Severity, Problem]] = field(default_factory=list)

    def refuse(self, problem: Problem, count: int = 1) -> None:
        """Add `count` to the total of the problem's kind, and keep it if it is among the first."""
        self.counts[problem.code] += count
        if sum(kept.code == problem.code for kept in self.problems) < EXAMPLES_PER_KIND:
            self.problems.append(_shortened(problem))

    def find(self, severity: Severity, finding: Problem) -> None:
        if (entry := (severity, _shortened(finding))) not in self.findings[-20:]:
            self.findings.append(entry)

    def take(self, other: "Notes") -> None:
        for problem in other.problems:
            self.refuse(problem, 0)
        self.counts.update(other.counts)
        self.findings += other.findings

    def raise_if_refused(self) -> None:
        if self.problems:
            raise Refusal(self.problems, self.counts)


def shown(text: str) -> str:
    """Users' text, cut to a length and made safe for a terminal."""
    cut = text if len(text) <= _SHOWN_LENGTH else text[:_SHOWN_LENGTH] + "..."
    return "".join(letter if letter.isprintable() else "?" for letter in cut)


def _shortened(problem: Problem) -> Problem:
    return replace(
        problem,
        column=problem.column and shown(problem.column),
        value=problem.value and problem.value[: 2 * _SHOWN_LENGTH],
    )
