import pytest

from tests.ledger.simulation import Simulation

pytestmark = pytest.mark.slow


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.lengthy
def test_every_statement_is_whole_or_named_as_lost(tmp_path, seed):
    assert Simulation(tmp_path, seed).live(steps=25)["statements issued"] >= 1


@pytest.mark.lengthy
def test_the_simulation_notices_a_ledger_that_does_not(tmp_path, monkeypatch):
    simulation = Simulation(tmp_path, 0)
    simulation.live(steps=3)
    monkeypatch.setattr("capsettle.ledger.verify.ledger_problems", lambda *arguments, **options: [])
    simulation.edit_a_line()
    with pytest.raises(AssertionError, match="is not named"):
        simulation.check()
