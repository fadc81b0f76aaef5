"""Makes the steps behind some lines, a whole kind at a time, in temporary tables."""

from dataclasses import replace
from graphlib import TopologicalSorter

from duckdb import BinderException, DuckDBPyConnection

from capsettle.ledger import earlier_results_problem, has_earlier_results
from capsettle.problems import Refusal
from capsettle.trace.declarations import StepKind, step_kinds
from capsettle.warehouse import has_table

STEP_TEXTS = ("name", "value", "unit", "formula", "section", "assumption", "origin")

# Dollars and prices keep their cents. Other decimals lose their trailing zeros.
_MACROS = r"""
create or replace temp macro plain(x) as case
    when typeof(x) like 'DECIMAL%' and typeof(x) not like '%,2)' and contains(x::varchar, '.')
        then rtrim(rtrim(x::varchar, '0'), '.')
    else x::varchar
end;
create or replace temp macro operand(x) as case
    when typeof(x) <> 'VARCHAR' and starts_with(x::varchar, '-') then '(' || plain(x) || ')'
    else plain(x)
end;
"""


def build_trace(connection: DuckDBPyConnection, lines: str) -> None:
    """Trace the lines in the table `lines`, which has `line_id` and in `charge` the kind of its root step.

    It leaves `temp.main.traced_lines` (line_id, step_id) and `temp.main.traced_steps`, shaped like the ledger's steps.
    """
    try:
        _build(connection, lines)
    except BinderException:
        if has_earlier_results(connection):
            raise Refusal(earlier_results_problem()) from None
        if _lacks_columns(connection):
            message = (
                "An earlier capsettle settled this warehouse, without all that an explanation now shows."
            )
            raise Refusal(replace(earlier_results_problem(), message=message)) from None
        raise


def _lacks_columns(connection: DuckDBPyConnection) -> bool:
    found = _stored_columns(connection)
    return any(
        not kind.columns <= {*found.get(kind.table, []), *kind.earlier_columns}
        for kind in step_kinds().values()
    )


def _stored_columns(connection: DuckDBPyConnection) -> dict[str, list[str]]:
    query = "select schema_name || '.' || table_name, list(column_name) from duckdb_columns() group by all"
    return dict(connection.execute(query).fetchall())


def _with_earlier_columns(kind: StepKind, stored: list[str]) -> StepKind:
    added = [f"{sql} as {name}" for name, sql in kind.earlier_columns.items() if name not in stored]
    return replace(kind, table=f"(select *, {', '.join(added)} from {kind.table})") if added else kind


def _build(connection: DuckDBPyConnection, lines: str) -> None:
    kinds = step_kinds()
    if has_earlier_results(connection):
        # A table that an earlier release did not have played no part in its amounts.
        kinds = {name: kind for name, kind in kinds.items() if has_table(connection, *kind.table.split("."))}
    stored = _stored_columns(connection)
    kinds = {name: _with_earlier_columns(kind, stored.get(kind.table, [])) for name, kind in kinds.items()}
    roots = [row[0] for row in connection.execute(f"select distinct lower(charge) from {lines}").fetchall()]
    connection.execute(_MACROS)

    inputs_first = list(
        TopologicalSorter(
            {name: [each.kind for each in kind.inputs] for name, kind in kinds.items()}
        ).static_order()
    )
    reached: dict[str, StepKind] = {}
    for name in reversed(inputs_first):
        if name in kinds and _reach(connection, kinds[name], reached, lines if name in roots else None):
            reached[name] = kinds[name]

    texts = ", ".join(f"{text} varchar" for text in STEP_TEXTS)
    connection.execute("create or replace temp table traced_lines (line_id varchar, step_id varchar)")
    connection.execute(
        f"create or replace temp table traced_steps (step_id varchar, kind varchar, {texts}, input_ids varchar[])"
    )
    for kind in reversed(reached.values()):
        _describe(connection, kind, reached)
        if kind.name in roots:
            connection.execute(
                f"insert into temp.main.traced_lines select line_id, step_id from rows_{kind.name} "
                f"inner join steps_{kind.name} using (row_id) semi join {lines} using (line_id)"
            )
    for name in reached:
        connection.execute(f"drop table rows_{name}; drop table steps_{name}")


def _reach(
    connection: DuckDBPyConnection, kind: StepKind, parents: dict[str, StepKind], lines: str | None
) -> bool:
    """Collect the rows of a kind that lie under rows already reached. False if there are none."""
    selections = [
        f"select input.* from {kind.table} as input semi join rows_{parent.name} as step on {each.condition}"
        for parent in parents.values()
        for each in parent.inputs
        if each.kind == kind.name
    ]
    if lines:
        selections.append(f"select * from {kind.table} semi join {lines} using (line_id)")
    if not selections:
        return False
    [(count,)] = connection.execute(
        f"create or replace temp table rows_{kind.name} as "
        f"select row_number() over (order by {kind.order}) as row_id, * from ({' union '.join(selections)})"
    ).fetchall()
    return bool(count)


def _describe(connection: DuckDBPyConnection, kind: StepKind, reached: dict[str, StepKind]) -> None:
    """Word each row of a kind, and name it by a hash of its words and its inputs' names."""
    texts = {"origin": _row_origin(connection, kind), **kind.texts}
    # One number orders a step's inputs: by their kind's position, and then by their row.
    links = [
        f"select step.row_id, {position << 40} + input.row_id as place, ids.step_id "
        f"from rows_{kind.name} as step inner join rows_{each.kind} as input on {each.condition} "
        f"inner join steps_{each.kind} as ids on input.row_id = ids.row_id"
        for position, each in enumerate(kind.inputs)
        if each.kind in reached
    ] or ["select 0 as row_id, 0 as place, '' as step_id where false"]
    connection.execute(
        f"""
        create or replace temp table steps_{kind.name} as
        with written as (
            select row_id, {", ".join(f"{texts[text]} as step_{text}" for text in STEP_TEXTS)}
            from rows_{kind.name} as step
        ),
        -- Apart, because nullif would bind each long text twice.
        worded as (
            select row_id, {", ".join(f"nullif(step_{text}, '') as step_{text}" for text in STEP_TEXTS)}
            from written
        ),
        -- Ordering each list afterwards is quicker than an ordered aggregate.
        linked as (
            select row_id, list_select(list(step_id), list_grade_up(list(place))) as input_ids
            from ({" union all ".join(links)})
            group by row_id
        )
        select
            md5(concat_ws(
                chr(31),
                '{kind.name}',
                {", ".join(f"coalesce(step_{text}, '')" for text in STEP_TEXTS)},
                array_to_string(input_ids, '')
            )) as step_id,
            '{kind.name}' as kind,
            worded.*,
            coalesce(input_ids, []) as input_ids
        from worded left join linked using (row_id);

        insert into temp.main.traced_steps select * exclude (row_id) from steps_{kind.name}
        where row_id in (select min(row_id) from steps_{kind.name} group by step_id)
        """
    )


def _row_origin(connection: DuckDBPyConnection, kind: StepKind) -> str:
    columns = [column[0] for column in connection.execute(f"from rows_{kind.name} limit 0").description]
    return "source_file || ' line ' || source_line" if "source_file" in columns else "''"
