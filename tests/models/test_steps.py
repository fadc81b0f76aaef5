"""What the steps that `explain` shows must declare."""

import json
import re

import pytest

from capsettle.project import PROJECT_DIR, declared_models, meta_of, model_files, seed_rows
from capsettle.trace import PAYOUT_STEP, declarations
from capsettle.trace.declarations import step_kinds
from capsettle.trace.formulas import stated_formulas

CHARGES = [row["charge"].lower() for row in seed_rows("charge_catalogue")]
PARAMETERS = {row["parameter"] for row in seed_rows("parameter_defaults")}
SQL = {name: path.read_text(encoding="utf-8") for name, path in model_files().items()}
MACROS = {
    name: body
    for path in (PROJECT_DIR / "macros").glob("*.sql")
    for name, body in re.findall(r"macro (\w+)\((.*?)endmacro", path.read_text(encoding="utf-8"), re.DOTALL)
}
SETTLING = [
    "calendar",
    *(name for name, path in model_files().items() if {"variables", "charges"} & set(path.parts)),
]


def steps_of(model):
    return meta_of(declared_models()[model]).get("steps", {})


def parameters_read(model):
    called = [MACROS[word] for word in re.findall(r"(\w+)\(", SQL[model]) if word in MACROS]
    code = re.sub(r"--.*", "", "\n".join([SQL[model], *called]))
    return (
        PARAMETERS & set(re.findall(r"\w+", code))
        if re.search(r"ref\('(rules|parameters)'\)", code)
        else set()
    )


def built_on(model):
    children = {name for name in SETTLING if f"ref('{model}')" in SQL[name]}
    return children.union(*map(built_on, children))


def parameters_shown(model):
    if own := set(steps_of(model)):
        above = {kind.name for kind in step_kinds().values() if own & {each.kind for each in kind.inputs}}
        names = own | above
    else:
        names = {name for child in built_on(model) for name in steps_of(child)}
    return {parameter for name in names for parameter in step_kinds()[name].parameters}


def test_every_parameter_that_a_model_reads_is_a_step():
    read = {(model, parameter) for model in SETTLING for parameter in parameters_read(model)}
    assert {("calendar", "summer_window_last_hour"), ("hdrtapr", "hdr_test_rate")} <= read

    unshown = {(model, parameter) for model, parameter in read if parameter not in parameters_shown(model)}
    # It only keeps more readings, for a warning.
    assert unshown == {("meter_energy", "outage_peak_months")}


def test_every_step_lies_under_a_charge_or_a_payout():
    reached, waiting = set(), [*CHARGES, PAYOUT_STEP]
    while waiting:
        if (name := waiting.pop()) not in reached:
            reached.add(name)
            waiting += [each.kind for each in step_kinds()[name].inputs]
    assert reached == step_kinds().keys()


@pytest.mark.parametrize("charge", CHARGES)
def test_a_charges_sql_opens_with_its_section_and_holds_the_formula_that_is_printed(charge):
    assert SQL[charge].startswith(f"-- {meta_of(declared_models()[charge])['section']}\n")
    printed = json.dumps(steps_of(charge)[charge]["formula"], ensure_ascii=False)
    assert stated_formulas(charge)
    assert [title for title in stated_formulas(charge) if f"{{{title}}}" not in printed] == []


def wordings(template):
    return (
        [template] if isinstance(template, str) else [t for each in template.values() for t in wordings(each)]
    )


@pytest.mark.parametrize("model", [name for name in declared_models() if name in SETTLING or steps_of(name)])
def test_no_text_has_a_figure_or_a_condition_of_its_own(model):
    """Either would go on being printed after an override or an amendment had changed the model's."""
    texts = [each["text"] for each in meta_of(declared_models()[model]).get("assumptions", [])]
    texts += stated_formulas(model).values()
    for step in steps_of(model).values():
        texts += [
            t for key in ("name", "formula", "terms", "assumption") for t in wordings(step.get(key, ""))
        ]
    for text in texts:
        assert not re.search(r"\{[^}]*\bcase\b", text)
        words = re.sub(
            r"\{.*?\}|(Ch\.|ss?\.) \d[\w.]*|20\d\d auction design|six places|two guarantees", "", text
        )
        figures = re.findall(r"\d+(?:\.\d+)?%?|\b(?:two|three|four|five|six|ten|twenty|half)\b", words)
        assert set(figures) <= {"0", "1", "12", "100%"}, text


@pytest.mark.parametrize(
    ("step", "words"),
    [
        ({"formula": {"mw > cco_mw": "over", "else": "under"}}, "must test one column"),
        ({"formula": {"is_missing": "missing", "is_void": "void"}}, "must test one column"),
        ({"terms": {"HOEP": "{price}"}}, "has the term 'HOEP'"),
        ({"parameters": ["hdr_test_rat"]}, "no parameter hdr_test_rat"),
        ({"input": []}, "'input' is not one of"),
    ],
)
def test_a_faulty_step_is_named_with_its_model(monkeypatch, step, words):
    catap = {
        **declared_models()["catap"],
        "config": {"meta": {"steps": {"extra": {"name": "Extra", **step}}}},
    }
    monkeypatch.setattr(declarations, "declared_models", lambda: {"catap": catap})
    with pytest.raises(ValueError, match=f"catap, step extra: .*{words}"):
        step_kinds.__wrapped__()
