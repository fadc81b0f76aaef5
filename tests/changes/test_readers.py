"""The lists of what reads each extract agree with the models."""

from capsettle.changes.readers import (
    ANY_LINE,
    CLASS_B_VOLUMES,
    CONTRACTS,
    MARKET_WIDE,
    ONLY_READ_BY,
    READ_BY,
    SEASONAL,
    TIMED,
    VERBATIM,
    kinds_under,
    parameters_under,
)
from capsettle.changes.times import season_of
from capsettle.extracts import declared_extracts
from capsettle.pipeline.building import current_plan
from capsettle.project import charge_catalogue
from capsettle.trace import step_kinds


def test_a_charge_can_read_the_cnpf_of_each_month_of_a_season():
    read = parameters_under(kinds_under("caac", with_measured_tests=True), season_of("2025-01"))
    assert {name for name in read if "cnpf" in name} == {f"cnpf_{month:02}" for month in (11, 12, 1, 2, 3, 4)}


def extracts_under(model):
    graph = current_plan().graph
    above = [node for node in graph.values() if node.name == model]
    for node in above:
        above += [graph[key] for key in node.reads if graph[key] not in above]
    return {node.name for node in above if node.kind == "source"} & declared_extracts()["raw"].keys()


def test_every_extract_under_the_settlement_lines_and_the_balances_has_readers():
    extracts = extracts_under("settlement_lines")
    assert extracts_under("customer_balances") - extracts == set(CONTRACTS)
    # Overrides are compared as the parameters that they set.
    assert extracts - {"rule_overrides"} == READ_BY.keys()


def test_the_readers_name_real_steps_and_columns_and_leave_out_no_step_that_cites_a_row():
    kinds, extracts = step_kinds(), declared_extracts()["raw"]
    readers = set().union(*READ_BY.values())
    assert readers | MARKET_WIDE | SEASONAL | TIMED | VERBATIM.keys() <= {*kinds, ANY_LINE, CLASS_B_VOLUMES}
    for (extract, column), only in ONLY_READ_BY.items():
        assert extracts[extract].column(column)
        assert only <= READ_BY[extract]
    # These carry the place of a row that a step under them, or their line, reads.
    derived = {"capacity_cost", "class_b_cost", "failed_import_interval", "start_revenue", "parameter"}
    citing = {
        name for name, kind in kinds.items() if "source_file" in kind.columns or kind.table.startswith("raw.")
    }
    of_lines = set().union(
        *(kinds_under(row["charge"].lower(), with_measured_tests=True) for row in charge_catalogue())
    )
    assert (citing & of_lines) - readers <= derived
