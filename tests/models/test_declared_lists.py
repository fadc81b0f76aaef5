"""The lists that dbt reads are written from the declarations."""

import pytest

from capsettle.manual import lists
from capsettle.project import charge_catalogue, seed_rows


def test_the_lists_are_current():
    assert lists.LISTS_FILE.read_text(encoding="utf-8") == lists.declared_lists(), "run `make docs`"


def test_no_two_charges_have_one_place():
    places = [row["sort_order"] for row in seed_rows("charge_catalogue")]
    assert len(set(places)) == len(places)


@pytest.mark.parametrize(
    ("column", "value", "fix"),
    [
        ("in_cact", "true", "payment or charge or nothing"),
        ("shared_by", "", "CAU"),
        ("shared_by", "HOURLY_UPLIFT", "CAU"),
        ("shared_by_if_monthly", "CAU", "nothing"),
        ("paid_on_by", "nomination", "curtailment or .* or month_nomination or nothing"),
    ],
)
def test_a_role_that_nothing_knows_is_refused(monkeypatch, column, value, fix):
    first, *others = charge_catalogue()
    monkeypatch.setattr(lists, "charge_catalogue", lambda: [first | {column: value}, *others])
    with pytest.raises(ValueError, match=rf"{column} of CAAP is '{value}'\. Write {fix}\."):
        lists.declared_lists()


def test_a_finding_in_a_group_that_nothing_gathers_is_refused(monkeypatch):
    entry = {"config": {"meta": {"finding_group": "missing"}}}
    monkeypatch.setattr(lists, "declared_models", lambda: {"similar_name": entry})
    with pytest.raises(ValueError, match="'missing' of similar_name"):
        lists.declared_lists()
