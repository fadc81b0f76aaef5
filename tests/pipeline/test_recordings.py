"""What replaying dbt's statements relies on."""

import re

import duckdb

from capsettle.pipeline import Progress
from capsettle.pipeline.recordings import Build, Recordings, replay
from capsettle.project import PROJECT_DIR


def test_no_model_compiles_differently_by_the_data_or_the_day():
    changeable = re.compile(r"run_query|get_columns_in_relation|env_var|\bvar\(|run_started_at|_hook|on-run-")
    files = [
        *PROJECT_DIR.glob("models/**/*.*"),
        *PROJECT_DIR.glob("macros/*"),
        PROJECT_DIR / "dbt_project.yml",
    ]
    assert [path.name for path in files if changeable.search(path.read_text(encoding="utf-8"))] == []


def test_a_failure_skips_only_what_lies_below_it():
    builds = [
        Build("broken", "create table broken as select error('no') as x", []),
        Build("below", "create table below as from broken", ["broken"]),
        Build("further", "create table further as from below", ["below"]),
        Build("beside", "create table beside as select 1", []),
    ]
    connection = duckdb.connect()
    assert list(replay(connection, builds, Progress())) == ["broken"]
    assert connection.execute("show tables").fetchall() == [("beside",)]


def test_a_damaged_recording_is_no_recording(tmp_path):
    (tmp_path / "build.json").write_text('[{"name": "cut')
    assert Recordings().read(tmp_path / "build.json") is None
