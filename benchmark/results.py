"""Prints each measurement as a row of a table, and keeps the goals for the end."""

from dataclasses import dataclass, field
from pathlib import Path

from benchmark.measuring import Measurement, measure


@dataclass
class Results:
    goals: list[str] = field(default_factory=list)

    def of(self, what: str, module: str, *arguments: object, cwd: Path | None = None) -> Measurement:
        return self.show(what, measure(module, *arguments, cwd=cwd))

    def show(self, what: str, result: Measurement) -> Measurement:
        stages = ", ".join(
            f"{name.lower()} {took:.1f}" for name, took in result.stages.items() if took >= 0.2
        )
        figures = f"{result.seconds:.2f} | {result.cpu_seconds:.1f} | {result.peak_gib:.2f}"
        print(f"| {what} | {figures} | {stages} |", flush=True)
        return result

    def capsettle(self, what: str, folder: Path, *arguments: object) -> Measurement:
        return self.of(what, "capsettle", *arguments, cwd=folder)

    def goal(self, what: str, measured: float, most: float, unit: str) -> None:
        verdict = "yes" if measured <= most else "**no**"
        self.goals.append(f"| {what} | at most {most:.3g} {unit} | {measured:.2f} | {verdict} |")
