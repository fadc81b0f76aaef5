"""A charge's formula, which is written once: in the comment that opens its SQL."""

import re
from collections.abc import Mapping

from capsettle.project import model_files


def stated_formulas(model: str) -> dict[str, str]:
    """The lines such as `-- CAU of Class A = ...` in a model, by what stands before the equals sign."""
    sql = model_files()[model].read_text(encoding="utf-8")
    return dict(re.findall(rf"^-- ({model.upper()}\b[^=\n]*) = (.+)$", sql, re.MULTILINE))


def with_terms(formulas: Mapping[str, str], terms: Mapping[str, str]) -> dict[str, str]:
    """The formulas with each of the rule's terms replaced by the text that shows its figure."""
    if unknown := [term for term in terms if not any(term in formula for formula in formulas.values())]:
        raise ValueError(f"no formula at the top of the model's SQL has the term {unknown[0]!r}")
    longest_first = "|".join(map(re.escape, sorted(terms, key=len, reverse=True)))
    return {
        title: re.sub(rf"(?<!\w)({longest_first})(?!\w)", lambda term: terms[term[0]], formula)
        for title, formula in formulas.items()
    }
