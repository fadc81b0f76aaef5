"""`init`."""

import shlex
from pathlib import Path

import click

from capsettle.problems import Problem, Refusal


@click.command()
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
@click.option(
    "--type",
    "kinds",
    multiple=True,
    metavar="TYPE",
    help="Only what this type of resource needs, such as generation, storage or hdr_ci. May be repeated.",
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
    click.echo(
        "\nFill in resources, clearing_prices, obligations and your offers. The others can stay blank until "
        f"they apply. Then:\n  {shlex.join(['capsettle', 'check', str(folder)])} --through YYYY-MM"
    )


def _write_new(path: Path, text: str) -> bool:
    try:
        with path.open("x", encoding="utf-8") as file:
            file.write(text)
    except FileExistsError:
        return False
    return True
