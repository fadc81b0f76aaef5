"""`init`, and the manual's reference: both are written from the declarations."""

import re
from dataclasses import fields
from datetime import date

import pytest
from click.testing import CliRunner

from capsettle.cli import commands
from capsettle.extracts import declared_extracts, limits
from capsettle.extracts.meters.mapping import MeterMapping
from capsettle.extracts.reference import MANUAL_PAGE, current_page
from capsettle.extracts.templates import templates


def init(folder, *options):
    return CliRunner().invoke(commands, ["init", str(folder.path), *options])


def test_the_templates_load_as_they_are_and_once_filled_in(folder):
    assert init(folder).exit_code == 0
    assert folder.load().findings() == set()
    assert folder.lines("files", "extract, row_count") == sorted(
        f"{name},0" for name in declared_extracts()["raw"]
    )

    template = (folder.path / "resources.csv").read_text()
    folder.load({"resources.csv": template + "A,P,Toronto,storage,,,,,\n"})
    assert folder.lines("resources", "resource_id, source_line") == [f"A,{len(template.splitlines()) + 1}"]


def test_the_mapping_templates_examples_work(folder):
    init(folder, "--type", "hdr_ci")
    examples = (folder.path / "meter_mapping.yml").read_text().partition("#\n")[2]
    mapping = re.sub(r"(?m)^# ?", "", examples)
    folder.load({"meter_mapping.yml": mapping, "meter_readings/007.csv": "Time,Usage\n2024-07-15 13:15,3\n"})
    assert folder.lines("meter_readings") == [f"007,2024-07-15,13,{interval},1.000" for interval in (1, 2, 3)]


def test_a_type_gets_only_what_it_needs_and_nothing_is_overwritten(folder):
    folder.write({"resources.csv": "mine"})
    assert "Kept your resources.csv" in init(folder, "--type", "generation").output
    names = {path.stem for path in folder.path.iterdir()}
    assert {"obligations", "standing_offers"} <= names
    assert not names & {"meter_readings", "import_calls", "loads"}
    assert (folder.path / "resources.csv").read_text() == "mine"


def test_an_unknown_type_is_refused_with_the_choices(folder):
    result = init(folder, "--type", "wind")
    assert (result.exit_code, folder.path.exists()) == (2, False)
    assert "hdr_residential" in result.output


def test_the_auction_has_templates_of_its_own(folder):
    init(folder, "--type", "auction")
    names = {path.stem for path in folder.path.iterdir()}
    assert {"resources", "qualification_requests", "auction_offers", "production_history"} <= names
    assert "obligations" not in names


def test_the_manuals_reference_is_current():
    assert MANUAL_PAGE.read_text(encoding="utf-8") == current_page(), "python -m capsettle.extracts.reference"


def test_the_manual_has_every_mapping_setting_and_limit():
    page = (MANUAL_PAGE.parent / "file-formats.md").read_text(encoding="utf-8")
    assert [
        setting.name for setting in fields(MeterMapping) if setting.repr and f"`{setting.name}`" not in page
    ] == []
    stated = page.partition("## Limits")[2]
    for name, limit in vars(limits).items():
        if name.isupper() and name != "MIB":
            if name.endswith("BYTES"):
                limit = f"{limit // 2**30} GiB" if limit >= 2**30 else f"{limit // 2**20} MiB"
            assert (f"{limit:,}" if isinstance(limit, int) else str(limit)) in stated, name


@pytest.mark.parametrize(
    ("today", "season"),
    [
        (date(2027, 4, 30), "2026-winter"),
        (date(2027, 5, 1), "2027-summer"),
        (date(2027, 11, 1), "2027-winter"),
    ],
)
def test_the_examples_are_of_today(today, season):
    text = "".join(templates([], today).values())
    examples = set(re.findall(r"(?:such|dates) as (\d{4}-[\w-]+)", text))
    assert examples == {season, f"{today:%Y-%m}", str(today)}
