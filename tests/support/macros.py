"""The project's SQL macros, rendered without dbt."""

from functools import cache

import jinja2

from tests.support.commands import ROOT


@cache
def arithmetic_macros(engine="duckdb"):
    names = ("engine", "divide_round", "share_pro_rata")
    text = "\n".join((ROOT / "macros" / f"{name}.sql").read_text(encoding="utf-8") for name in names)
    return jinja2.Environment().from_string(text, globals={"target": {"type": engine}}).module
