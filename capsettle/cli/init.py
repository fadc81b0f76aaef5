"""`init`."""

import shlex
from collections.abc import Iterator
from datetime import date, timedelta
from pathlib import Path

import click

from capsettle.problems import Problem, Refusal

_PRICE_REPORTS = (
    "\nAfter an emergency, save the IESO's PUB_DAHourlyOntarioZonalPrice report of that day in the folder, "
    "and its PUB_HourlyLFDA."
)


@click.command()
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
@click.option(
    "--type",
    "kinds",
    multiple=True,
    metavar="TYPE",
    help="Only what this needs: a type of resource such as storage, or auction or forecast. May be repeated.",
)
def init(folder: Path, kinds: tuple[str, ...]) -> None:
    """Write blank, commented extracts to fill in."""
    from capsettle.extracts.templates import template_kinds, templates

    kinds = tuple(kind.lower().replace("-", "_") for kind in kinds)
    if unknown := [kind for kind in kinds if kind not in template_kinds()]:
        fix = f"Use one of {', '.join(template_kinds())}."
        raise Refusal(Problem("unknown_type", "There is no such type.", fix, value=kind) for kind in unknown)
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for name, text in templates(kinds).items():
            click.echo(f"{'Wrote' if _write_new(folder / name, text) else 'Kept your'} {name}")
    except OSError as error:
        message = f"The templates cannot be written: {error.strerror}."
        raise Refusal(
            Problem("not_writable", message, "Name a folder that you can write to.", str(folder))
        ) from None
    for advice, command in _next_steps(kinds, shlex.quote(str(folder))):
        click.echo(f"\n{advice} Then:\n  capsettle {command}")


def _next_steps(kinds: tuple[str, ...], folder: str) -> Iterator[tuple[str, str]]:
    from capsettle.extracts import declared_extracts

    resource_types = declared_extracts()["raw"]["resources"].column("resource_type").choices
    last_month = date.today().replace(day=1) - timedelta(days=1)
    check = f"check {folder} --through {last_month:%Y-%m}"
    if not kinds or set(kinds).intersection(resource_types):
        yield (
            "Fill in resources, clearing_prices, obligations and your offers. "
            "The others can stay blank until they apply."
            + (_PRICE_REPORTS if not kinds or any(kind.startswith("hdr_") for kind in kinds) else ""),
            check,
        )
    elif set(kinds) - {"auction", "forecast"}:
        yield "Fill in those that apply.", check
    if "auction" in kinds:
        yield (
            "Fill in resources and qualification_requests to qualify, and auction_parameters and "
            "auction_offers to clear.",
            f"auction {folder}",
        )
    if "forecast" in kinds:
        yield "Keep these with the extracts that you settle, and fill in what you plan.", f"forecast {folder}"


def _write_new(path: Path, text: str) -> bool:
    try:
        with path.open("x", encoding="utf-8") as file:
            file.write(text)
    except FileExistsError:
        return False
    return True
