import os
import shutil
from datetime import date, timedelta
from types import SimpleNamespace

import pytest

from tests.orchestration.receiver import receiver
from tests.support.extracts import write_extracts


@pytest.fixture(autouse=True)
def no_inherited_settings(monkeypatch):
    for name in [name for name in os.environ if name.startswith("CAPSETTLE_")]:
        monkeypatch.delenv(name)


@pytest.fixture(scope="session")
def tiny_extracts(tmp_path_factory):
    """10 MW at $90 earn $900 a business day. The offers stop after July, so August is incomplete."""
    days = [date(2024, 5, 1) + timedelta(offset) for offset in range(92)]
    resource = {
        "resource_id": "GEN",
        "participant_id": "OWNER",
        "zone": "Toronto",
        "resource_type": "generation",
    }
    offer = {"delivery_point": "GEN", "price": 500, "quantity_mw": 10}
    return write_extracts(
        tmp_path_factory.mktemp("tiny") / "extracts",
        {
            "resources": [resource],
            "clearing_prices": [{"obligation_period": "2024-summer", "zone": "Toronto", "price": 90}],
            "obligations": [
                {"resource_id": "GEN", "obligation_period": "2024-summer", "cleared_ucap_mw": 10}
            ],
            "energy_offers": [
                {**offer, "trading_date": day, "hour_ending": hour, "stage": stage}
                for day in days
                for hour in range(13, 22)
                for stage in ("day_ahead", "real_time")
            ],
        },
    )


def _place(folder, monkeypatch):
    place = SimpleNamespace(extracts=folder / "extracts", warehouse=folder / "warehouse.duckdb")
    monkeypatch.setenv("CAPSETTLE_EXTRACTS", str(place.extracts))
    monkeypatch.setenv("CAPSETTLE_WAREHOUSE", str(place.warehouse))
    return place


@pytest.fixture
def unsettled(tiny_extracts, tmp_path, monkeypatch):
    """The settings name a copy of the extracts, and a warehouse that does not exist."""
    shutil.copytree(tiny_extracts, tmp_path / "extracts")
    return _place(tmp_path, monkeypatch)


@pytest.fixture(scope="session")
def backfill(tiny_extracts, tmp_path_factory):
    """May to August, materialized as one range."""
    from tests.orchestration.runs import materialize

    folder = tmp_path_factory.mktemp("backfill")
    shutil.copytree(tiny_extracts, folder / "extracts")
    with pytest.MonkeyPatch.context() as monkeypatch:
        place = _place(folder, monkeypatch)
        return SimpleNamespace(
            folder=folder, result=materialize("2024-05", "2024-08", job="settle_range"), **vars(place)
        )


@pytest.fixture
def settled(backfill, tmp_path, monkeypatch):
    """The settings name a copy of what the backfill left."""
    return _place(shutil.copytree(backfill.folder, tmp_path / "settled"), monkeypatch)


@pytest.fixture
def instance():
    import dagster as dg

    with dg.instance_for_test({"telemetry": {"enabled": False}}) as instance:
        yield instance


@pytest.fixture
def webhook(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with receiver() as heard:
        yield heard
