"""What it means for a warehouse that Spark settled to be the same as DuckDB's."""

from capsettle.spark.graph import LARGE_EXTRACTS
from capsettle.warehouse import REBUILT_SCHEMAS
from tests.support.warehouses import contents


def differing_tables(on_spark, on_duckdb):
    """Those whose columns, types or rows differ: every variable, charge, finding and mart is compared."""
    ours, theirs = (contents(each, ("raw", *REBUILT_SCHEMAS)) for each in (on_spark, on_duckdb))
    for name in LARGE_EXTRACTS:
        assert f"raw.{name}" not in ours
        del theirs[f"raw.{name}"]
    assert theirs["marts.settlement_lines"][1] > 0
    return sorted(name for name in ours.keys() | theirs.keys() if ours.get(name) != theirs.get(name))
