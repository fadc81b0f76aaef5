"""Writes the awards as the extracts that settlement reads."""

import re
import shutil
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.extracts import Notes, declared_extracts, input_files, paths_of, read_files, read_table
from capsettle.ledger import utc_now
from capsettle.output import write_extract
from capsettle.problems import Problem, Refusal
from capsettle.warehouse import scalar, storage_faults

_QUERIES = {
    # A transferee that cleared nothing needs a row too, or settlement would not know its de-rating factor.
    "obligations": """
        with holders as (
            select obligation_period, resource_id from marts.auction_awards
            union
            select obligation_period, to_resource_id from marts.transfer_decisions where is_approved
        )
        select
            obligation_period, resource_id, coalesce(cleared_ucap_mw, 0) as cleared_ucap_mw, derate_factor,
            coalesce(cleared_icap_mw, 0) as cleared_icap_mw, nullif(price, zonal_price) as price,
            coalesce(is_contingent, false)::varchar as is_contingent
        from holders
        join marts.qualified_capacity using (obligation_period, resource_id)
        left join marts.auction_awards using (obligation_period, resource_id)
        order by all
    """,
    "clearing_prices": "select obligation_period, zone, price from marts.auction_prices order by all",
}


def write_obligations(
    connection: DuckDBPyConnection, folder: Path, extracts: Path
) -> dict[Path, Path | None]:
    """Returns each file written, with the place where the one that it replaced is kept.

    `extracts` is the auction's folder. Within it, no other file may hold what these do.
    """
    if not scalar(connection, "select count(*) from marts.auction_results"):
        fix = "Add auction_parameters and auction_offers, or leave out --write-obligations."
        raise Refusal(
            Problem("nothing_cleared", "No auction cleared, so there are no obligations to write.", fix)
        )
    if scalar(connection, "select bool_or(is_what_if) from marts.auction_results"):
        message = "These awards rest on rest_of_market or assumed_prices, and would be settled as real ones."
        raise Refusal(Problem("what_if_awards", message, "Leave out --write-obligations."))
    with storage_faults(folder):
        paths = {name: folder / f"{name}.csv" for name in _QUERIES}
        for name, path in paths.items():
            if path.exists():
                _refuse_other_periods(connection, name, path)
            if folder.resolve().is_relative_to(extracts.resolve()):
                _refuse_rivals(connection, name, path, extracts)
        return {path: _write(connection, _QUERIES[name], path) for name, path in paths.items()}


def _refuse_other_periods(connection: DuckDBPyConnection, name: str, path: Path) -> None:
    read_table(connection, path, declared_extracts()["raw"][name], "replaced")
    other = connection.execute(
        "select source_line, obligation_period from temp.main.replaced "
        "anti join marts.auction_results using (obligation_period) order by source_line"
    ).fetchone()
    if other:
        message = "This auction does not cover this season, and writing the file would lose it."
        fix = f"Move the other seasons' rows to a file such as {name}_earlier.csv, or name another folder."
        raise Refusal(
            Problem("would_overwrite", message, fix, str(path), other[0], "obligation_period", other[1])
        )


def _refuse_rivals(connection: DuckDBPyConnection, name: str, path: Path, extracts: Path) -> None:
    """`run` would settle a rival's stale rows beside the awards, or in their place."""
    for file in input_files(extracts, "raw", Notes()):
        if name not in file.feeds or file.path.resolve() == path.resolve():
            continue
        is_beside = file.path.parent.resolve() == path.parent.resolve()
        if is_beside and re.match(rf"{name}_v[0-9]+\.", file.path.name, re.I):
            message = f"Its version would make `capsettle run` read it in place of {path.name}."
            fix = f"Remove it, or give it a name such as {name}_earlier.csv."
            raise Refusal(Problem("rival_extract", message, fix, file.name))
        with paths_of([file]) as paths:
            read_files(connection, paths, declared_extracts()["raw"][name], "rival")
        same = connection.execute(
            "select source_line, obligation_period from temp.main.rival "
            "semi join marts.auction_results using (obligation_period) order by source_line"
        ).fetchone()
        if same:
            message = f"{path.name} would hold this season too, and `capsettle run` would read both."
            fix = "Remove this season's rows from this file, or name another folder."
            raise Refusal(
                Problem("rival_extract", message, fix, file.name, same[0], "obligation_period", same[1])
            )


def _write(connection: DuckDBPyConnection, query: str, path: Path) -> Path | None:
    kept = None
    if path.exists():
        # The loader passes over a name that starts with a dot.
        kept = path.with_name(f".{path.stem}-{utc_now():%Y%m%dT%H%M%S%f}.csv")
        shutil.copy2(path, kept)
    result = connection.execute(query)
    header = [column[0] for column in result.description]
    write_extract(path, header, result.fetchall())
    if kept and kept.read_bytes() == path.read_bytes():
        kept.unlink()
        return None
    return kept
