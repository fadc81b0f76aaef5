"""Reads a folder of Markdown scenarios, and merges what they give into one market."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from itertools import product, takewhile

from tests.support.extracts import columns_of, key_of
from tests.support.tables import read_table

_STEP = re.compile(r"\*\*(Given|Usually|Then)\*\* (.*)")
_THEN = re.compile(
    r"(?P<market>the market's )?`(?P<table>[\w.]+)`(?: where `(?P<where>.*)`)? "
    r"(?P<verb>is:|includes:|is empty\.)"
)


def is_name(column):
    """Whether a column holds names that each scenario has to itself."""
    return column == "delivery_point" or column.endswith("_id")


@dataclass(frozen=True)
class Expectation:
    table: str
    where: str | None
    is_market_wide: bool
    is_whole: bool
    columns: list[str]
    rows: list[dict[str, str]]


@dataclass
class Scenario:
    """`prefix` goes before each of its names in the merged market."""

    title: str
    prefix: str
    usual: dict = field(default_factory=lambda: defaultdict(dict))
    given: dict = field(default_factory=lambda: defaultdict(dict))
    expectations: list = field(default_factory=list)

    def __str__(self):
        return self.title


def read_scenarios(folder):
    """Each `##` section of each file. The folder's README.md gives what they all share."""
    shared = Scenario("README", prefix="")
    _read_steps(shared, (folder / "README.md").read_text(encoding="utf-8"))
    scenarios = [shared]
    for path in sorted(set(folder.glob("*.md")) - {folder / "README.md"}):
        opening, *sections = path.read_text(encoding="utf-8").split("\n## ")
        for number, section in enumerate(sections, start=1):
            title = f"{path.stem}: {section.splitlines()[0]}"
            scenario = Scenario(title, prefix=f"{path.stem}.{number}.")
            scenario.usual.update({extract: dict(values) for extract, values in shared.usual.items()})
            try:
                _read_steps(scenario, f"{opening}\n\n{section}")
            except (ValueError, KeyError) as error:
                raise ValueError(f"{title}: {error}") from error
            scenarios.append(scenario)
    return scenarios


def with_expectations(scenarios):
    return [scenario for scenario in scenarios if scenario.prefix]


def merged(scenarios):
    """Every scenario's rows, by extract. Scenarios may repeat a shared row, but not contradict it."""
    market = defaultdict(dict)
    for scenario in scenarios:
        for extract, rows in scenario.given.items():
            for key, row in rows.items():
                if market[extract].setdefault(key, row) != row:
                    raise ValueError(f"{scenario}: another scenario gives {extract} {key} other values")
    return {extract: list(rows.values()) for extract, rows in market.items()}


def _read_steps(scenario, text):
    lines = text.splitlines()
    tables_read = 0
    for number, line in enumerate(lines):
        if step := _STEP.fullmatch(line):
            table = list(takewhile(lambda row: row.startswith("|"), lines[number + 2 :]))
            tables_read += bool(table)
            columns, rows = read_table(table) if table else ([], [])
            {"Given": _give, "Usually": _set_usual, "Then": _expect}[step[1]](
                scenario, step[2], columns, rows
            )
    if tables_read != sum(line.startswith("|-") for line in lines):
        raise ValueError("a table follows no **Given**, **Usually** or **Then**")
    if scenario.prefix and not scenario.expectations:
        raise ValueError("it expects nothing")


def _set_usual(scenario, _sentence, _columns, rows):
    usual = defaultdict(list)
    for row in rows:
        usual[row["extract"], row["column"]].append(row["value"])
    for (extract, column), values in usual.items():
        scenario.usual[extract][column] = values


def _give(scenario, sentence, columns, rows):
    extracts = re.findall(r"`(\w+)`", sentence)
    if unknown := set(columns).difference(*map(columns_of, extracts)):
        raise ValueError(f"{extracts} have no column {sorted(unknown)}")
    for extract in extracts:
        usual = {
            column: values for column, values in scenario.usual[extract].items() if column not in columns
        }
        for row, values in product(rows, product(*usual.values())):
            whole = dict(zip(usual, values, strict=True)) | row
            named = {
                column: scenario.prefix + value if value and is_name(column) else value
                for column in columns_of(extract)
                for value in [whole.get(column, "")]
            }
            scenario.given[extract][tuple(named[column] for column in key_of(extract))] = named


def _expect(scenario, sentence, columns, rows):
    then = _THEN.fullmatch(sentence)
    if not then or bool(rows) == (then["verb"] == "is empty."):
        raise ValueError(f"cannot read **Then** {sentence}")
    scenario.expectations.append(
        Expectation(
            then["table"], then["where"], bool(then["market"]), then["verb"] != "includes:", columns, rows
        )
    )
