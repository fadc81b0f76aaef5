"""The manual is true: its commands and queries run, its links lead somewhere, and its written pages are current."""

import os
import re
import shlex
import shutil
import sys
import tomllib

import click
import pytest

from capsettle.cli import commands
from capsettle.manual import written_pages
from capsettle.project import declared, declared_models, grain_of
from tests.support.commands import ROOT, rows, run_program
from tests.support.warehouses import write_files

PAGES = {
    path.relative_to(ROOT).as_posix(): path for path in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
}


def blocks(page, *languages):
    found = re.findall(r"^```(\w+)\n(.*?)^```", PAGES[page].read_text(encoding="utf-8"), re.M | re.S)
    return [(language, text) for language, text in found if language in languages]


def steps(page):
    """Each block, with the name of the file that it shows, if the sentence before it ends in one."""
    pattern = r"(?:`([\w/-]+\.(?:csv|txt))`:\n\n)?^```(\w+)\n(.*?)^```"
    return re.findall(pattern, PAGES[page].read_text(encoding="utf-8"), re.M | re.S)


def commands_in(block):
    """Each with its exit status, which is in a comment if the command is meant to fail."""
    found = re.findall(r'((?:[^"#\n]|"[^"]*")+)(?:# exit status (\d))?\n', block)
    return [(command.strip(), int(status or 0)) for command, status in found]


def in_the_shell(command):
    if os.environ.get("CAPSETTLE_TEST_SHELL") == "pwsh":
        return ["pwsh", "-NoProfile", "-Command", f"{command}; exit $LASTEXITCODE"]
    return ["bash", "-c", command]


LENGTHY_PAGES = {
    f"docs/{name}.md"
    for name in ("diff", "events", "forecast", "ledger", "month-end", "rule-sets", "statements")
}


@pytest.mark.slow
@pytest.mark.parametrize(
    "page",
    [
        pytest.param(page, marks=[pytest.mark.lengthy] if page in LENGTHY_PAGES else [])
        for page in PAGES
        if blocks(page, "sh", "sql", "python")
    ],
)
def test_a_pages_commands_and_queries_run_in_order(page, demo_copy):
    def run(program, status=0):
        result = run_program(program, cwd=demo_copy)
        assert result.returncode == status, program[-1] + result.stdout + result.stderr

    for name, language, text in steps(page):
        if name:
            write_files(demo_copy, {name: text})
        elif language == "sql":
            assert rows(demo_copy / "warehouse.duckdb", text), text
        elif language == "python":
            run([sys.executable, "-c", text])
        elif language == "sh":
            for command, status in commands_in(text):
                run(in_the_shell(command), status)


def test_the_commands_to_follow_mean_the_same_in_powershell():
    portable = r"""(capsettle|rm)( +([\w./-]+|"[^"$`\\]*"))*"""
    shown = [command for page in PAGES for _, text in blocks(page, "sh") for command, _ in commands_in(text)]
    assert "capsettle init my-extracts --type generation" in shown
    assert [command for command in shown if not re.fullmatch(portable, command)] == []


def shown_commands():
    return [
        shlex.split(line, comments=True)
        for page in PAGES
        for _, text in blocks(page, "console")
        for line in re.findall(r"(?m)^\$ (.*)", text.replace("\\\n", ""))
    ]


def test_commands_that_other_tests_run_are_shown_as_they_are_called():
    targets = re.findall(r"(?m)^([\w-]+):", (ROOT / "Makefile").read_text(encoding="utf-8"))
    for program, *arguments in shown_commands():
        if program.endswith("capsettle"):
            click.Command.make_parser(commands.commands[arguments[0]], click.Context(commands)).parse_args(
                arguments[1:]
            )
        elif program == "make":
            assert arguments[0] in targets


@pytest.mark.slow
@pytest.mark.lengthy
def test_plain_dbt_builds_and_documents_the_project(demo_folder, tmp_path):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    for name in project["tool"]["hatch"]["build"]["targets"]["wheel"]["force-include"]:
        (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, tmp_path / name)
    shutil.copytree(demo_folder / "sample-extracts", tmp_path / "sample-extracts")
    [(_, shown)] = blocks("docs/development.md", "console")

    result = run_program(
        ["bash", "-e", "-c", shown.replace("$ ", "")], cwd=tmp_path, env={"DO_NOT_TRACK": "1"}
    )

    assert result.returncode == 0, result.stdout[-3000:] + result.stderr
    unit_tests = {entry["name"] for _, entry in declared("unit_tests", "models")}
    assert set(re.findall(r" PASS \w+::(\w+)", result.stdout)) == unit_tests != set()
    grains = [model for model in declared_models().values() if grain_of(model)]
    assert result.stdout.count(" PASS grain_") == len(grains)
    assert (tmp_path / "target" / "catalog.json").exists()
    lines = "from marts.settlement_lines order by line_id"
    assert rows(tmp_path / "development.duckdb", lines) == rows(demo_folder / "warehouse.duckdb", lines)


def test_every_link_leads_to_a_file_and_a_heading():
    def anchors(path):
        headings = re.findall(r"(?m)^#+ (.*)", path.read_text(encoding="utf-8"))
        return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}

    broken = [
        (page, file, anchor)
        for page, path in PAGES.items()
        for file, anchor in re.findall(
            r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", path.read_text(encoding="utf-8")
        )
        if not (target := path.parent / file if file else path).exists()
        or (anchor and anchor not in anchors(target))
    ]
    assert broken == []


def test_the_readme_lists_every_page_and_the_manual_every_command():
    readme, running = (PAGES[page].read_text(encoding="utf-8") for page in ("README.md", "docs/running.md"))
    assert [page for page in PAGES if page != "README.md" and f"({page})" not in readme] == []
    assert [name for name in commands.commands if not re.search(rf"`{name}[` ]", running)] == []


@pytest.mark.slow
def test_the_written_pages_are_current(demo_folder):
    for name, text in written_pages(demo_folder / "warehouse.duckdb").items():
        assert (ROOT / "docs" / name).read_text(encoding="utf-8") == text, f"{name}: run `make docs`"
