"""The child process in which dbt runs. It reads commands and writes events, one JSON value a line.

Its arguments are the project's folder and the parse cache's file. It parses at once, while the parent is
still loading extracts.
"""

import gc
import json
import os
import queue
import shutil
import sys
import threading
from contextlib import suppress
from pathlib import Path
from typing import Any

PARSE_CACHE = Path("target/partial_parse.msgpack")


def main(project: str, cache: Path) -> None:
    # Events get standard output to themselves: whatever else prints goes to standard error.
    events = os.fdopen(os.dup(1), "w", encoding="utf-8", buffering=1)
    os.dup2(2, 1)
    commands: queue.Queue[list[str]] = queue.Queue()
    threading.Thread(target=_read_commands, args=[commands], daemon=True).start()

    def send(**event: object) -> None:
        events.write(json.dumps(event) + "\n")

    def forward(event: Any) -> None:
        if event.info.name in {"LogModelResult", "LogSeedResult"}:
            send(built=event.data.node_info.node_name, number=event.data.index, total=event.data.total)
        if event.info.level != "debug" and event.info.msg:
            send(message=event.info.msg)

    # Importing and parsing make millions of objects and almost no garbage.
    gc.disable()
    from dbt.adapters.duckdb.connections import DuckDBConnectionManager
    from dbt.cli.main import dbtRunner

    options = [
        *("--project-dir", project, "--profiles-dir", project),
        *("--target-path", str(PARSE_CACHE.parent.resolve()), "--log-path", "logs"),
        *("--log-level", "none", "--log-level-file", "none"),
        *("--no-write-json", "--no-use-colors", "--no-send-anonymous-usage-stats"),
    ]
    _restore(cache)
    parsed = dbtRunner(callbacks=[forward]).invoke(["parse", *options])
    if parsed.success:
        _save(cache)
    manifest: Any = parsed.result
    gc.freeze()
    gc.enable()

    while True:
        command = commands.get()
        outcome: Any = parsed
        if parsed.success:
            if command[0] == "write-manifest":
                manifest.write(command[1])
                send(errors={})
                continue
            outcome = dbtRunner(manifest, [forward]).invoke([*command, *options])
        # dbt-duckdb keeps the file open after a command.
        if DuckDBConnectionManager._ENV is not None:
            DuckDBConnectionManager._ENV.close()
        errors = _errors(outcome)
        send(
            errors=errors,
            nodes=[] if errors else [_described(each.node, manifest) for each in outcome.result],
        )


def _read_commands(commands: queue.Queue[list[str]]) -> None:
    for line in sys.stdin:
        commands.put(json.loads(line))
    os._exit(0)  # The parent is done, or was killed.


def _errors(outcome: Any) -> dict[str, str]:
    if outcome.exception is not None:
        return {"dbt": str(outcome.exception)}
    return {each.node.name: each.message for each in outcome.result if each.status in {"error", "fail"}}


def _described(node: Any, manifest: Any) -> dict[str, object]:
    is_seed = node.resource_type == "seed"
    return {
        "name": node.name,
        "schema": node.schema,
        "alias": node.alias,
        "materialized": node.config.materialized,
        "code": str(Path(node.root_path, node.original_file_path)) if is_seed else node.compiled_code,
        "parents": [] if is_seed else sorted(_stored_parents(node, manifest)),
    }


def _stored_parents(node: Any, manifest: Any) -> set[str]:
    """The nearest models and seeds above a model that are in the database."""
    names = set()
    for parent in filter(None, map(manifest.nodes.get, node.depends_on.nodes)):
        names |= _stored_parents(parent, manifest) if parent.is_ephemeral else {parent.name}
    return names


# The cache only saves time, so one that cannot be read or written is no fault.
def _restore(cache: Path) -> None:
    PARSE_CACHE.parent.mkdir(exist_ok=True)
    with suppress(OSError):
        shutil.copyfile(cache, PARSE_CACHE)


def _save(cache: Path) -> None:
    with suppress(OSError):
        cache.parent.mkdir(parents=True, exist_ok=True)
        private = cache.with_suffix(f".{os.getpid()}")
        shutil.copyfile(PARSE_CACHE, private)
        private.replace(cache)


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
