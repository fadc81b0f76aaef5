"""The two macros that all money goes through, against Python's fractions, on each engine."""

import math
import random
from collections import namedtuple
from decimal import Decimal, localcontext
from fractions import Fraction

import duckdb
import pytest

from capsettle.spark import Spark
from tests.support.macros import arithmetic_macros

Engine = namedtuple("Engine", "macros rows")


def half_away_from_zero(value, places):
    units = math.floor(abs(value) * 10**places + Fraction(1, 2))
    return Fraction(units if value >= 0 else -units, 10**places)


@pytest.fixture(
    scope="module",
    params=[
        "duckdb",
        pytest.param("spark", marks=pytest.mark.spark),
        pytest.param("spark tuned for little data", marks=pytest.mark.spark),
    ],
)
def engine(request, tmp_path_factory):
    """Spark compiles expressions for large data and interprets them for small, so both ways are tried."""
    if request.param == "duckdb":
        yield Engine(arithmetic_macros("duckdb"), lambda query: duckdb.connect().execute(query).fetchall())
        return
    from capsettle.spark.session import spark_session

    input_bytes = 2**26 if request.param == "spark" else 0
    with spark_session(Spark(), tmp_path_factory.mktemp("spark"), input_bytes=input_bytes) as session:
        yield Engine(arithmetic_macros("spark"), lambda query: list(map(tuple, session.sql(query).collect())))


def table_of(columns, rows):
    """A relation of the rows, each with its `position`."""
    values = ", ".join(
        f"({position}, " + ", ".join(f"'{value:f}'" for value in map(Decimal, row)) + ")"
        for position, row in enumerate(rows)
    )
    typed = ", ".join(f"cast({name} as {sql_type}) as {name}" for name, sql_type in columns.items())
    return f"(select position, {typed} from (values {values}) as given (position, {', '.join(columns)}))"


def divided(engine, pairs, places, numerator_places, denominator_places):
    given = table_of(
        {"n": f"decimal(38, {numerator_places})", "d": f"decimal(20, {denominator_places})"}, pairs
    )
    expression = engine.macros.divide_round("n", "d", places, denominator_places)
    return [row[0] for row in engine.rows(f"select {expression} from {given} order by position")]


@pytest.mark.parametrize(
    ("places", "numerator_places", "denominator_places"),
    [(2, 5, 0), (2, 25, 0), (2, 8, 3), (3, 16, 6), (6, 12, 3)],
)
def test_exact_ties_and_their_neighbours_round_half_away_from_zero(
    engine, places, numerator_places, denominator_places
):
    generator = random.Random(places * 100 + numerator_places)
    smallest = Decimal(1).scaleb(-numerator_places)
    pairs = []
    with localcontext(prec=60):
        for _ in range(400):
            denominator = Decimal(generator.randint(1, 108 * 10**denominator_places)).scaleb(
                -denominator_places
            )
            tie = (Decimal(generator.randint(0, 10**8)) + Decimal("0.5")).scaleb(-places) * denominator
            for numerator in (tie, tie - smallest, tie + smallest):
                pairs += [(numerator * top, denominator * bottom) for top in (1, -1) for bottom in (1, -1)]

    results = divided(engine, pairs, places, numerator_places, denominator_places)

    assert results == [half_away_from_zero(Fraction(n) / Fraction(d), places) for n, d in pairs]
    assert {result.as_tuple().exponent for result in results} == {-places}


def test_zeros_and_the_smallest_amounts(engine):
    pairs = [("0", "7"), ("1", "0"), ("0.005", "1"), ("-0.005", "1"), ("-0.004", "1"), ("2", "3")]
    assert divided(engine, pairs, 2, 3, 0) == [0, None, Decimal("0.01"), Decimal("-0.01"), 0, Decimal("0.67")]


def test_a_quotient_past_64_bits_is_exact_and_one_past_20_digits_is_an_error(engine):
    assert divided(engine, [("-9876543210.12345678905", "1")], 10, 11, 0) == [
        Decimal("-9876543210.1234567891")
    ]
    with pytest.raises(Exception, match=r"(?i)out_of_range|could not cast"):
        divided(engine, [("9999999999.99999999995", "1")], 10, 11, 0)


def test_a_numerator_may_fill_all_38_digits(engine):
    numerator = "1234567890123.4549999999999999999999999"
    assert divided(engine, [(numerator, "1")], 2, 25, 0) == [Decimal("1234567890123.45")]


def test_a_denominator_with_undeclared_decimals_is_an_error_and_not_a_rounding(engine):
    with pytest.raises(Exception, match="more decimals than declared"):
        engine.rows(f"select {engine.macros.divide_round('1', '0.25', 2)}")


def largest_remainders(total, weights):
    cents = int(abs(total) * 100)
    exact = [cents * Fraction(weight) / Fraction(sum(weights)) for weight in weights]
    shares = [math.floor(each) for each in exact]
    for index in sorted(range(len(weights)), key=lambda i: (shares[i] - exact[i], i))[: cents - sum(shares)]:
        shares[index] += 1
    return [Decimal(share if total > 0 else -share) / 100 for share in shares]


def shared(engine, pools):
    rows = [
        (pool, place, total, weight)
        for pool, (total, weights) in enumerate(pools)
        for place, weight in reversed(list(enumerate(weights)))
    ]
    columns = {"pool": "integer", "place": "integer", "total": "decimal(20, 2)", "weight": "decimal(20, 3)"}
    query = engine.macros.share_pro_rata(table_of(columns, rows), "pool", "total", "weight", "place")
    shares = [[] for _ in pools]
    for pool, share in engine.rows(f"select pool, share from ({query}) order by pool, place"):
        shares[pool].append(share)
    return shares


def test_shares_go_by_largest_remainder_and_then_by_order(engine):
    generator = random.Random(7)
    choices = [Decimal(0), Decimal(1), Decimal(1), Decimal("2.5"), Decimal("999999999.999")]
    pools = [
        (
            Decimal(generator.choice([1, -1]) * generator.randint(1, 10 ** generator.randint(1, 13))) / 100,
            [Decimal(1), *generator.choices(choices, k=generator.randint(0, 8))],
        )
        for _ in range(300)
    ]
    assert shared(engine, pools) == [largest_remainders(total, weights) for total, weights in pools]


def test_a_pool_with_no_weight_shares_nothing(engine):
    assert shared(engine, [(Decimal(10), [0, 0])]) == [[0, 0]]
