"""A register's running totals are told from a load."""

import pytest

from tests.extracts.test_meters import BY_DAY, END, codes, mapped, series


@pytest.mark.parametrize(("first", "is_register"), [(481_200, True), (1, False)])
def test_a_register_is_told_from_a_rising_load(folder, first, is_register):
    times = " ".join(f"{hour:02}:00" for hour in range(24))
    folder.load(mapped(series("2024-07-15", times, range(first, first + 24 * 37, 37))))
    assert codes(folder, "warning") == ["register_readings"] * is_register


STEPS = [37 * n for n in range(72)]


RISING = {
    "steadily": ([481_200 + step for step in STEPS], True),
    "but for a dropout": ([(481_200 + step) * (step != 370) for step in STEPS], True),
    "and rolling over": ([(99_000 + step) % 100_000 for step in STEPS], True),
    "and replaced": ([50_000 + step for step in STEPS[:40]] + STEPS[:32], True),
    "on one day of three": ([50_000 + min(step, 800) for step in STEPS], True),
    "through a morning": ([400 + step for step in STEPS[:12]], False),
    "each day anew": ([100 + step % (37 * 24) for step in STEPS], False),
}


@pytest.mark.parametrize("is_mapped", [True, False])
@pytest.mark.parametrize(("values", "is_register"), RISING.values(), ids=RISING)
def test_a_register_is_found_in_any_layout(folder, values, is_register, is_mapped):
    content = "meter_id,trading_date,hour_ending,kwh\n" + "".join(
        f"M,2024-07-{15 + n // 24},{n % 24 + 1},{value}\n" for n, value in enumerate(values)
    )
    layout = (
        BY_DAY | END | {"date_column": "trading_date", "hour_column": "hour_ending", "value_column": "kwh"}
    )
    folder.load(mapped(content, **layout) if is_mapped else {"meter_readings.csv": content})
    assert codes(folder, "warning") == ["register_readings"] * is_register
