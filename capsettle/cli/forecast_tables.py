"""Prints a forecast, with its scenarios side by side."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from difflib import get_close_matches
from textwrap import fill

import click

from capsettle import Forecast, ForecastTotal, Problem, Refusal, Warehouse, counted
from capsettle.cli.summary import print_findings
from capsettle.cli.tables import dollars, print_table


def print_forecast(result: Forecast, resources: Sequence[str]) -> None:
    known = sorted({total.resource_id for total in result.totals})
    if unknown := [name for name in resources if name not in known]:
        fix = f"Name one such as {' or '.join(get_close_matches(unknown[0].upper(), known, cutoff=0))}."
        raise Refusal(Problem("unknown_resource", "It has no line in this period.", fix, value=unknown[0]))

    click.echo(
        f"\nPROJECTED dollars for {result.obligation_period}, from what is known to {result.known_to}. "
        "This is not a statement.\n"
    )
    for sentence in result.supposed:
        click.echo(fill(sentence, 110, break_on_hyphens=False) + "\n")
    for name, changes in list(result.scenarios.items())[1:]:
        click.echo(f"{name} has {'; '.join(changes) or 'no rows'}.")
    shown = list(resources) or _resources_of_interest(result)
    if len(result.scenarios) > 1:
        click.echo("" if resources else "Resources that are the same in every scenario are left out.\n")
    totals = [total for total in result.totals if total.resource_id in shown]
    headers = ["Resource", "Charge", "Settled", *(f"{name} (projected)" for name in result.scenarios)]
    if shown or len(result.scenarios) == 1:
        print_table(headers, _rows(result, totals, shown), ["Net", "", *_sums(result, totals)])
    _print_margins(result, resources)
    _print_assumptions(result)
    print_findings(result.warnings, examples=1)


def _resources_of_interest(result: Forecast) -> list[str]:
    """Loads pay the uplift, which only mirrors the rest. They are shown to a user who holds nothing else."""
    uplifts = {each.charge for each in Warehouse.charges() if each.is_uplift}
    totals = [total for total in result.totals if total.charge not in uplifts] or result.totals
    outcomes: dict[str, dict[str, set[tuple[str, Decimal]]]] = {}
    for total in totals:
        by_scenario = outcomes.setdefault(total.resource_id, {name: set() for name in result.scenarios})
        by_scenario[total.scenario].add((total.charge, total.amount))
    return sorted(
        resource
        for resource, by_scenario in outcomes.items()
        if len(result.scenarios) == 1 or len(set(map(frozenset, by_scenario.values()))) > 1
    )


def _rows(result: Forecast, totals: list[ForecastTotal], resources: list[str]) -> Iterator[list[object]]:
    catalogue = [each.charge for each in Warehouse.charges()]
    for resource in resources:
        own = [total for total in totals if total.resource_id == resource]
        charges = sorted({total.charge for total in own}, key=catalogue.index)
        for charge in charges:
            sums = _sums(result, [total for total in own if total.charge == charge])
            yield [resource if charge == charges[0] else None, charge, *(amount or None for amount in sums)]
        if len(charges) > 1 and len(resources) > 1:
            yield [None, "net", *_sums(result, own)]


def _sums(result: Forecast, totals: list[ForecastTotal]) -> list[Decimal]:
    """What is settled in the forecast itself, and then each scenario's whole period."""
    by_scenario = [[total for total in totals if total.scenario == name] for name in result.scenarios]
    settled = sum((total.amount - total.projected_amount for total in by_scenario[0]), Decimal())
    return [settled, *(sum((total.amount for total in own), Decimal()) for own in by_scenario)]


def _print_margins(result: Forecast, resources: Sequence[str]) -> None:
    margins = [each for each in result.margins if not resources or each.resource_id in resources]
    rows: list[list[object]] = []
    for aggregator in sorted({each.participant_id for each in margins}):
        own = [
            [each for each in margins if (each.participant_id, each.scenario) == (aggregator, name)]
            for name in result.scenarios
        ]
        rows += [
            [aggregator, "revenue", *(sum(each.revenue for each in part) for part in own)],
            [None, "to customers", *(sum(-each.payouts for each in part) for part in own)],
            [None, "margin", *(sum(each.margin for each in part) for part in own)],
        ]
    if rows:
        click.echo("The margin on resources that have customers:\n")
        print_table(["Aggregator", "", *(f"{name} (projected)" for name in result.scenarios)], rows)


def _print_assumptions(result: Forecast) -> None:
    moving = sorted(
        (each for each in result.sensitivities if each.gross_change), key=lambda each: -each.gross_change
    )
    if moving:
        click.echo("With another value of one parameter, all resources' projected amounts move by:\n")
        print_table(
            ["Parameter", "In force", "Tried", "Net", "Line by line"],
            [
                [each.parameter, each.value, each.tried_value, each.net_change, each.gross_change]
                for each in moving
            ],
        )
    open_questions = {each.parameter for each in (*moving, *result.untried)}
    if still := dict.fromkeys(
        each.parameter for each in result.sensitivities if each.parameter not in open_questions
    ):
        click.echo(fill(f"Nothing moved with the values tried for {', '.join(still)}.", 110) + "\n")
    for trial in result.untried:
        click.echo(
            fill(f"{trial.parameter} = {trial.tried_value} could not be tried. {trial.reason}", 110) + "\n"
        )
    if result.exposures:
        click.echo("The projected lines that rest on each method, summed without their signs:\n")
    for each in result.exposures:
        click.echo(f"{dollars(each.amount)} in {counted(each.line_count, 'line')}")
        click.echo(fill(each.assumption, 110, initial_indent="  ", subsequent_indent="  ") + "\n")
