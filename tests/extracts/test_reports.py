"""The IESO's public reports."""

from tests.extracts.folders import generator_report, price_report, report

DEMAND = "Date,Hour,Market Demand,Ontario Demand"
TWO_DAYS = [f"2024-01-0{day},{hour},19000,17000" for day in (1, 2) for hour in range(1, 25)]
GENERATORS = [
    (day, name, kind, [1] * 24)
    for day in ("2024-07-30", "2024-07-31")
    for name in "ABCDEFGHIJ"
    for kind in ("Capability", "Output")
]


def test_each_report_feeds_its_extracts(folder):
    generators = [
        ("2024-07-31", "ALDER-G1", "Capability", [11, " ", 0]),
        ("2024-07-31", "ALDER-G1", "Output", [3]),
        ("2024-07-31", "BREEZE", "Available Capacity", [60]),
        ("2024-07-31", "BREEZE", "Forecast", [50]),
    ]
    prices = {("Ontario", "Energy"): [0, -0.02], ("Ontario", "10S"): [9], ("New York", "Energy"): [30]}
    folder.load(
        {
            "a/PUB_Demand_2024.csv": report(DEMAND, ["2024-07-15,1,19000,17000"]),
            "PUB_DemandZonal_2024.csv": "another report",
            "PUB_PriceHOEPPredispOR_2024.csv": report(
                "Date,Hour,HOEP,OR 30 Min", ['2024-07-15,1,"1,234.56",']
            ),
            "PUB_GenOutputCapabilityMonth_202407.csv": generator_report(generators),
            "PUB_RealtimeMktPrice_2024071509_v12.xml": price_report(prices),
        }
    )
    assert folder.lines("ontario_demand", "*") == ["2024-07-15,1,17000.000,a/PUB_Demand_2024.csv,5"]
    assert folder.lines("hourly_prices") == ["2024-07-15,1,1234.56,"]
    assert folder.lines("generator_capability") == [
        "ALDER-G1,2024-07-31,1,11.000",
        "ALDER-G1,2024-07-31,3,0.000",
    ]
    assert folder.lines("production_history", "mw, source_line") == ["3.000,6"]
    assert folder.lines("interval_prices") == [
        "NEW_YORK,2024-07-15,9,1,30.00",
        "ONTARIO,2024-07-15,9,1,0.00",
        "ONTARIO,2024-07-15,9,2,-0.02",
    ]
    assert folder.findings() == {
        ("unneeded_report", "PUB_DemandZonal_2024.csv"),
        ("missing_hours", "PUB_GenOutputCapabilityMonth_202407.csv"),
    }


def test_the_users_row_wins_and_then_the_later_report(folder):
    def demand(created, value, hours):
        return report(DEMAND, [f"2024-07-15,{hour},0,{value}" for hour in hours], created)

    folder.load(
        {
            "PUB_Demand.csv": demand("2024-07-17 08:00:00", 2, [2, 3]),
            "PUB_Demand_2024.csv": demand("2024-07-16 08:00:00", 1, [1, 2, 3]),
            "ontario_demand.csv": "date,hour,mw\n2024-07-15,3,3\n",
            "PUB_RealtimeMktPrice_2024071509.xml": price_report({("Ontario", "Energy"): [1, 2]}),
            "interval_prices.csv": "location,date,hour,price\nONTARIO,2024-07-15,9,5\n",
        }
    )
    assert folder.lines("ontario_demand", "hour_ending, mw") == ["1,1.000", "2,2.000", "3,3.000"]
    assert folder.lines("interval_prices") == ["ONTARIO,2024-07-15,9,,5.00"]


def test_columns_are_found_by_name(folder):
    folder.load({"PUB_Demand.csv": report("Ontario Demand,New,Hour,Date", ["17000,x,1,2024-07-15"])})
    assert folder.lines("ontario_demand") == ["2024-07-15,1,17000.000"]
    [problem] = folder.refusal(
        {"PUB_Demand.csv": report("Date,Hour,Market Demand", ["2024-07-15,1,1"])}
    ).problems
    assert (problem.code, problem.column) == ("missing_column", "Ontario Demand")


def test_an_hour_left_out_or_repeated(folder):
    folder.load({"PUB_Demand.csv": report(DEMAND, TWO_DAYS[:5] + TWO_DAYS[6:], "2024-01-03 08:00:00")})
    [note] = folder.lines("load_findings", "severity, code, message")
    assert note == "info,missing_hours,The report has no Ontario Demand for hour 6 of 2024-01-01."
    repeated = report(DEMAND, ["2024-01-01,1,19000,16000", *TWO_DAYS])
    assert folder.codes({"PUB_Demand.csv": repeated}) == {"PUB_Demand.csv": "conflicting_rows"}


def test_an_error_page_or_half_a_download_is_refused(folder):
    prices = price_report({("Ontario", "Energy"): [1, 2]})
    faults = {
        "PUB_Demand_1.csv": ("<html><body>503</body></html>", "not_a_table"),
        "PUB_Demand_2.csv": ("Service unavailable", "no_header"),
        "PUB_Demand_3.csv": (report(DEMAND, []), "report_cut_short"),
        "PUB_Demand_4.csv": (report(DEMAND, TWO_DAYS[:30])[:-3], "report_cut_short"),
        "PUB_Demand_5.csv": (report(DEMAND, TWO_DAYS[:30]), "report_cut_short"),
        "PUB_Demand_6.csv": (report(DEMAND, TWO_DAYS)[:-12], "report_cut_short, row_cut_short"),
        "PUB_GenOutputCapabilityMonth_1.csv": (generator_report(GENERATORS[:-1]), "report_cut_short"),
        "PUB_GenOutputCapabilityMonth_2.csv": (
            generator_report(GENERATORS)[:-20],
            "report_cut_short, row_cut_short",
        ),
        "PUB_RealtimeMktPrice_1.xml": (prices[:-40], "unreadable_file"),
        "PUB_RealtimeMktPrice_2.xml": ("<!DOCTYPE html><html></html>", "not_a_table"),
        "PUB_RealtimeMktPrice_3.xml": ("<Error>Denied</Error>", "not_a_table"),
    }
    for name, (content, codes) in faults.items():
        assert folder.codes({name: content}) == {name: codes}
        folder.write({name: None})


def test_a_report_may_stop_where_its_publisher_had_got_to(folder):
    folder.load({"PUB_Demand.csv": report(DEMAND, TWO_DAYS[:30], "2024-01-02 07:30:00")})
    assert folder.findings() == set()
    folder.load({"PUB_Demand.csv": report(DEMAND, TWO_DAYS)})
    assert folder.findings() == {("report_ends_early", "PUB_Demand.csv")}
