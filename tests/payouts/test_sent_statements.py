"""What customers are sent. At $90 a MW-day, 10 MW earns $19,800 in May's 22 business days and $18,000 in June's 20.

In a test of one hour, the sites F, S and D cut 3, 7 and 0 MW of their usual 10, which earns $2,500. May is issued.
Then D's share is corrected from all to a twentieth, and a customer and a site are renamed.
"""

import lzma
import re
import shutil
import zipfile
from datetime import datetime

import pytest
from openpyxl import load_workbook

from capsettle import Warehouse
from tests.results.outputs import pdf_pages, text_of
from tests.support.commands import ROOT, invoke
from tests.support.tables import values_of
from tests.support.warehouses import write_files

TERMS = (
    "meter_id,first_date,customer_id,site_name,nominated_mw,revenue_share,rate_per_mw_day,rate_per_mwh,tier_schedule,"
    """holdback_share
METER_F,2024-05-01,FIXED,Furnace hall,4,,50,100,STEPS,0.1
METER_S,2024-05-01,SHARER,=Silo,5,0.8,,,,
METER_D,2024-05-01,DEBTOR,Depot,1,1,,,,
GEN,2024-05-01,FIXED,Turbine,10,0.25,,,,
"""
)
CUSTOMERS = "customer_id,name,charges_hst\nFIXED,Fjörd Foundry,true\nSHARER,北京电力,false\n"
USE_IN_TEST = {"METER_F": 7000, "METER_S": 3000, "METER_D": 10000}
MARKET = {
    "resources.csv": "resource_id,participant_id,zone,resource_type\nDR,AGG,West,hdr_ci\nGEN,RIVAL,West,generation\n",
    "obligations.csv": "obligation_period,resource_id,cleared_ucap_mw,price\n"
    "2024-summer,DR,10,90\n2024-summer,GEN,10,90\n",
    "standing_offers.csv": "delivery_point,first_date,last_date,first_hour,last_hour,quantity_mw,price\n"
    "DR,2024-05-01,2024-10-31,1,24,10,500\nGEN,2024-05-01,2024-10-31,1,24,10,50\n",
    "standby_notices.csv": "resource_id,trading_date\nDR,2024-05-29\n",
    "activations.csv": "resource_id,trading_date,first_hour,last_hour,kind\nDR,2024-05-29,17,17,dispatch_test\n",
    "dispatch_schedules.csv": "delivery_point,trading_date,hour_ending,mw\nDR,2024-05-29,17,0\n",
    "contributors.csv": "meter_id,first_date,resource_id\n"
    + "".join(f"{meter},2024-03-01,DR\n" for meter in USE_IN_TEST),
    "meter_readings.csv": "meter_id,trading_date,hour_ending,kwh\n"
    + "".join(
        f"{meter},{day},{hour},{use if (str(day), hour) == ('2024-05-29', 17) else 10000}\n"
        for meter, use in USE_IN_TEST.items()
        for day in values_of("2024-03-01..2024-06-30")
        for hour in range(1, 25)
    ),
    "contributor_terms.csv": TERMS,
    "performance_tiers.csv": "tier_schedule,from_ratio,factor\nSTEPS,0.7,0.8\nSTEPS,0.9,1\n",
    "customers.csv": CUSTOMERS,
}
# What would tell of each customer: its names, and amounts that are its alone.
MARKS = {
    "FIXED": r"FIXED|Foundry|Furnace|Forge|Turbine|METER_F|STEPS|3,?520|3,?820",
    "SHARER": r"SHARER|北京|Silo|METER_S|7,?920|9,?320|1,?750",
    "DEBTOR": r"DEBTOR|Depot|METER_D|1,?881|1,?791",
}


@pytest.fixture(scope="module")
def warehouse(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sent")
    warehouse, extracts = folder / "warehouse.duckdb", write_files(folder / "extracts", MARKET)
    invoke(warehouse, "run", extracts, "--through", "2024-06")
    invoke(warehouse, "issue", "2024-05")
    Warehouse(warehouse).export(folder / "as-issued", "pdf", customers=True, period="2024-05")
    corrected = {
        "contributor_terms.csv": TERMS.replace("Depot,1,1", "Depot,1,0.05").replace("Furnace", "Forge"),
        "customers.csv": CUSTOMERS.replace("Fjörd", "New"),
    }
    invoke(warehouse, "run", write_files(extracts, corrected), "--through", "2024-06")
    return warehouse


@pytest.fixture(scope="module")
def sent(warehouse):
    for kind in ("pdf", "xlsx"):
        Warehouse(warehouse).export(warehouse.parent / "sent", kind, customers=True, participant="AGG")
    return warehouse.parent / "sent"


@pytest.mark.parametrize(
    ("customer", "page", "said"),
    [
        ("FIXED", 0, "Payout statement, May 2024 Issued on"),
        ("FIXED", 0, "Fjörd Foundry Customer FIXED AGG"),
        # 3 MW of 4 reaches the tier of 0.8, so 4 × 50 × 22 × 0.8. And 3 MWh × 100.
        (
            "FIXED",
            0,
            "75% of its MW in the season so far. The site's holdback is 10%. 4.000 $50.00/MW-day 22 0.80 $3,520.00",
        ),
        ("FIXED", 0, "The site cut 3.000 MWh. $100.00/MWh $300.00"),
        ("FIXED", 0, "Dispatch test May 29, 2024 16:00–17:00 10.000 7.000 3.000 4.000 75.00%"),
        # A tenth of 3,820 is kept, and 13% is added to the rest.
        ("FIXED", 0, "−$382.00 Payable before tax $3,438.00 HST at 13% $446.94 Total to pay you $3,884.94"),
        # June's 4 × 50 × 20 × 0.8 adds 320.
        ("FIXED", 1, "In all, $702.00 is now held back. It is released in the statement for October 2024."),
        ("FIXED", 1, "Payout statement, June 2024 DRAFT: not issued"),
        ("SHARER", 0, "The site's part is $9,900.00. 5.000 80% share 31 $7,920.00"),
        ("SHARER", 0, "The site's part is $1,750.00. 5.000 80% share 31 $1,400.00"),
        ("SHARER", 0, "HST (not charged) $0.00 Total to pay you $9,320.00"),
        ("DEBTOR", 0, "Total to pay you $1,980.00"),
        ("DEBTOR", 1, "Payment for being available May 2024 $1,980.00 $99.00 −$1,881.00"),
        # June earns a twentieth of 1,800.
        ("DEBTOR", 1, "Earned this month $90.00 Adjustments to earlier months −$1,881.00"),
        ("DEBTOR", 1, "Balance carried forward −$1,791.00 Payable before tax $0.00"),
        ("DEBTOR", 1, "This is not a bill. Your balance is $1,791.00 below zero"),
    ],
)
def test_what_a_pdf_says(sent, customer, page, said):
    assert said in pdf_pages(sent / f"payouts_{customer}.pdf")[page]


def test_only_an_unissued_month_is_a_draft_and_no_code_is_shown(sent):
    may, june = pdf_pages(sent / "payouts_FIXED.pdf")
    assert ("draft" in may.lower(), "draft" in june.lower()) == (False, True)
    assert [each.charge for each in Warehouse.charges() if each.charge in may + june] == []


def test_an_issued_month_is_the_same_file_whatever_has_changed(warehouse, tmp_path):
    said = invoke(warehouse, "export", tmp_path, "--customers", "--format", "pdf", "--period", "2024-05")
    issued = {path.name: path.read_bytes() for path in (warehouse.parent / "as-issued").iterdir()}
    assert sorted(issued) == [f"payouts_{name}.pdf" for name in sorted(MARKS)]
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == issued
    assert "The corrections are in the statements for 2024-06" in said


def everything_in(path):
    """With a PDF's XMP, and every part of a workbook that is not a cell or its style."""
    if path.suffix == ".pdf":
        [about] = re.findall(rb"(?s)<x:xmpmeta.*</x:xmpmeta>", path.read_bytes())
        return text_of(path) + re.sub(r"<xmpMM:\w+ID>[^<]*", "", about.decode())
    with zipfile.ZipFile(path) as book:
        parts = [name for name in book.namelist() if re.match(r"docProps|xl/(workbook|shared)", name)]
        return text_of(path) + "".join(book.read(name).decode() for name in parts)


@pytest.mark.parametrize("kind", ["pdf", "xlsx"])
@pytest.mark.parametrize("customer", MARKS)
def test_a_file_tells_of_its_own_customer_alone(sent, customer, kind):
    text = everything_in(sent / f"payouts_{customer}.{kind}")
    assert [name for name, marks in MARKS.items() if re.search(marks, text)] == [customer]
    assert re.findall(r"RIVAL|19,?800|18,?000|2,?500|22,?300", text) == []


def test_a_customer_of_two_aggregators_has_a_statement_from_each(warehouse, tmp_path):
    said = invoke(warehouse, "export", tmp_path, "--customers", "--format", "pdf", "--period", "2024-summer")
    assert "more than one aggregator: FIXED. To send only one's, add --participant." in said
    assert re.search(r"payouts_FIXED.pdf +4\n", said)
    pages = pdf_pages(tmp_path / "payouts_FIXED.pdf")
    assert [re.search(r"(\w+) Total to pay you \$([\d,.]+)", page).groups() for page in pages] == [
        ("AGG", "3,884.94"),
        ("AGG", "3,254.40"),  # 3,200 × 0.9 × 1.13
        ("RIVAL", "5,593.50"),  # 19,800 × 0.25 × 1.13
        ("RIVAL", "5,085.00"),  # 18,000 × 0.25 × 1.13
    ]


def test_a_workbook_says_the_same_in_numbers(sent):
    book = load_workbook(sent / "payouts_FIXED.xlsx")
    assert [amount for label, amount in book["Statement"].values if label == "Total to pay you"] == [
        3884.94,
        3254.4,
    ]
    site = ("May 2024", "Furnace hall", "METER_F")
    assert list(book["Sites"].values)[4][:9] == (*site, "Payment for being available", 4, 50, 22, 0.8, 3520)
    assert list(book["Events"].values)[4][:11] == (
        *site,
        "Dispatch test",
        datetime(2024, 5, 29),
        "16:00–17:00",
        10,
        7,
        3,
        4,
        0.75,
    )
    assert list(load_workbook(sent / "payouts_DEBTOR.xlsx")["Adjustments"].values)[4][4:8] == (
        *("May 2024", 1980, 99, -1881),
    )


def test_a_program_finds_the_payouts_where_they_were(sent):
    book = load_workbook(sent / "payouts_DEBTOR.xlsx")
    assert book.active.title == book.sheetnames[0] == "Payouts"
    header = "customer_id billing_period status meter_id resource_id charge description amount"
    assert list(book.active.values)[3:] == [
        (*header.split(), "previous_amount", "adjustment"),
        (
            "DEBTOR",
            "2024-05",
            "not yet issued",
            "METER_D",
            "DR",
            "CAAP",
            "Availability payment",
            99,
            1980,
            -1881,
        ),
        ("DEBTOR", "2024-06", "not yet issued", "METER_D", "DR", "CAAP", "Availability payment", 90, 0, 90),
    ]


@pytest.mark.parametrize("others", [[], ["--journal"], ["--table", "findings"], ["--auction-reports"]])
def test_only_customers_statements_are_pdfs(warehouse, tmp_path, others):
    assert "Use --customers" in invoke(warehouse, "export", tmp_path, "--format", "pdf", *others, status=2)
    assert list(tmp_path.iterdir()) == []


def test_an_earlier_releases_warehouse_gives_its_payouts_and_asks_for_a_run(tmp_path):
    released = tmp_path / "warehouse.duckdb"
    released.write_bytes(lzma.decompress((ROOT / "tests/statements/format-2/warehouse.xz").read_bytes()))
    export = ["export", tmp_path / "out", "--customers", "--format"]
    assert "Use `capsettle run` again." in invoke(released, *export, "pdf", status=2)
    assert "only the sheet Payouts" in invoke(released, *export, "xlsx")
    assert {tuple(load_workbook(path).sheetnames) for path in (tmp_path / "out").iterdir()} == {("Payouts",)}


@pytest.mark.slow
@pytest.mark.lengthy
def test_a_month_that_a_release_issued_is_corrected_in_one_that_is_not_yet_settled(tmp_path):
    shutil.copytree(ROOT / "tests/statements/format-2", tmp_path, dirs_exist_ok=True)
    released, terms = tmp_path / "warehouse.duckdb", tmp_path / "extracts" / "contributor_terms.csv"
    released.write_bytes(lzma.decompress((tmp_path / "warehouse.xz").read_bytes()))
    terms.write_text(terms.read_text().replace(",0.8", ",0.9"))
    invoke(released, "run", terms.parent, "--through", "2024-05")

    def statement(month):
        Warehouse(released).export(tmp_path / month, "pdf", customers=True, period=month)
        return text_of(tmp_path / month)

    # May was issued for less than its extracts now give, which is 12 MW × $100 × 22 days × 0.9.
    may, june = statement("2024-05"), statement("2024-06")
    assert "Total to pay you $17,600.00 Only the amounts of this month are on record" in may
    assert "own earnings are not yet known" in june
    assert "May 2024 $17,600.00 $23,760.00 $6,160.00" in june
