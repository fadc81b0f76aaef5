"""Brings a ledger back from its copy, as far as it can be proved."""

from collections.abc import Iterable
from pathlib import Path

from duckdb import DuckDBPyConnection

from capsettle.ledger.chaining import chain_earlier_entries, who
from capsettle.ledger.checking import NotWhole, damaged_entries, ledger_problems
from capsettle.ledger.copy import Copy, copy_folder, read_copy, save_copy, set_aside
from capsettle.ledger.damage import IS_SOUND_STEP
from capsettle.ledger.entries import held_entries, remove_rows, stray_entries
from capsettle.ledger.folders import INDEX, write_folder
from capsettle.ledger.format import FIRST_CHAINED_FORMAT, FORMAT_VERSION, migrate
from capsettle.ledger.links import lost_entries, store_links, stored_links
from capsettle.ledger.recovery import recover
from capsettle.ledger.runs import utc_now
from capsettle.problems import Problem, Refusal
from capsettle.warehouse import Draft, connect, revise


class NotRestored(Refusal):
    examples_per_kind = NotWhole.examples_per_kind


class Restored(list[str]):
    """The names of the entries that were brought back."""

    def __init__(self, names: Iterable[str], unproved: Iterable[str], left_out: Iterable[Problem]):
        super().__init__(names)
        # Those of an earlier format, which had no hash to prove them by.
        self.unproved = list(unproved)
        self.left_out = list(left_out)


def restore(warehouse: Path, *, partial: bool = False, wait_seconds: float = 0) -> Restored:
    """Take from the copy what the ledger lacks or holds damaged, and write again what the copy does.

    An entry that is whole in neither stops it. With `partial`, that is noted as lost instead.
    """
    if not (copy_folder(warehouse).is_dir() or warehouse.is_file()):
        fix = "Put the copy back under this name, or name its warehouse with --warehouse."
        message = "There is no copy of the ledger here."
        raise Refusal(Problem("no_ledger_copy", message, fix, str(copy_folder(warehouse))))
    with revise(warehouse, wait_seconds=wait_seconds) as draft, connect(draft.path) as connection:
        version = migrate(connection, warehouse)
        copy, lost = read_copy(connection, warehouse), lost_entries(connection)
        links, was_chained = copy.history.links, version >= FIRST_CHAINED_FORMAT
        vouches, strays = any(held_entries(connection)), stray_entries(connection)
        removed = _remove_damaged(connection, draft, copy, was_chained)
        wanted = {*links, *copy.history.gaps, *copy.ahead, *lost, *removed} - held_entries(connection).keys()
        causes = recover(connection, copy, wanted)
        taken = {name: entry for name, entry in held_entries(connection).items() if name in wanted}
        for name, (key, cause) in removed.items():
            if name not in links and any(entry.key == key for entry in taken.values()):
                causes.pop(name, None)  # Its name is what was damaged.
            elif name in causes:
                causes[name] = f"In the warehouse: {cause} In the copy: {causes[name]}"

        left_out = _problems(copy, causes, needs_index=not vouches)
        if not partial and (unheard := [each for each in left_out if Path(each.file or "").name not in lost]):
            raise NotRestored(
                unheard, advice="`capsettle restore --partial` restores all that does not depend on these."
            )
        is_relinked = _relink(connection, copy)
        # Rows that were never an entry are no loss.
        causes = {name: cause for name, cause in causes.items() if name not in strays}
        _note_lost(connection, causes)
        if problems := ledger_problems(connection, warehouse, with_rows=False):
            raise NotWhole(problems)
        save_copy(connection, draft, warehouse)
        if version == FORMAT_VERSION and not (
            taken or removed or is_relinked or causes.keys() != lost.keys()
        ):
            draft.discard()
        return Restored(taken, (name for name in taken if name not in links), left_out)


def _remove_damaged(
    connection: DuckDBPyConnection, draft: Draft, copy: Copy, was_chained: bool
) -> dict[str, tuple[object, str]]:
    """From the ledger, to a folder that is set aside. Returns each one's key and cause."""
    entries, strays = held_entries(connection), stray_entries(connection)
    causes = {
        name: "It is not in the chain." for name in entries if was_chained and name not in copy.history.links
    }
    causes |= dict.fromkeys(strays, "Its rows belong to no entry.")
    causes |= damaged_entries(connection, copy)
    entries |= strays
    for number, name in enumerate(causes):
        folder = draft.scratch_in(copy.path) / f"warehouse-{number}-{entries[name].kind.prefix}rows"
        write_folder(connection, entries[name], None, folder)
        aside = set_aside(draft, copy, folder)
        draft.notices.append(
            f"The warehouse's {name} was damaged. {causes[name]} Those rows are now in {aside}."
        )
    for name in causes:
        remove_rows(connection, entries[name])
    connection.execute(f"delete from ledger.trace_steps where not ({IS_SOUND_STEP})")
    return {name: (entries[name].key, cause) for name, cause in causes.items()}


def _problems(copy: Copy, causes: dict[str, str], *, needs_index: bool) -> list[Problem]:
    fix = "Put it back from a backup, or first the version that it follows."
    problems = [
        Problem("damaged_ledger_copy", cause, fix, str(copy.path / name)) for name, cause in causes.items()
    ]
    if copy.lacks_index and needs_index:
        message = "It is changed or missing, so nothing shows that the latest entries are all there."
        problems.append(
            Problem("damaged_ledger_copy", message, "Put it back from a backup.", str(copy.path / INDEX))
        )
    return problems + copy.foreign


def _relink(connection: DuckDBPyConnection, copy: Copy) -> bool:
    """Make `ledger.entries` the whole history. True if that changed it."""
    before = stored_links(connection)
    if is_changed := len(before) != len(copy.history.links) or set(before) != set(
        copy.history.links.values()
    ):
        connection.execute("delete from ledger.entries")
        store_links(connection, sorted(copy.history.links.values(), key=lambda link: link.rank))
    chain_earlier_entries(connection)
    return is_changed


def _note_lost(connection: DuckDBPyConnection, causes: dict[str, str]) -> None:
    connection.execute(
        "delete from ledger.lost_entries where not list_contains(?::varchar[], entry)", [[*causes]]
    )
    for name in causes.keys() - lost_entries(connection).keys():
        connection.execute(
            "insert into ledger.lost_entries (entry, cause, noted_at, noted_by) values (?, ?, ?, ?)",
            [name, causes[name], utc_now(), who()],
        )
