"""Statement files that arrive a day at a time."""

import shutil
from collections import Counter
from datetime import date
from decimal import Decimal
from random import Random

import pytest

from capsettle import Refusal
from capsettle.statements.received import read_received
from tests.month_end.market import BUSINESS_DAYS, CAAC, CAAP, DAYS, OWNERS, is_last, right_files, write_file
from tests.support.commands import invoke, rows, tamper
from tests.support.warehouses import write_files

JULY = [date(2024, 7, day) for day in range(1, 32)]
NOT_MATCHED = (
    "select resource_id, charge, coalesce(trading_date, last_day((billing_period || '-01')::date)), status, difference "
    "from marts.reconciliation where status not in ('match', 'not_covered')"
)


def written(folder, files, days, owner="P"):
    return [write_file(folder / f"{owner}-{day}.txt", files[owner, day]) for day in days]


def found(result):
    return [(item.resource_id, item.trading_date, item.difference) for item in result.differences]


def planted_season(random):
    """The files, the earlier versions that some replace, and the rows that should not match."""
    files, replaced, expected = right_files(), {}, set()
    items = [(name, CAAC, day) for name in OWNERS for day in BUSINESS_DAYS if day.month < 10]
    items += [(name, CAAP, day) for name in OWNERS for day in DAYS if is_last(day) and day.month < 10] * 5
    chosen = list(dict.fromkeys(random.sample(items, 40)))
    used = set(chosen)
    # No two sums of these are equal, so that nothing cancels by chance.
    errors = [Decimal(3**power * random.choice([1, -1])) for power in range(len(chosen[:24]))]
    for (name, kind, day), error in zip(chosen, errors, strict=False):
        item, own, code = (name, kind, day), files[OWNERS[name], day], "CAAP" if kind == CAAP else "CAAC"
        later = random.choice([each for each in DAYS if each > day])
        fate = random.choice(["wrong", "adjusted", "replaced", "made up later", "half adjusted"])
        if fate == "replaced":
            replaced.setdefault((OWNERS[name], day), {})[item] = own[item] + error
            continue
        own[item] += error
        if fate == "made up later":
            other = next(
                (name, kind, each)
                for each in reversed(DAYS)
                if (name, kind, each) in files[OWNERS[name], each] and (name, kind, each) not in used
            )
            used.add(other)
            if other[2].month != day.month:
                files[OWNERS[name], other[2]][other] -= error
                expected |= {(name, code, day, "timing", -error), (name, code, other[2], "timing", error)}
                continue
        adjustment = {"adjusted": -error, "half adjusted": -error / 2}.get(fate, 0)
        if adjustment:
            files[OWNERS[name], later][item] = adjustment
        if error + adjustment:
            expected.add((name, code, day, "differs", -error - adjustment))
    return files, replaced, expected


@pytest.mark.parametrize(
    "seed", [1, pytest.param(2, marks=pytest.mark.slow), pytest.param(3, marks=pytest.mark.slow)]
)
@pytest.mark.lengthy
def test_a_season_in_any_order_and_grouping_has_exactly_the_planted_differences(warehouse, tmp_path, seed):
    random = Random(seed)
    files, replaced, expected = planted_season(random)
    assert replaced
    assert {row[3] for row in expected} == {"differs", "timing"}
    paths = {key: write_file(tmp_path / f"{key[0]}-{key[1]}.txt", amounts) for key, amounts in files.items()}
    order = random.sample(list(paths.values()), len(paths))
    for key, wrong in replaced.items():
        earlier = write_file(tmp_path / f"first-{paths[key].name}", files[key] | wrong)
        order.insert(random.randint(0, order.index(paths[key])), earlier)

    cuts = sorted(random.sample(range(1, len(order)), seed))
    for start, end in zip([0, *cuts], [*cuts, None], strict=True):
        warehouse.reconcile(order[start:end])
    assert Counter(rows(warehouse.path, NOT_MATCHED)) == Counter(expected)


def test_four_files_in_turn_show_one_difference_and_the_rest_as_not_received(warehouse, tmp_path):
    files = right_files()
    files["P", JULY[1]]["ASH", CAAC, JULY[1]] -= 4200
    for path in written(tmp_path, files, JULY[:4]):
        result = warehouse.reconcile(path)
    assert found(result) == [("ASH", JULY[1], 4200)]
    # Of two resources: July 2 to 4, and then 19 business days and the month's payment.
    assert result.counts == {"differs": 1, "match": 5, "not_received": 2 * (19 + 1), "not_covered": 8}
    # Ten business days after July 2, and ten more.
    [item] = result.differences
    assert (item.statement_date, item.last_day_to_file) == (date(2024, 7, 16), date(2024, 7, 30))
    assert "2024-07-30 (assumed)" in invoke(warehouse.path, "reconcile", path, status=1)


def test_a_missing_day_a_lone_adjustment_and_a_repeated_line_are_each_named(warehouse, tmp_path):
    files, june = right_files(), date(2024, 6, 12)
    files["P", JULY[3]] |= {("ASH", CAAC, june): Decimal(7), ("ELM", CAAC, JULY[1]): Decimal(-180)}
    result = warehouse.reconcile(
        written(tmp_path, files, [JULY[1], JULY[3]]), statement_date=date(2024, 7, 19)
    )

    assert {(item.resource_id, item.trading_date.day, item.likely_cause) for item in result.differences} == {
        ("ASH", 3, "No file of this day has been received."),
        ("ELM", 3, "No file of this day has been received."),
        ("ELM", 2, "The IESO used a CNPF of 4 for 2024-07, not 2."),
    }
    assert rows(
        warehouse.path, "select distinct status from marts.reconciliation where billing_period = '2024-06'"
    ) == [("not_received",)]
    [note] = result.notes
    assert (note.code, note.file, note.line) == ("repeated_statement_line", "P-2024-07-04.txt", 7)
    # The date given is that of the latest day's file.
    dates = "select distinct trading_date, is_statement_date_assumed from marts.reconciliation where status = 'match'"
    assert set(rows(warehouse.path, dates)) == {(JULY[1], True), (JULY[3], False)}


def test_a_folder_or_a_zip_keeps_only_what_is_new_and_never_brings_back_a_replaced_day(warehouse, tmp_path):
    files, inbox = right_files(), tmp_path / "inbox"
    wrong = write_file(
        inbox / "july_preliminary.txt", files["P", JULY[1]] | {("ASH", CAAC, JULY[1]): Decimal(-1)}
    )
    write_file(inbox / "july_final.txt", files["P", JULY[1]], header="CH|NO CHANGE\r\nH|1")
    write_file(inbox / "quiet.txt", {})
    (inbox / "invoice.pdf").write_bytes(b"%PDF")
    (inbox / "invoices.csv").write_text(
        "billing_period,participant_id,charge_type,amount\n2024-07,P,1315,1\n"
    )
    result = warehouse.reconcile(inbox)
    assert found(result) == []
    assert [(note.code, note.file or note.value) for note in result.notes] == [
        ("unused_file", "invoice.pdf"),
        ("unused_file", "invoices.csv"),
        ("empty_statement", "quiet.txt"),
        ("unknown_record", "CH"),
        ("replaced_statement", "july_preliminary.txt"),
    ]

    before = warehouse.path.read_bytes()
    assert not warehouse.reconcile(shutil.make_archive(tmp_path / "all", "zip", inbox)).is_new
    assert warehouse.path.read_bytes() == before
    written(inbox, files, [JULY[2]])
    assert warehouse.reconcile(inbox).counts["match"] == 4
    assert rows(warehouse.path, "select count(*) from ledger.received_files") == [(3,)]
    assert found(warehouse.reconcile(wrong)) == [("ASH", JULY[1], -179)]


def test_an_unknown_location_is_named_and_a_table_takes_later_adjustments(warehouse, tmp_path):
    stray = warehouse.reconcile(write_file(tmp_path / "stray.txt", {("777", CAAC, JULY[1]): Decimal(-5)}))
    assert [note.code for note in stray.notes] == ["unowned_statement"]
    assert "location_ids" in stray.differences[0].likely_cause

    table = tmp_path / "june.csv"
    table.write_text(
        "billing_period,resource_id,charge,amount\n2024-06,OAK,CAAP,18000\n2024-06,OAK,CAAC,-2800\n"
    )
    assert found(warehouse.reconcile(table)) == [("OAK", None, 100)]
    files = right_files()
    files["Q", JULY[1]]["OAK", CAAC, date(2024, 6, 12)] = Decimal(100)
    assert found(warehouse.reconcile(written(tmp_path, files, [JULY[1]], owner="Q"))) == []
    assert (
        rows(warehouse.path, "select status from marts.reconciliation where billing_period = '2024-06'")
        == [("match",)] * 2
    )


def test_files_of_one_day_that_an_earlier_format_stored_together_keep_their_lines(warehouse, tmp_path):
    parts = [
        write_file(tmp_path / f"{name}.txt", {(name, CAAC, JULY[1]): Decimal(-180)})
        for name in ("ASH", "ELM")
    ]
    assert found(warehouse.reconcile(parts)) == [("ASH", JULY[1], -180)]
    tamper(warehouse.path, "update ledger.received_files set position = null")
    assert rows(warehouse.path, "select count(*) from marts.reconciliation where status = 'match'") == [(2,)]


@pytest.mark.slow
def test_files_are_read_afresh_once_their_layout_is_corrected(warehouse, folder):
    (file := folder / "day.txt").write_text("DP|1315|02-JUL-2024|0|-180|9|Z|100003\n")
    assert found(warehouse.reconcile(file)) == [("OAK", JULY[1], -189)]
    (folder / "extracts" / "rule_overrides.csv").write_text("parameter,value\nstatement_field_amount,5\n")
    warehouse.settle(folder / "extracts")
    assert warehouse.reconcile(file).counts["match"] == 1


@pytest.mark.slow
def test_an_option_on_a_known_folder_takes_nothing_from_its_other_files(warehouse, tmp_path):
    files, inbox = right_files(), tmp_path / "inbox"
    files["P", JULY[1]]["ASH", CAAC, JULY[1]] -= 1
    written(inbox, files, [JULY[1]], owner="Q")
    for day in JULY[1:3]:
        written(inbox, files, [day])
        result = warehouse.reconcile(inbox, participant="P", statement_date=day.replace(day=day.day + 2))
    result = warehouse.reconcile(inbox, participant="P", tolerance="0.05")
    assert [(item.resource_id, item.statement_date) for item in result.differences] == [("ASH", JULY[3])]
    assert rows(warehouse.path, "from marts.received_statements where replaced_by is not null") == []
    with pytest.raises(Refusal, match="name its file alone"):
        warehouse.reconcile(inbox, statement_date=JULY[1])

    table = tmp_path / "july.csv"
    table.write_text(
        "billing_period,participant_id,charge,amount\n2024-07,P,CAAP,39600\n2024-07,P,CAAC,-7920\n"
    )
    assert [note.code for note in warehouse.reconcile(table).notes] == ["replaced_statement"]
    assert found(warehouse.reconcile(inbox)) == []
    assert found(warehouse.reconcile(inbox / f"P-{JULY[1]}.txt")) == [("ASH", JULY[1], 1)]


@pytest.mark.slow
def test_a_missing_day_or_location_is_not_offered_for_dispute(warehouse, tmp_path):
    amounts = {("ASH", CAAC, JULY[2]): Decimal(-180), ("777", CAAC, JULY[2]): Decimal(-180)}
    printed = invoke(
        warehouse.path, "reconcile", write_file(tmp_path / "day.txt", amounts), "--dispute", "all", status=1
    )
    assert "Different: 4." in printed
    assert "DRAFT" not in printed


def test_one_file_can_be_read_by_itself(warehouse, tmp_path):
    with warehouse.connect() as connection:
        form = read_received(
            connection, write_file(tmp_path / "day.txt", {("ASH", CAAC, JULY[1]): Decimal(-180)})
        )
        read = connection.execute(
            "select source_file, source_line, amount, tax from temp.main.received"
        ).fetchall()
    assert (form, read) == ("statement_file", [("day.txt", 2, -180, Decimal("-23.40"))])


def test_a_missing_day_does_not_cancel_another_months_wrong_charge(warehouse, tmp_path):
    files, august = right_files(), date(2024, 8, 1)
    files["P", august]["ASH", CAAC, august] -= 180
    result = warehouse.reconcile(written(tmp_path, files, [day for day in JULY if day != JULY[2]] + [august]))
    assert set(found(result)) == {("ASH", august, 180), ("ASH", JULY[2], -180), ("ELM", JULY[2], -180)}


@pytest.mark.slow
def test_a_month_has_the_tolerance_of_its_last_call(warehouse, tmp_path):
    files = right_files()
    files["P", JULY[1]]["ASH", CAAC, JULY[1]] -= 5
    first, second = written(tmp_path, files, JULY[1:3])
    assert found(warehouse.reconcile(first, tolerance="5")) == []
    assert found(warehouse.reconcile(second)) == [("ASH", JULY[1], 5)]
    assert found(warehouse.reconcile(first, tolerance="5")) == []


@pytest.mark.slow
def test_a_file_added_to_a_folder_gives_what_the_whole_folder_would(warehouse, tmp_path):
    own, inbox, tables = right_files()["P", JULY[1]], tmp_path / "inbox", tmp_path / "tables"
    write_file(inbox / "0702_final.txt", own | {("ASH", CAAC, JULY[1]): Decimal(-200)})
    warehouse.reconcile(inbox)
    write_file(inbox / "0702_preliminary.txt", own)
    assert found(warehouse.reconcile(inbox)) == [("ASH", JULY[1], 20)]

    # May has 22 business days, and June 20.
    for name, lines in (
        ("a", "2024-05,OAK,CAAP,19800\n"),
        ("b", "2024-05,OAK,CAAC,-1980\n2024-06,OAK,CAAC,-2700\n"),
        ("c", "2024-06,OAK,CAAP,18000\n"),
    ):
        write_files(tables, {f"{name}.csv": f"billing_period,resource_id,charge,amount\n{lines}"})
        result = warehouse.reconcile(tables)
    assert result.counts == {"match": 4}
