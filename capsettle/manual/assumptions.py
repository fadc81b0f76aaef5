"""The page of what is assumed, or read one way of several."""

from collections.abc import Iterator

from capsettle.manual.markdown import page, table
from capsettle.project import declared_models, meta_of, seed_rows

_INTRODUCTION = """\
The market rules leave some figures and methods to market manuals that could not be checked: those are
**assumed**. Where the rules' words allow more than one meaning, capsettle takes one **reading**. A change that
is known only from the press is [**reported**](rule-sets.md). `capsettle explain` marks these on the amounts
that rest on them, and [`forecast
--assumptions`](forecast.md#the-dollars-that-rest-on-each-assumption) prices those that have a switch. The figures
on this page are the defaults, and `explain` shows those in force."""

_OVERRIDING = """\
## Parameters

Each obligation period has its own parameters, which start from its [rule set](rule-sets.md). To change one, add
a row to the extract `rule_overrides`. A row for a period beats a row with none.

```csv
parameter,obligation_period,value
cnpf_07,2026-summer,1.5
disagreement_days,,4
```

`reference.parameters` shows the values in force, and each issued statement keeps its own."""


def assumptions_page() -> str:
    parameters = [*seed_rows("parameter_defaults"), *_charge_type_parameters()]

    def listed(is_assumed: str) -> str:
        return table(
            ["parameter", "default", "meaning", "source"],
            (
                [f"`{row['parameter']}`", _default(row), row["description"], row["source"]]
                for row in parameters
                if row["is_assumed"] == is_assumed
            ),
        )

    return page(
        "Assumptions and readings",
        "the models' declarations and seeds/",
        _INTRODUCTION,
        "## Methods",
        table(["model and rule", "kind", "what capsettle does", "to override it"], _methods()),
        _OVERRIDING,
        "### Assumed",
        listed("true"),
        "### From the rules and the IESO's documents",
        listed("false"),
    )


def _methods() -> Iterator[list[str]]:
    defaults = {row["parameter"]: row["value"] for row in seed_rows("parameter_defaults")}
    for name, model in declared_models().items():
        meta = meta_of(model)
        for each in meta.get("assumptions", []):
            where = ", ".join(filter(None, [f"`{name}`", meta.get("section")]))
            text = each["text"].format_map(defaults)
            yield [where, each["kind"], text, each.get("override", "No setting: change the model.")]


def _default(row: dict[str, str]) -> str:
    others = [choice for choice in row.get("choices", "").split() if choice != row["value"]]
    changes = [
        f"; {value} from [{rule_set['rule_set']}](rule-sets.md)"
        for rule_set in seed_rows("rule_set_catalogue")
        for name, _, value in (change.partition("=") for change in rule_set["changes"].split())
        if name == row["parameter"]
    ]
    return row["value"] + (f" (or {', '.join(others)})" if others else "") + "".join(changes)


def _charge_type_parameters() -> Iterator[dict[str, str]]:
    for row in seed_rows("charge_type_defaults"):
        parts = [part for part in (row["charge"], row["component"]) if part]
        yield {
            "parameter": "_".join(["charge_type", *parts]).lower(),
            "value": row["charge_type"],
            "description": f"The charge type of {' '.join(parts)}",
            "source": "The IESO's charge types",
            "is_assumed": row["is_assumed"],
        }
