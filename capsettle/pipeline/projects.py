"""A user's dbt project as a step of the run: it passes its own tests, and leaves capsettle's tables as they were."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from duckdb import DuckDBPyConnection

from capsettle.build import Digests, Outcome, UserProject, measured, stored_relations
from capsettle.pipeline.building import Work
from capsettle.pipeline.draft_name import unname_draft
from capsettle.pipeline.kept_scopes import keep_project_scopes
from capsettle.problems import CheckFailed, Problem, Refusal, counted
from capsettle.warehouse import storage_problem


@dataclass(frozen=True)
class ProjectSummary:
    name: str
    # Of its seeds, models, snapshots, hooks and tests.
    outcomes: list[Outcome]
    # Its tests of severity `warn` that found rows.
    warnings: list[Problem]


def build_project(work: Work, project: UserProject) -> ProjectSummary:
    work.progress.stage(f"Building the project {project.name}")
    work.database.close()  # A view's SQL is spelt anew once the file is opened again.
    before = _contents(
        work.connection, {name: each.content for name, each in Digests(work.connection).items()}
    )
    outcomes, files, manifest = project.build(work.plan.graph, work.database, work.progress)
    failed = [each for each in outcomes if each.status == "failed"]
    for each in failed:
        if problem := storage_problem(each.message, work.warehouse):
            raise Refusal(problem)
    if failed:
        remarks = [each.message for each in outcomes if each.status == "built" and each.message]
        raise CheckFailed(
            (_problem(each, files) for each in failed),
            advice=" ".join(["The warehouse is as it was.", *remarks]),
        )
    unname_draft(work.connection)
    keep_project_scopes(work.connection, manifest)
    after = _contents(work.connection, {})
    if changed := sorted(
        name for name in before.keys() | after.keys() if before.get(name) != after.get(name)
    ):
        fix = "Have its hooks and models write only to schemas of their own."
        raise CheckFailed(
            Problem("project_changed_table", f"The project made or changed {name}.", fix, str(project.folder))
            for name in changed
        )
    return ProjectSummary(
        project.name, outcomes, [_problem(each, files) for each in outcomes if each.status == "warned"]
    )


def _problem(outcome: Outcome, files: Mapping[str, str]) -> Problem:
    if outcome.rows is None:
        code, message = (
            "test_failed" if outcome.is_test else "project_failed",
            f"{outcome.name}: {outcome.message}",
        )
    else:
        code = "test_failed" if outcome.status == "failed" else "test_warned"
        message = f"The test {outcome.name} found {counted(outcome.rows, 'row')}:{outcome.message}"
    return Problem(code, message, file=files.get(outcome.id))


def _contents(connection: DuckDBPyConnection, known: Mapping[str, str]) -> dict[str, str]:
    """Of every relation in capsettle's schemas: a table's digest, or a view's parsed SQL."""
    views = connection.execute(
        r"""
        select
            schema_name || '.' || view_name,
            regexp_extract(sql, '^(.*?) AS ', 1, 's'),
            json_serialize_sql(regexp_replace(sql, '^.*? AS ', '', 's'))
        from duckdb_views()
        where database_name = current_database()
        """
    ).fetchall()
    parsed = {name: repr((head, json.loads(query, object_hook=_in_order))) for name, head, query in views}
    return {
        name: parsed.get(name) or known.get(name) or measured(connection, name).content
        for name in stored_relations(connection)
    }


def _in_order(node: dict[str, Any]) -> dict[str, Any]:
    """DuckDB lists the columns of a star's `exclude` and `replace` in another order whenever it stores a view."""
    return {
        key: sorted(value, key=repr)
        if key.endswith(("exclude_list", "replace_list", "rename_list"))
        else value
        for key, value in node.items()
        if key != "query_location"
    }
