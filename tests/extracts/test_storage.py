"""Readings are kept under labels, and `raw.meter_readings` shows them as they were given."""

HEADER = "meter_id,trading_date,hour_ending,interval,kwh,quality\n"
WITH_PLACE = "meter_id, trading_date, kwh, quality, source_file, source_line"


def file_of(*rows):
    return HEADER + "".join(
        f"{meter},2024-07-{day},1,,{kwh},{quality}\n" for meter, day, kwh, quality in rows
    )


def test_each_row_has_its_own_texts_and_a_files_go_with_it(folder):
    folder.load(
        {
            "meter_readings_a.csv": file_of(
                ("A", 15, 1, ""), ("O'B", 15, 2, "estimated"), ("A", 16, 3, "estimated")
            ),
            "meter_readings_b's.csv": file_of(("A", 17, 4, "")),
            "meter_readings_empty.csv": HEADER,
        }
    )
    assert folder.lines("meter_readings", WITH_PLACE) == [
        "A,2024-07-15,1.000,actual,meter_readings_a.csv,2",
        "A,2024-07-16,3.000,estimated,meter_readings_a.csv,4",
        "A,2024-07-17,4.000,actual,meter_readings_b's.csv,2",
        "O'B,2024-07-15,2.000,estimated,meter_readings_a.csv,3",
    ]
    folder.load({"meter_readings_a.csv": file_of(("C", 15, 5, ""), ("D", 15, 6, ""))})
    assert folder.files_read == ["meter_readings_a.csv"]
    assert folder.lines("meter_readings", "meter_id, kwh") == ["A,4.000", "C,5.000", "D,6.000"]
    assert folder.lines("meter_readings_labels", "meter_id") == ["A", "C", "D"]


def test_a_table_of_an_earlier_release_gives_way_to_the_view(folder):
    folder.load({"meter_readings.csv": file_of(("A", 15, 1, ""))})
    folder.connection.execute(
        """create table raw.earlier as from raw.meter_readings; drop view raw.meter_readings;
        drop table raw.meter_readings_rows; drop table raw.meter_readings_labels;
        alter table raw.earlier rename to meter_readings; update raw.meter_readings set kwh = 9"""
    )
    assert folder.load().lines("meter_readings", "meter_id, kwh") == ["A,1.000"]


def test_a_new_file_meets_the_rows_at_either_end_of_its_meters_and_days(folder):
    earlier = [(meter, day, 1, "estimated") for meter in "ABCD" for day in (14, 15, 16, 17)]
    folder.load({"meter_readings_a.csv": file_of(*earlier)})
    folder.load({"meter_readings_b.csv": file_of(("B", 16, 2, ""), ("C", 15, 3, ""))})
    assert folder.rows("select count(*), sum(kwh) from raw.meter_readings") == [(16, 14 + 2 + 3)]
    assert folder.codes({"meter_readings_c.csv": file_of(("C", 15, 4, ""))}) == {
        "meter_readings_c.csv": "conflicting_rows"
    }
