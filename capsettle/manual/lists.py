"""The lists that dbt needs before it can read a seed or a model's YAML, written as macros."""

from collections.abc import Mapping

from capsettle.project import PROJECT_DIR, charge_catalogue, declared_models, meta_of, seed_rows

LISTS_FILE = PROJECT_DIR / "macros" / "declared_lists.sql"

_NOTICE = """\
{#
    `make docs` writes this file from seeds/charge_catalogue.csv, seeds/parameter_defaults.csv and the findings'
    folders, because dbt must know a model's parents and columns before it reads anything.
#}"""
_ROLES = ("in_cact", "shared_by", "shared_by_if_monthly")
_PAYOUT_METHODS = ("curtailment", "hour_shortfall", "test_shortfall", "period_nomination", "month_nomination")
_FINDING_KINDS = ("refusals", "checks", "warnings", "notes")
_OTHER_GROUPS = ("missing_data", "own_severity", "statements", "invoices", "disputes")


def declared_lists() -> str:
    macros = [
        _macro("charge_roles", [f"{code!r}: {roles!r}," for code, roles in _charge_roles().items()]),
        _macro("parameter_types", _nested(_parameter_types())),
        _macro("finding_groups", _nested(_finding_groups())),
    ]
    return "\n\n\n".join([_NOTICE, *macros]) + "\n"


def _charge_roles() -> dict[str, dict[str, str]]:
    catalogue = charge_catalogue()
    for row in catalogue:
        _check_roles(row, catalogue)
    return {row["charge"]: {role: row[role] for role in _ROLES if row[role]} for row in catalogue}


def _check_roles(row: Mapping[str, str], catalogue: list[dict[str, str]]) -> None:
    """A misspelt role would leave the charge out of a true-up, an uplift or the payouts without a word."""
    uplifts = [
        each["charge"]
        for each in catalogue
        if each["is_uplift"] == "true" and each["subject"] == row["subject"]
    ]
    allowed = {
        "in_cact": ["payment", "charge", ""],
        "shared_by": [""] if row["is_uplift"] == "true" else uplifts,
        "shared_by_if_monthly": [*uplifts, ""] if row["shared_by"] == "HOURLY_UPLIFT" else [""],
        "paid_on_by": [*_PAYOUT_METHODS, ""],
    }
    for column, values in allowed.items():
        if row[column] not in values:
            raise ValueError(
                f"seeds/charge_catalogue.csv: {column} of {row['charge']} is {row[column]!r}. "
                f"Write {' or '.join(value or 'nothing' for value in values)}."
            )


def _parameter_types() -> dict[str, dict[str, str]]:
    tables: dict[str, dict[str, str]] = {}
    for row in seed_rows("parameter_defaults"):
        for table in row["column_of"].split():
            tables.setdefault(table, {})[row["parameter"]] = row["value_type"]
    return tables


def _finding_groups() -> dict[str, list[str]]:
    """A finding's group is its folder, unless its YAML names a `finding_group`."""
    groups: dict[str, list[str]] = {}
    for prefix, folder in (("", "findings"), ("auction_", "auction/findings")):
        for kind in _FINDING_KINDS:
            for code in sorted(path.stem for path in (PROJECT_DIR / "models" / folder / kind).rglob("*.sql")):
                meta = meta_of(declared_models().get(code, {}))
                group = meta.get("finding_group", kind)
                if group != kind and prefix + group not in _OTHER_GROUPS:
                    raise ValueError(f"No model gathers the finding_group {group!r} of {code}.")
                groups.setdefault(prefix + group, []).append(code)
    return groups


def _nested(groups: Mapping[str, list[str] | dict[str, str]]) -> list[str]:
    """An entry a line, so that a change shows as one."""
    lines = []
    for name, group in groups.items():
        if isinstance(group, dict):
            lines += [f"{name!r}: {{", *(f"    {key!r}: {value!r}," for key, value in group.items()), "},"]
        else:
            lines += [f"{name!r}: [", *(f"    {each!r}," for each in group), "],"]
    return lines


def _macro(name: str, entries: list[str]) -> str:
    body = "".join(f"        {entry}\n" for entry in entries)
    return f"{{% macro {name}() -%}}\n    {{{{ return({{\n{body}    }}) }}}}\n{{%- endmacro %}}"
