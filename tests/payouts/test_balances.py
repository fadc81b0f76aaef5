"""A customer's balance through issues and restatements. ANN has all of GEN, whose 10 MW earn $900 a business day."""

import lzma
import shutil
from decimal import Decimal
from pathlib import Path

import pytest

from capsettle import NotIssued, Refusal, Warehouse, render
from capsettle.ledger import copy_folder
from capsettle.warehouse import connect
from tests.payouts.books import assert_balances_close
from tests.support.commands import invoke, rows, tamper
from tests.support.warehouses import TINY_MARKET, write_files

STORED = Path(__file__).parents[1] / "statements"
TERMS = (
    "meter_id,first_date,customer_id,nominated_mw,revenue_share,holdback_share\nGEN,2024-05-01,ANN,10,{},{}\n"
)
CUSTOMERS = "customer_id,name,charges_hst\nANN,{},{}\n"
# Half of 22, 20 and 22 days.
MAY, JUNE, JULY = 9900, 9000, 9900


class Books:
    def __init__(self, folder):
        self.folder, self.path = folder, folder / "warehouse.duckdb"
        self.warehouse = Warehouse(self.path)

    def run(self, through="2024-07", **files):
        write_files(self.folder / "extracts", {f"{name}.csv": text for name, text in files.items()})
        self.warehouse.run(self.folder / "extracts", through=through)

    def issue(self, *months):
        return [self.warehouse.issue(month, accept_warnings=True) for month in months]

    def balances(self, columns, where="true"):
        query = f"select {columns} from marts.customer_balances where {where} order by billing_period, participant_id"
        return rows(self.path, query)

    def assert_closes(self):
        with connect(self.path, read_only=True) as connection:
            assert_balances_close(connection)


@pytest.fixture(scope="module")
def restated_folder(tmp_path_factory):
    """May is issued on a half share with 10% held back. Then every term, the name and the rate of HST change."""
    books = Books(tmp_path_factory.mktemp("balances"))
    write_files(books.folder / "extracts", TINY_MARKET)
    books.run(contributor_terms=TERMS.format(0.5, 0.1), customers=CUSTOMERS.format("Ann", "yes"))
    books.issue("2024-05")
    books.run(
        contributor_terms=TERMS.format(0.6, 0.2),
        customers=CUSTOMERS.format("Ann Ltd.", "yes"),
        rule_overrides="parameter,value\nhst_rate,0.15\n",
    )
    return books.folder


@pytest.fixture
def books(restated_folder, tmp_path):
    return Books(shutil.copytree(restated_folder, tmp_path / "books"))


def test_an_issued_month_keeps_its_row_and_the_next_takes_the_change(books):
    columns = "version, status, customer_name, earned, adjustments, held_back, payable, hst, still_held"
    assert books.balances(columns, "billing_period < '2024-07'") == [
        (1, "issued", "Ann", MAY, 0, 990, 8910, Decimal("1158.30"), 990),
        # 60% of 18,000, and a tenth more of May's 19,800.
        (None, "draft", "Ann Ltd.", 10800, 1980, 2160, 10620, 1593, 990 + 2160),
    ]
    assert rows(
        books.path, "select revenue_share, amount from marts.customer_site_lines order by billing_period"
    )[:2] == [
        (Decimal("0.5"), MAY),
        (Decimal("0.6"), 10800),
    ]
    adjustments = (
        "select billing_period, adjusted_period, previous_amount, amount from marts.customer_adjustments"
    )
    assert rows(books.path, adjustments) == [("2024-06", "2024-05", MAY, 11880)]
    books.assert_closes()


def test_an_issued_payout_is_explained_on_the_terms_that_it_had(books):
    [issued] = books.warehouse.explain_payouts("GEN", "2024-05", version=1)
    [today] = books.warehouse.explain_payouts("GEN", "2024-05")
    assert (issued.amount, today.amount) == (MAY, 11880)
    assert "share 0.5, holdback 0.1  (contributor_terms.csv line 2)" in render([issued])
    assert "19800.00 × 0.6" in render([today])


def test_diff_names_the_terms_and_says_what_moves_only_a_balance(books):
    found = books.warehouse.diff("2024-05")
    assert [(cause.causes, cause.amount) for cause in found.payouts] == [(("contributor_terms",), 1980)]
    assert [note.partition(" differs")[0] for note in found.notes] == [
        "The holdback of GEN",
        "The name or HST of ANN",
    ]


def test_the_journal_has_the_holdback_and_the_customers_tax(books):
    journal = (
        "select account, sum(debit - credit) from marts.journal_entries where kind = 'payout' group by all"
    )
    assert dict(rows(books.path, journal)) == {
        "customer_payouts": MAY,
        "holdbacks_payable": -990,
        "hst_recoverable": Decimal("1158.30"),
        "customers_payable": -8910 - Decimal("1158.30"),
    }


def test_a_renamed_customer_is_not_paid_again_unseen(books):
    books.run(contributor_terms=TERMS.format(0.5, 0.1).replace("ANN", "ANN_LTD"))
    with pytest.raises(NotIssued, match=rf"gave ANN \${MAY}.00 for meter GEN, which now has no terms"):
        books.warehouse.issue("2024-06")
    said = invoke(books.path, "issue", "2024-06", "--accept-warnings")
    # May again, and June less its holdback.
    assert f"Customers: {MAY + JUNE * 0.9:,.2f} to pay on 2 statements (2 with adjustments" in said


def test_a_run_through_an_earlier_month_adjusts_nothing(books):
    books.run(through="2024-05")
    assert books.balances("billing_period, earned, adjustments") == [("2024-05", MAY, 0)]


@pytest.mark.slow
@pytest.mark.lengthy
def test_a_change_is_paid_once_whichever_month_is_issued_first_and_the_journal_agrees(books):
    books.issue("2024-06", "2024-05", "2024-07")
    assert books.balances("version, adjustments") == [(1, 0), (1, 1980), (1, 0)]

    books.run(contributor_terms=TERMS.format(0.5, 0.2))
    # With every settled month issued, a tenth of all three is owed back in the month after.
    owed = -(MAY + JUNE + JULY) // 5
    assert books.balances("billing_period, status, adjustments, payable, carried_forward")[-1] == (
        *("2024-08", "not_settled", owed, 0, owed),
    )
    books.assert_closes()

    books.run(through="2024-10")
    books.issue("2024-05", "2024-06", "2024-07", "2024-10", "2024-08", "2024-09")
    books.assert_closes()
    [(to_pay, tax)] = rows(books.path, "select sum(total_to_pay), sum(hst) from marts.customer_balances")
    journal = (
        "select account, sum(debit - credit) from marts.journal_entries where kind = 'payout' group by all"
    )
    assert dict(rows(books.path, journal)) == {
        "customer_payouts": 450 * (22 + 20 + 22 + 21 + 19 + 22),
        "holdbacks_payable": 0,
        "hst_recoverable": tax,
        "customers_payable": -to_pay,
    }


@pytest.mark.slow
@pytest.mark.lengthy
def test_a_holdback_that_changes_behind_an_issued_release_is_made_good_in_the_next_month(books):
    books.run(through="2024-10")
    books.issue("2024-10")
    books.run(through="2024-10", contributor_terms=TERMS.format(0.6, 0.3))
    # A tenth more of 60% of June to September.
    more = 54 * (20 + 22 + 21 + 19)
    assert books.balances("billing_period, released, payable, still_held")[-1] == ("2024-11", more, more, 0)
    books.assert_closes()


@pytest.mark.slow
@pytest.mark.lengthy
def test_months_that_leave_the_extracts_are_not_taken_back(books):
    books.issue("2024-07")
    before = books.balances("*", "version = 1")
    winter = {name[:-4]: text for name, text in TINY_MARKET.items()}
    for old, new in (("summer", "winter"), ("05-01", "11-01"), ("10-31", "11-30"), ("05-31", "11-29")):
        winter = {name: text.replace(old, new) for name, text in winter.items()}
    books.run(through="2024-11", **winter)

    assert books.balances("*", "version = 1") == before
    # What July's statement showed as held is still owed: May's, and a fifth of June's and July's.
    columns = "billing_period, brought_forward, adjustments, released"
    assert books.balances(columns, "version is null") == [
        *((month, 0, 0, 0) for month in ("2024-08", "2024-09")),
        ("2024-10", 0, 0, 990 + (10800 + 11880) // 5),
        ("2024-11", 0, 0, 0),
    ]


@pytest.mark.slow
def test_a_resource_that_changes_hands_is_taken_back_from_one_balance_and_paid_in_another(books):
    books.run(resources=TINY_MARKET["resources.csv"].replace("OWNER", "BUYER"))
    columns = "participant_id, earned, adjustments, carried_forward, still_held"
    assert books.balances(columns, "billing_period = '2024-06'") == [
        ("BUYER", 10800, 11880, 0, 2160),
        ("OWNER", 0, -MAY, -MAY, 990),
    ]
    books.assert_closes()


@pytest.mark.slow
def test_a_month_is_held_back_by_the_warnings_of_one_whose_change_it_would_pay(books):
    offers = TINY_MARKET["standing_offers.csv"].replace("05-01", "06-01")
    books.run(
        standing_offers=offers, energy_offers=TINY_MARKET["energy_offers.csv"].replace("05-31", "06-28")
    )
    with pytest.raises(NotIssued, match="2024-05"):
        books.warehouse.issue("2024-06")
    assert books.warehouse.issue("2024-07")


@pytest.mark.slow
@pytest.mark.lengthy
@pytest.mark.parametrize("lost", ["2024-05", "2024-06"])
def test_a_lost_month_is_not_paid_again(books, lost):
    books.issue("2024-06")
    books.path.unlink()
    shutil.rmtree(*copy_folder(books.path).glob(f"statement-{lost}-*"))
    invoke(books.path, "restore", "--partial")
    books.run()

    assert books.balances("status, version, earned", f"billing_period = '{lost}'") == [
        ("reconstructed", 1, MAY if lost == "2024-05" else 10800)
    ]
    books.assert_closes()
    if lost == "2024-06":
        # June's statement alone knew that it had paid May's change.
        with pytest.raises(NotIssued, match="may already have been paid with 2024-06"):
            books.warehouse.issue("2024-07")
    else:
        assert books.balances("adjustments, still_held", "version is null") == [(0, 990 + 2160 + 2376)]


def upgraded(tmp_path, format_number):
    books = Books(shutil.copytree(STORED / f"format-{format_number}", tmp_path / "old"))
    if format_number == 1:
        books.warehouse.restore()
    else:
        books.path.write_bytes(lzma.decompress((books.folder / "warehouse.xz").read_bytes()))
    return books


def test_format_2_earned_its_first_version_with_no_holdback_or_tax(tmp_path):
    books = upgraded(tmp_path, 2)
    with pytest.raises(Refusal, match="Use `capsettle run` again"):
        books.warehouse.explain_payouts("SITE", "2024-05")
    terms = TERMS.format(0.8, 0.1).replace("GEN", "SITE").replace("ANN", "CUSTOMER")
    books.run("2024-05", contributor_terms=terms, customers="customer_id,name,charges_hst\nCUSTOMER,C,true\n")

    # 80% of 10 MW, and then of 2 more, for 22 days at $100.
    assert books.balances("status, version, earned, adjustments, held_back, payable, hst") == [
        ("reconstructed", 1, 17600, 0, 0, 17600, 0),
        ("not_settled", None, 0, 3520, 0, 3520, Decimal("457.60")),
    ]
    books.assert_closes()
    with pytest.raises(Refusal, match="explained no payouts"):
        books.warehouse.explain_payouts("SITE", "2024-05", version=2)


@pytest.mark.slow
def test_format_1_is_taken_to_have_paid_todays_figure_which_the_next_issue_freezes(tmp_path):
    books = upgraded(tmp_path, 1)
    write_files(books.folder / "extracts", TINY_MARKET)
    books.run(contributor_terms=TERMS.format(0.5, 0.1))
    may = books.balances("*", "billing_period = '2024-05'")
    assert books.balances("status, earned, adjustments, held_back")[:2] == [
        ("reconstructed", MAY, 0, 0),
        ("draft", JUNE, 0, 900),
    ]

    books.issue("2024-06")
    books.run(contributor_terms=TERMS.format(0.6, 0.1))
    assert books.balances("*", "billing_period = '2024-05'") == may
    assert books.balances("adjustments")[-1] == ((MAY + JUNE) // 5,)
    books.assert_closes()


@pytest.mark.slow
def test_an_earlier_releases_restatement_falls_to_the_month_that_it_issued_next(books):
    books.issue("2024-05", "2024-06")
    # As format 2 would have left these three versions.
    tamper(books.path, "delete from ledger.statement_closings")
    tamper(books.path, "delete from ledger.statement_adjustments")
    tamper(books.path, "delete from ledger.statement_parameters where parameter = 'hst_rate'")
    assert books.balances("status, earned, adjustments, held_back") == [
        ("reconstructed", MAY, 0, 0),
        ("reconstructed", 10800, 1980, 0),
        ("draft", 11880, 0, 2376),
    ]
    assert rows(books.path, "select previous_amount, amount from marts.customer_adjustments") == [
        (MAY, 11880)
    ]
    books.assert_closes()
