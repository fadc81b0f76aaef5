"""The two macros that all money goes through, against Python's fractions."""

import math
import random
from decimal import Decimal, localcontext
from fractions import Fraction

import duckdb
import pytest

from tests.support.macros import arithmetic_macros


def half_away_from_zero(value, places):
    units = math.floor(abs(value) * 10**places + Fraction(1, 2))
    return Fraction(units if value >= 0 else -units, 10**places)


def table_of(connection, columns, rows):
    values = ", ".join("(" + ", ".join(f"'{value:f}'" for value in map(Decimal, row)) + ")" for row in rows)
    connection.execute(f"create table given ({columns}); insert into given values {values}")


def divided(pairs, places, numerator_places, denominator_places):
    connection = duckdb.connect()
    columns = f"n decimal(38, {numerator_places}), d decimal(20, {denominator_places})"
    table_of(connection, columns, pairs)
    expression = arithmetic_macros().divide_round("n", "d", places, denominator_places)
    return [row[0] for row in connection.execute(f"select {expression} from given order by rowid").fetchall()]


@pytest.mark.parametrize(
    ("places", "numerator_places", "denominator_places"),
    [(2, 5, 0), (2, 25, 0), (2, 8, 3), (3, 16, 6), (6, 12, 3)],
)
def test_exact_ties_and_their_neighbours_round_half_away_from_zero(
    places, numerator_places, denominator_places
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

    results = divided(pairs, places, numerator_places, denominator_places)

    assert results == [half_away_from_zero(Fraction(n) / Fraction(d), places) for n, d in pairs]
    assert {result.as_tuple().exponent for result in results} == {-places}


def test_zeros_and_the_smallest_amounts():
    pairs = [("0", "7"), ("1", "0"), ("0.005", "1"), ("-0.005", "1"), ("-0.004", "1"), ("2", "3")]
    assert divided(pairs, 2, 3, 0) == [0, None, Decimal("0.01"), Decimal("-0.01"), 0, Decimal("0.67")]


def test_a_denominator_with_undeclared_decimals_is_an_error_and_not_a_rounding():
    with pytest.raises(duckdb.InvalidInputException, match="more decimals than declared"):
        duckdb.connect().execute(f"select {arithmetic_macros().divide_round('1', '0.25', 2)}")


def largest_remainders(total, weights):
    cents = int(abs(total) * 100)
    exact = [cents * Fraction(weight) / Fraction(sum(weights)) for weight in weights]
    shares = [math.floor(each) for each in exact]
    for index in sorted(range(len(weights)), key=lambda i: (shares[i] - exact[i], i))[: cents - sum(shares)]:
        shares[index] += 1
    return [Decimal(share if total > 0 else -share) / 100 for share in shares]


def shared(pools):
    connection = duckdb.connect()
    rows = [
        (pool, place, total, weight)
        for pool, (total, weights) in enumerate(pools)
        for place, weight in reversed(list(enumerate(weights)))
    ]
    table_of(connection, "pool integer, place integer, total decimal(20, 2), weight decimal(20, 3)", rows)
    query = arithmetic_macros().share_pro_rata("given", "pool", "total", "weight", "place")
    lists = connection.execute(
        f"select list(share order by place) from ({query}) group by pool order by pool"
    )
    return [row[0] for row in lists.fetchall()]


def test_shares_go_by_largest_remainder_and_then_by_order():
    generator = random.Random(7)
    choices = [Decimal(0), Decimal(1), Decimal(1), Decimal("2.5"), Decimal("999999999.999")]
    pools = [
        (
            Decimal(generator.choice([1, -1]) * generator.randint(1, 10 ** generator.randint(1, 13))) / 100,
            [Decimal(1), *generator.choices(choices, k=generator.randint(0, 8))],
        )
        for _ in range(300)
    ]
    assert shared(pools) == [largest_remainders(total, weights) for total, weights in pools]


def test_a_pool_with_no_weight_shares_nothing():
    assert shared([(Decimal(10), [0, 0])]) == [[0, 0]]
