"""Random histories of a ledger's life, against a model of where each statement is whole.

    python -m tests.ledger.simulation HISTORIES STEPS [FIRST_SEED]

No accident takes the last record that a statement exists: nothing could name it then.
"""

import random
import shutil
import sys
import tempfile
from collections import Counter
from dataclasses import dataclass, field, replace
from pathlib import Path

from capsettle import Stopped, Warehouse
from capsettle.ledger import copy_folder
from tests.ledger import books
from tests.support.commands import KILLED_AT_A_RENAME, rows, run_program, tamper

WEIGHTS = {
    "run": 4,
    "issue": 5,
    "reconcile": 1,
    "kill": 2,
    "backup": 2,
    "put_back": 2,
    "damage": 4,
    "restore": 4,
}


@dataclass
class Place:
    """The warehouse or its copy: the statements that are surely whole there, and whether it has heard of all."""

    whole: frozenset = frozenset()
    knows_all: bool = True


@dataclass
class Model:
    # The amount, previous amount and base version of each (period, version), by the rules' arithmetic.
    issued: dict = field(default_factory=dict)
    price: int = 0
    warehouse: Place = field(default_factory=Place)
    copy: Place = field(default_factory=Place)

    def wrote(self):
        self.copy = Place(self.copy.whole | self.warehouse.whole)

    def restored(self):
        self.warehouse = Place(self.warehouse.whole | self.copy.whole)
        self.wrote()


class Simulation:
    def __init__(self, folder, seed):
        self.chance, self.model, self.tally = random.Random(seed), Model(), Counter()
        self.folder, self.path = folder, folder / "warehouse.duckdb"
        self.warehouse, self.backups, self.log = Warehouse(self.path), [], []

    def live(self, steps):
        actions = [
            "run",
            "issue",
            *self.chance.choices([*WEIGHTS], [*WEIGHTS.values()], k=steps - 3),
            "restore",
        ]
        for action in actions:
            before = books.stored_bytes(self.path)
            self.log.append(action)
            try:
                outcome = getattr(self, action)() or "done"
            except Stopped as stopped:
                outcome = min(stopped.counts)
                assert books.stored_bytes(self.path) == before, self.log
            self.log[-1] += f": {outcome}"
            self.tally[self.log[-1]] += 1
            self.check()
        self.tally["statements issued"] = len(self.model.issued)
        self.tally["statements lost and named"] = len(self.model.issued.keys() - self.held().keys())
        return self.tally

    def check(self):
        try:
            if not self.warehouse.verify().has_warehouse:
                assert not self.model.warehouse.whole, self.log
                return
            said = ""
        except Stopped as stopped:
            if stopped.counts.keys() & {"corrupt_warehouse", "no_warehouse"}:
                assert not self.model.warehouse.whole, self.log
                return
            said = "\n".join(map(str, stopped.problems))
        held = self.held()
        assert held.keys() <= self.model.issued.keys(), self.log
        for key, expected in self.model.issued.items():
            if held.get(key) != expected[:2]:
                assert key not in self.model.warehouse.whole, (key, "was lost for no reason", self.log)
                assert "statement-{}-v{}-".format(*key) in said, (key, "is not named", said, self.log)

    def held(self):
        return {
            (period, version): tuple(amounts) for period, version, *amounts in rows(self.path, books.LINES)
        }

    def run(self):
        price = self.chance.randrange(50, 500)
        books.run_at(self.path, price)
        self.model.price = price
        self.model.wrote()

    def issue(self):
        period = self.chance.choice([*books.BUSINESS_DAYS])
        statement = self.warehouse.issue(period, accept_warnings=True)
        if statement:
            assert statement.version == self.note_issued(period), self.log
        self.model.wrote()
        return None if statement else "nothing changed"

    def note_issued(self, period):
        version = 1 + max((key[1] for key in self.model.issued if key[0] == period), default=0)
        base = max((key[1] for key in self.held() if key[0] == period and key[1] < version), default=0)
        amount = books.BUSINESS_DAYS[period] * books.MW * self.model.price
        self.model.issued[period, version] = (amount, self.model.issued[period, base][0] if base else 0, base)
        self.model.warehouse.whole |= {(period, version)}
        return version

    def reconcile(self):
        self.warehouse.reconcile(books.their_statement(self.folder, self.chance.randrange(10**6)))
        self.model.wrote()

    def kill(self):
        price, period = self.chance.randrange(50, 500), self.chance.choice([*books.BUSINESS_DAYS])
        books.set_price(self.folder, price)
        books.their_statement(self.folder, self.chance.randrange(10**6))
        commands = [
            "run extracts --through 2024-06",
            f"issue {period} --accept-warnings",
            "reconcile theirs.csv",
        ]
        command = self.chance.choice([*commands, "restore --partial"]).split()
        before = books.stored_bytes(self.path).get(self.path)
        arguments = [sys.executable, "-c", KILLED_AT_A_RENAME, str(self.chance.randrange(4)), *command]
        result = run_program(arguments, cwd=self.folder)
        assert "Traceback" not in result.stderr, result.stderr
        is_published = books.stored_bytes(self.path).get(self.path) != before
        if is_published:
            self.model.copy.knows_all = False
            if command[0] == "run":
                self.model.price = price
            elif command[0] == "issue":
                self.note_issued(period)
        if result.returncode != -9:
            return "it ended first"
        return "after it published" if is_published else "before it published"

    def backup(self):
        if not (self.path.exists() and copy_folder(self.path).exists()):
            return "nothing to back up"
        place = self.folder / f"backup-{len(self.backups)}"
        shutil.copytree(copy_folder(self.path), place / "copy")
        shutil.copy(self.path, place / "file")
        self.backups.append((place, replace(self.model.warehouse), replace(self.model.copy)))
        return None

    def put_back(self):
        if not self.backups:
            return "no backup"
        place, warehouse, copy = self.chance.choice(self.backups)
        if self.model.warehouse.knows_all and self.chance.random() < 0.4:
            books.replace_copy(self.path, place / "copy")
            self.model.copy = Place(copy.whole, knows_all=False)
            return "the copy"
        if self.model.copy.knows_all:
            shutil.copy(place / "file", self.path)
            self.model.warehouse = Place(warehouse.whole, knows_all=False)
            return "the warehouse"
        return "spared"

    def damage(self):
        harms = [self.flip_a_bit, self.flip_a_bit, self.remove_a_folder]
        if self.model.warehouse.whole:
            harms += [self.edit_a_line] * 2
        if self.model.warehouse.knows_all:
            harms += [self.damage_the_index]
        if self.model.copy.knows_all and self.path.exists():
            harms += [self.lose_the_warehouse] * 2
        harm = self.chance.choice(harms)
        harm()
        return harm.__name__.replace("_", " ")

    def harmed_folders(self):
        folders = sorted(copy_folder(self.path).glob("[rs]*-2*"), key=lambda path: path.name[:20])
        chosen = self.chance.sample(folders, min(1, len(folders)))
        self.model.copy.whole -= {
            key for key in self.model.issued for path in chosen if "-{}-v{}-".format(*key) in path.name
        }
        return chosen

    def flip_a_bit(self):
        for folder in self.harmed_folders():
            books.flip_a_bit(self.chance.choice(sorted(folder.iterdir())), self.chance.randrange(10**6))

    def remove_a_folder(self):
        for folder in self.harmed_folders():
            shutil.rmtree(folder)

    def damage_the_index(self):
        for index in copy_folder(self.path).glob("chain.json"):
            books.flip_a_bit(index, self.chance.randrange(10**6))
        self.model.copy.knows_all = False

    def edit_a_line(self):
        period, version = self.chance.choice(sorted(self.model.warehouse.whole))
        edit = self.chance.choice(
            ["update ledger.statement_lines set amount = 1", "delete from ledger.statement_lines"]
        )
        tamper(self.path, f"{edit} where billing_period = '{period}' and version = {version}")
        self.model.warehouse.whole -= {(period, version)}

    def lose_the_warehouse(self):
        self.chance.choice([books.corrupt, Path.unlink])(self.path)
        self.model.warehouse = Place(knows_all=False)

    def restore(self):
        """As a user would: do what each refusal says."""
        is_partial = False
        for _ in range(3):
            try:
                self.warehouse.restore(partial=is_partial)
            except Stopped as stopped:
                if "corrupt_warehouse" in stopped.counts:
                    self.path.unlink()
                elif stopped.counts.keys() == {"damaged_ledger_copy"}:
                    is_partial = True
                else:
                    raise AssertionError(self.log) from stopped
            else:
                self.model.restored()
                return "in part" if is_partial else None
        raise AssertionError(("restore cannot be made to work", self.log))


if __name__ == "__main__":
    histories, steps, first_seed = [*map(int, sys.argv[1:]), 0][:3]
    total = Counter()
    for seed in range(first_seed, first_seed + histories):
        with tempfile.TemporaryDirectory() as name:
            total += Simulation(Path(name), seed).live(steps)
        print(f"History {seed} holds.", flush=True)
    for outcome, count in sorted(total.items()):
        print(f"{count:5} {outcome}")
