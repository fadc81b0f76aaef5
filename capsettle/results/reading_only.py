"""Which of a user's statements may run: those that are known to write to no file."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Self

import duckdb
from duckdb import DuckDBPyConnection

from capsettle.problems import Problem, Refusal
from capsettle.sql import literal

ONLY_READS = "This command only reads. Make tables of your own in a DuckDB client, and files with --output."

# These can change only what is in memory, since every file is attached read-only. DuckDB holds `set` to _SETTINGS.
_STATEMENTS = """
select from with values table ( pivot unpivot pivot_wider pivot_longer describe desc show summarize call
insert update delete merge truncate alter drop comment analyze begin start commit end rollback abort
set reset use detach execute deallocate
"""
_CREATED = "table view macro function type sequence index schema"
_PRAGMAS = """
collations database_list database_size functions metadata_info platform show show_databases show_tables
show_tables_expanded storage_info table_info user_agent version
"""
_SETTINGS = """
TimeZone Calendar threads memory_limit default_collation default_null_order default_order integer_division
ieee_floating_point_ops order_by_non_integer_literal scalar_subquery_error_on_multiple_rows binary_as_string
pivot_limit pivot_filter_threshold preserve_insertion_order preserve_identifier_case max_expression_depth
explain_output enable_progress_bar file_search_path
"""
_READING_FUNCTION = re.compile(
    r"(read|parquet|duckdb|pragma|test)_\w+|sniff_csv|glob|range|generate_series|unnest|repeat|repeat_row|summary"
    r"|query_table|json_each|json_tree|histogram|histogram_values|icu_calendar_names|pg_timezone_names"
)
# No table function, but it binds the statement in its text, and binding an export makes its folder.
_BINDS_TEXT = "json_serialize_plan"


def confine(connection: DuckDBPyConnection, sql: str) -> None:
    """Leave no setting to change that names a file, and no extension to load that could write one."""
    if "xlsx" in sql.lower():
        with suppress(duckdb.Error):
            connection.execute("load excel")
    connection.execute(
        "set autoload_known_extensions = false; set allow_persistent_secrets = false;"
        f"set allowed_configs = [{', '.join(map(literal, _SETTINGS.split()))}]; set lock_configuration = true"
    )


def require_reading(connection: DuckDBPyConnection, statements: Sequence[str]) -> None:
    listed = connection.execute("select function_name from duckdb_functions() where function_type = 'table'")
    barred = {name for (name,) in listed.fetchall() if not _READING_FUNCTION.fullmatch(name)} | {_BINDS_TEXT}
    for statement in statements:
        if _could_write(connection, statement, barred):
            is_attach = _words(statement)[:1] == ["attach"]
            fix = "Add (read_only) to attach another file." if is_attach else ONLY_READS
            shown = " ".join(statement.split())[:200]
            raise Refusal(Problem("invalid_query", "This statement could write to a file.", fix, value=shown))


class _String(str):
    """A string as a word. Its `text` is None if it has escapes or is in several parts."""

    text: str | None

    def __new__(cls, source: str) -> Self:
        word = super().__new__(cls, "'")
        if re.fullmatch(r"'[^']*(''[^']*)*'", source):
            word.text = source[1:-1].replace("''", "'")
        else:
            quoted = re.fullmatch(r"(?s)(\$\w*\$)((?:(?!\1).)*)\1", source)
            word.text = quoted[2] if quoted else None
        return word


def _words(statement: str) -> list[str]:
    """Its tokens in lower case, without comments. Each string is one quote, and each sign stands alone."""
    encoded = statement.encode()
    words: list[str] = []
    tokens = duckdb.tokenize(statement)
    for (start, kind), end in zip(tokens, [*(start for start, _ in tokens[1:]), None], strict=False):
        text = encoded[start:end].decode(errors="replace").strip()
        if kind.name == "string_const":
            words.append(_String(text))
        elif kind.name == "operator":
            words += "".join(text.split())
        elif kind.name != "comment":
            words.append(text.lower())
    return [word for word in words if word != ";"]


def _only_reads(words: list[str]) -> bool:
    match words:
        case ["explain", "analyze" | "analyse" | "verbose", *rest]:
            return _only_reads(["explain", *rest])
        case ["explain", "(", "analyze" | "analyse" | "format", *rest]:
            return _only_reads(rest[rest.index(")") + 1 :])
        case ["explain", *rest] | ["prepare", _, "as", *rest]:
            return _only_reads(rest)
        case ["create", "or" | "replace" | "local" | "temp" | "temporary" | "unique" | "recursive", *rest]:
            return _only_reads(["create", *rest])
        case ["create", kind, *_]:
            return kind in _CREATED.split()
        case ["pragma", name, *rest]:
            return name in _PRAGMAS.split() or rest[:1] == ["="]
        case ["attach", *_]:
            form = r"attach( database)? '( as \S+)? \( (type duckdb , )?read_only( true)? \)"
            return bool(re.fullmatch(form, " ".join(words)))
        case ["copy", *_]:
            return bool(re.match(r"copy \S+( \. \S+)*( \( [^()]* \))? from '", " ".join(words)))
    is_of_extensions = words[:2] == ["update", "extensions"] and "set" not in words
    return bool(words) and words[0] in _STATEMENTS.split() and not is_of_extensions


def _could_write(connection: DuckDBPyConnection, statement: str, barred: set[str]) -> bool:
    """By its kind, by a barred function, or by a `copy` as the body of a `with`."""
    words = _words(statement)
    if not _only_reads(words):
        return True
    defined = set(_names_after_with(words))
    for index, word in enumerate(words):
        if word == "copy" and words[index - 2 : index] in (["as", "("], ["materialized", "("]):
            return True
        match [word.strip('"'), *words[index + 1 : index + 4]]:
            case ["query", "(", _String(text=str(text)), ")"]:
                if any(
                    _could_write(connection, each.query, barred)
                    for each in connection.extract_statements(text)
                ):
                    return True
            case [name, "(", *_] if name in barred and index not in defined:
                return True
    return False


def _names_after_with(words: list[str]) -> Iterator[int]:
    """The place of each name that a `with` defines. A list of columns after it looks like a call."""

    def past(at: int, *optional: str) -> int:
        """Past each of these words that is there, where a bracket stands for all up to its partner."""
        for word in optional:
            if words[at : at + 1] == [word]:
                at, depth = at + 1, int(word == "(")
                while depth and at < len(words):
                    at, depth = at + 1, depth + (words[at] == "(") - (words[at] == ")")
        return at

    for start, word in enumerate(words):
        if word != "with" or words[start + 1 : start + 2] == ["ordinality"]:
            continue
        name = past(start + 1, "recursive")
        while words[(at := past(name + 1, "(", "using", "key", "(")) : at + 1] == ["as"]:
            body = past(at + 1, "not", "materialized")
            if words[body : body + 1] != ["("]:
                break
            yield name
            end = past(body, "(")
            if words[end : end + 1] != [","]:
                break
            name = end + 1
