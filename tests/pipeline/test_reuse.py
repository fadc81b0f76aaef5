"""A run that reuses earlier work gives what a cold one gives."""

import random
import shutil

import pytest

from capsettle.extracts import manifest
from capsettle.ledger.copy import copy_folder
from capsettle.pipeline import last_run, settle
from tests.support.commands import rows, tamper
from tests.support.warehouses import TINY_MARKET, TINY_PAYMENT, contents, write_files

OFFERS = TINY_MARKET["energy_offers.csv"].partition("\n")[0] + "\n"


@pytest.mark.slow
@pytest.mark.lengthy
def test_each_kind_of_change_in_any_order_gives_a_cold_runs_warehouse(tiny, monkeypatch):
    chance, extracts = random.Random(12), tiny / "extracts"

    def offers(month):
        days = chance.sample(range(1, 29), 9)
        return OFFERS + "".join(
            f"GEN,2024-{month}-{day:02},15,real_time,{chance.randrange(12)},50\n" for day in days
        )

    def release_another_version():
        monkeypatch.setattr(manifest, "_reader_hash", lambda: ["another release"])
        monkeypatch.setattr(last_run, "_code_fingerprint", lambda: ["another release"])

    write_files(extracts, {f"energy_offers_{month}.csv": offers(month) for month in ("05", "06", "07")})
    settle(extracts, tiny / "warehouse.duckdb")
    changes = [
        lambda: write_files(extracts, {"energy_offers_08.csv": offers("08")}),
        lambda: write_files(extracts, {"energy_offers_05.csv": offers("05")}),
        lambda: write_files(extracts, {"energy_offers_06_v2.csv": offers("06")}),
        (extracts / "energy_offers_07.csv").unlink,
        lambda: write_files(extracts, {"rule_overrides.csv": "parameter,value\ncnpf_05,3\n"}),
        release_another_version,
    ]
    seen = [contents(tiny / "warehouse.duckdb")]
    for number, change in enumerate(chance.sample(changes, len(changes))):
        change()
        settle(extracts, tiny / "warehouse.duckdb")
        settle(extracts, tiny / f"cold-{number}.duckdb")
        seen.append(contents(tiny / "warehouse.duckdb"))
        assert seen[-1] == contents(tiny / f"cold-{number}.duckdb")
        assert seen[-1] != seen[-2]


@pytest.fixture
def just_settled(tiny):
    def run(**options):
        return settle(tiny / "extracts", tiny / "warehouse.duckdb", **options)

    return run(), run


def test_with_nothing_changed_the_warehouse_is_left_as_it_is(tiny, just_settled):
    first, run = just_settled
    published = (tiny / "warehouse.duckdb").stat().st_ino

    again = run()
    assert (first.is_unchanged, again.is_unchanged) == (False, True)
    assert (again.totals, again.findings) == (first.totals, first.findings)
    assert (tiny / "warehouse.duckdb").stat().st_ino == published
    assert run(through="2024-06").through == "2024-06"


def test_a_run_still_mends_a_changed_warehouse_and_a_lost_copy(tiny, just_settled):
    _, run = just_settled
    warehouse = tiny / "warehouse.duckdb"
    tamper(warehouse, "update marts.settlement_lines set amount = 1; create table marts.obsolete (x int)")
    run()
    assert rows(warehouse, "select amount from marts.settlement_lines") == [(TINY_PAYMENT,)]
    assert "marts.obsolete" not in contents(warehouse)

    shutil.rmtree(copy_folder(warehouse))
    run()
    assert len(list(copy_folder(warehouse).glob("run-*"))) == 4
