"""The price reports of the renewed market."""

import pytest

LFDA = "Date,Hour,Status,LFDC Rate ($/MWh)\n"


def document(doc_id, body, created="2026-07-14T12:31:16"):
    return (
        f'<?xml version="1.0"?>\n<Document docID="{doc_id}" xmlns="http://www.ieso.ca/schema">\n'
        f"<DocHeader><CreatedAt>{created}</CreatedAt></DocHeader>\n"
        f"<DocBody><DeliveryDate>2026-07-15</DeliveryDate>\n{body}</DocBody></Document>\n"
    )


def day_ahead(prices, doc_id="DAHourlyOntarioZonalPrice", **options):
    hours = "".join(
        f"<HourlyPriceComponents><PricingHour>{hour}</PricingHour><ZonalPrice>{price}</ZonalPrice>"
        "<LossPriceCapped>9</LossPriceCapped></HourlyPriceComponents>\n"
        for hour, price in prices.items()
    )
    return document(doc_id, hours, **options)


def real_time(prices):
    intervals = "".join(
        f"<ZonalPrice><Interval>{interval}</Interval><LmpCap>{price}</LmpCap></ZonalPrice>\n"
        for interval, price in enumerate(prices, 1)
    )
    mean = "<AveragePrice><LmpCap>99</LmpCap></AveragePrice>"
    return document("RealtimeOntarioZonalPrice", f"<DeliveryHour>17</DeliveryHour>{intervals}{mean}")


def notes(folder):
    return folder.lines("load_findings", "severity, message")


def test_each_report_feeds_its_extract(folder):
    folder.load(
        {
            "PUB_DAHourlyOntarioZonalPrice_20260715.xml": day_ahead(dict.fromkeys(range(1, 25), "-3.1")),
            "PUB_HourlyLFDA_2026.csv": LFDA + "2026-07-15,1,Final,-0.15\n2026-07-15,2,Preliminary,2\n",
            "PUB_RealtimeOntarioZonalPrice_2026071517_v12.xml": real_time(range(12)),
        }
    )
    assert folder.lines("day_ahead_zonal_prices") == [f"2026-07-15,{hour},-3.10" for hour in range(1, 25)]
    assert folder.lines("day_ahead_zonal_prices", "source_line", "hour_ending = 2") == ["6"]
    assert folder.lines("lfda_rates") == ["2026-07-15,1,-0.15,False", "2026-07-15,2,2.00,True"]
    assert folder.lines("real_time_zonal_prices") == [f"2026-07-15,17,{n + 1},{n}.00" for n in range(12)]
    assert notes(folder) == []


def test_a_gap_is_a_note_that_names_its_hour_and_no_price_of_0(folder):
    prices = dict.fromkeys([2, 3, *range(7, 24)], 30) | {9: ""}
    folder.load(
        {
            "PUB_DAHourlyOntarioZonalPrice.xml": day_ahead(prices),
            "PUB_HourlyLFDA.csv": LFDA
            + "2026-07-15,23,Final,1\n2026-07-15,24,Final,\n2026-07-16,1,Final,1\n",
            "PUB_RealtimeOntarioZonalPrice.xml": real_time([30, 31, *[""] * 10]),
        }
    )
    assert len(folder.lines("day_ahead_zonal_prices")) == 18
    assert len(folder.lines("real_time_zonal_prices")) == 2
    assert notes(folder) == [
        "info,The report has no LFDA for hour 24 of 2026-07-15.",
        "info,The report has no price for hour 1 of 2026-07-15, hour 4 of 2026-07-15 to hour 6 of 2026-07-15, "
        "hour 9 of 2026-07-15, hour 24 of 2026-07-15.",
        "info,The report has prices for only 2 of the 12 intervals of hour 17 of 2026-07-15.",
    ]


def test_the_users_row_wins_and_then_the_later_report(folder):
    folder.load(
        {
            "a/PUB_DAHourlyOntarioZonalPrice.xml": day_ahead({1: 2, 2: 2}, created="2026-07-14T15:00:00"),
            "b/PUB_DAHourlyOntarioZonalPrice.xml": day_ahead({1: 1, 2: 1, 3: 1}),
            "day_ahead_zonal_prices.csv": "date,hour,price\n2026-07-15,1,3\n",
            "PUB_HourlyLFDA.csv": LFDA + "2026-07-15,1,Final,1\n",
            "lfda_rates.csv": "date,hour,lfda\n2026-07-15,1,5\n",
        }
    )
    assert folder.lines("day_ahead_zonal_prices", "hour_ending, price") == ["1,3.00", "2,2.00", "3,1.00"]
    assert folder.lines("lfda_rates", "rate") == ["5.00"]


@pytest.mark.parametrize(
    ("name", "content", "code", "words"),
    [
        (
            "PUB_RealtimeOntarioZonalPrice_2025071517.xml",
            document("RealtimeOntarioZonalPrice", "<Prices><Interval1>30</Interval1></Prices>"),
            "earlier_layout",
            "5 March 2026",
        ),
        (
            "PUB_DAHourlyOntarioZonalPrice.xml",
            day_ahead({1: 30}, doc_id="PredispHourlyOntarioZonalPrice"),
            "wrong_report",
            "PredispHourlyOntarioZonalPrice",
        ),
        ("PUB_DAHourlyOntarioZonalPrice.xml", day_ahead({1: "n/a"}), "not_a_number", "column ZonalPrice"),
        ("PUB_DAHourlyOntarioZonalPrice.xml", "<Error>Denied</Error>", "not_a_table", "no day-ahead"),
        ("PUB_RealtimeOntarioZonalPrice.xml", real_time([30] * 12)[:-60], "unreadable_file", "cut short"),
        ("PUB_HourlyLFDA.csv", "Date,Hour,Status\n2026-07-15,1,Final\n", "missing_column", "LFDC Rate"),
    ],
)
def test_what_is_not_the_report_is_refused_with_its_cause(folder, name, content, code, words):
    [problem] = folder.refusal({name: content}).problems
    assert (problem.code, problem.file) == (code, name)
    assert words in str(problem)


def test_another_report_is_a_note_but_a_needed_one_in_another_form_is_a_warning(folder):
    folder.load(
        {
            "PUB_PredispHourlyOntarioZonalPrice_20260715.xml": "<a/>",
            "PUB_Adequacy3.html": "<html/>",
            "PUB_HourlyLFDA_2026.pdf": "%PDF",
            "holidays.csv": "date\n2026-07-01\n",
        }
    )
    assert folder.lines("load_findings", "source_file, severity, code") == [
        "PUB_Adequacy3.html,info,unneeded_report",
        "PUB_HourlyLFDA_2026.pdf,warning,unused_file",
        "PUB_PredispHourlyOntarioZonalPrice_20260715.xml,info,unneeded_report",
    ]


def test_a_copy_with_no_version_wins_if_it_is_the_later(folder):
    day = "PUB_DAHourlyOntarioZonalPrice_20260715"
    rates = [f"2026-07-15,{hour},Final," for hour in (1, 2)]
    folder.load(
        {
            f"{day}.xml": day_ahead({1: 2}, created="2026-07-14T15:00:00"),
            f"{day}_v1.xml": day_ahead({1: 1}),
            "PUB_HourlyLFDA_2026.csv": f"{LFDA}{rates[0]}2\n{rates[1]}2\n",
            "PUB_HourlyLFDA_2026_v20.csv": f"{LFDA}{rates[0]}1\n",
            "PUB_HourlyLFDA_2027.csv": LFDA,
        }
    )
    assert folder.lines("day_ahead_zonal_prices", "price") == ["2.00"]
    assert folder.lines("lfda_rates", "rate") == ["2.00", "2.00"]

    # A user's corrected copy keeps the report's own time.
    folder.load({f"{day}_v2.xml": day_ahead({1: 3}, created="2026-07-14T15:00:00")})
    assert folder.lines("day_ahead_zonal_prices", "price") == ["3.00"]


@pytest.mark.parametrize(
    ("end", "is_preliminary"), [("1", True), ("12.5", True), ("12.55", False), ("1\n", False)]
)
def test_a_last_rate_that_may_be_cut_is_not_final(folder, end, is_preliminary):
    folder.load({"PUB_HourlyLFDA.csv": f"{LFDA}2026-07-15,1,Final,3\n2026-07-15,2,Final,{end}"})
    assert folder.rows("select is_preliminary from raw.lfda_rates order by hour_ending") == [
        (False,),
        (is_preliminary,),
    ]
