"""The page of charges."""

import re
from collections.abc import Iterator
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.ledger import open_ledger
from capsettle.manual.markdown import page, table
from capsettle.project import charge_catalogue, declared_models, meta_of, seed_rows
from capsettle.trace import explain_current, render, stated_formulas
from capsettle.warehouse import scalar

_INTRODUCTION = """\
A positive amount is paid to the participant, and a negative one is collected from it. In the capacity
formulas, Σ runs over the hours of the availability window. [Results](results.md#the-capacity-variables) says
what the variables are and [how a line is rounded](results.md#money),
[Rule sets](rule-sets.md) which version of a formula settles which period, and
[Assumptions](assumptions.md) what the rules leave open.

Each example is the charge's largest line in the [sample](sample.md), as the first level of `capsettle
explain` shows it."""


def charges_page(sample_warehouse: Path) -> str:
    catalogue = charge_catalogue()
    overview = table(
        ["code", "charge", "charge type", "one line per", "rule", "CACT nets it as a", "uplift"],
        (
            [
                f"[{row['charge']}](#{row['charge'].lower()})",
                row["name"],
                _charge_types(row["charge"]),
                row["line_period"],
                meta_of(declared_models()[row["charge"].lower()])["section"],
                row["in_cact"],
                row["shared_by"]
                + (row["shared_by_if_monthly"] and f", or {row['shared_by_if_monthly']} if monthly"),
            ]
            for row in catalogue
        ),
    )
    with open_ledger(sample_warehouse) as connection:
        sections = [_section(connection, row["charge"], row["name"]) for row in catalogue]
    source = "seeds/charge_catalogue.csv, models/charges/ and the sample"
    return page("Charges", source, _INTRODUCTION, overview, *sections)


def _charge_types(code: str) -> str:
    return ", ".join(
        dict.fromkeys(
            row["charge_type"] + (" (assumed)" if row["is_assumed"] == "true" else "")
            for row in seed_rows("charge_type_defaults")
            if row["charge"] == code
        )
    )


def _section(connection: DuckDBPyConnection, code: str, name: str) -> str:
    model = declared_models()[code.lower()]
    connection.execute(
        f"create or replace temp table example as from charges.{code} order by abs(amount) desc, line_id limit 1"
    )
    example = render(explain_current(connection, "temp.main.example"), depth=1, with_rule_sets=False)
    return "\n\n".join(
        [
            f"## {code}",
            f"**{name}**, {meta_of(model)['section']}. {model['description'].strip()}",
            *(f"> {title} = {formula}" for title, formula in stated_formulas(code.lower()).items()),
            *_versions(connection, code),
            f"```text\n{example}\n```",
        ]
    )


def _versions(connection: DuckDBPyConnection, code: str) -> Iterator[str]:
    for name in declared_models():
        if version := re.fullmatch(rf"{code.lower()}_(\d{{4}})", name):
            term = scalar(connection, f"select min(daily_term) from charges.{name}")
            yield f"> Version {version[1]}: daily term = {term}"
