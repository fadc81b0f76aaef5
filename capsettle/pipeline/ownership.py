"""Which tables belong to settlement and which to the auction. Each leaves the other's alone."""

from collections.abc import Callable
from functools import cache

from duckdb import DuckDBPyConnection

from capsettle.build import DIGESTS, Digests, Graph, stored_relations
from capsettle.ledger import disown_results
from capsettle.project import PROJECT_DIR
from capsettle.sql import identifier
from capsettle.warehouse import REBUILT_SCHEMAS

# The dbt selector of everything under models/auction/.
AUCTION_MODELS = "tag:auction"
AUCTION_SCHEMA = "auction_steps"
# Both build these: tables that no extract changes, and the unions of their findings and deadlines.
SHARED_SEEDS = (
    "charge_catalogue",
    "charge_type_defaults",
    "deadline_catalogue",
    "holiday_rules",
    "parameter_defaults",
    "rule_set_catalogue",
)
SHARED_TABLES = (*SHARED_SEEDS, "rule_sets", "parameter_changes", "parameter_definitions")
ALL_FINDINGS = "file:findings.sql"


def is_auction_table(schema: str, name: str) -> bool:
    return schema == AUCTION_SCHEMA or (schema == "marts" and name in _auction_models())


def drop_settlement_tables(connection: DuckDBPyConnection) -> None:
    _drop_built(connection, lambda schema, name: not is_auction_table(schema, name))


def drop_auction_tables(connection: DuckDBPyConnection) -> None:
    _drop_built(
        connection,
        lambda schema, name: (
            is_auction_table(schema, name) or name in (*SHARED_TABLES, "findings", "deadlines")
        ),
    )


def drop_strays(connection: DuckDBPyConnection, graph: Graph, *, of_auction: bool) -> None:
    """What is among one command's tables, and is no longer a model's."""
    wanted = {(node.schema, node.alias) for node in graph.values() if node.is_built}
    _drop_built(
        connection,
        lambda schema, name: (schema, name) not in wanted and is_auction_table(schema, name) == of_auction,
    )


def forget_edited(connection: DuckDBPyConnection, *, but_for: str = "") -> None:
    """Have each table that no longer matches its digest loaded or built again, except in the schema `but_for`."""
    digests = Digests(connection)
    results = _result_tables(digests)
    digests.verify({name for name in digests.relations if name.partition(".")[0] != but_for})
    digests.save()
    if results - digests.keys():
        # With its digest goes the sign of the edit, and an auction does not build it again.
        disown_results(connection)


def has_edited_results(connection: DuckDBPyConnection) -> bool:
    """Whether a table that settlement built no longer matches its digest. It reads them all, and changes none."""
    digests = Digests(connection)
    results = _result_tables(digests)
    digests.verify(results)
    return bool(results - digests.keys())


def _result_tables(digests: Digests) -> set[str]:
    """A view's entry, like a test's, has its key for its content."""
    return {
        name
        for name, entry in digests.items()
        if entry.key != entry.content
        and name.partition(".")[0] in REBUILT_SCHEMAS
        and not is_auction_table(*name.split(".", 1))
    }


@cache
def _auction_models() -> frozenset[str]:
    return frozenset(path.stem for path in (PROJECT_DIR / "models" / "auction").rglob("*.sql"))


def _drop_built(connection: DuckDBPyConnection, is_unwanted: Callable[[str, str], bool]) -> None:
    for relation, kind in stored_relations(connection).items():
        schema, _, name = relation.partition(".")
        if schema in REBUILT_SCHEMAS and relation != DIGESTS and is_unwanted(schema, name):
            connection.execute(f"drop {kind} if exists {schema}.{identifier(name)} cascade")
