"""A copy of the project to change, and the manual's recipes for changing it."""

import re
import shutil
import sys

from tests.support.commands import ROOT, run_program


def copy_project(folder):
    for name in (
        "capsettle",
        "docs",
        "macros",
        "models",
        "seeds",
        "tests/dbt",
        "dbt_project.yml",
        "profiles.yml",
    ):
        (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, folder / name)
    return folder


def run_module(copy, module, *arguments, status=0):
    """`python -m` in the copy. Returns what it printed."""
    command = [sys.executable, "-m", module, *arguments]
    result = run_program(command, cwd=copy, env={"XDG_CACHE_HOME": str(copy / "cache")})
    assert result.returncode == status, result.stdout + result.stderr
    return result.stdout + result.stderr


def edit(path, change):
    text = path.read_text(encoding="utf-8")
    assert change(text) != text
    path.write_text(change(text), encoding="utf-8")


def append(path, text):
    edit(path, lambda before: before + text)


def recipe_blocks(heading):
    """The code in the numbered steps under a heading of docs/development.md, in order."""
    page = (ROOT / "docs" / "development.md").read_text(encoding="utf-8")
    section = page.partition(f"\n## {heading}\n")[2].partition("\n## ")[0]
    return [re.sub(r"(?m)^   ", "", text) for text in re.findall(r"(?ms)^   ```\w+\n(.*?)^   ```", section)]
