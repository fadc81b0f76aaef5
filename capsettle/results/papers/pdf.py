"""Statements as a PDF. Typst is given their words as data, so no name is ever read as markup."""

import json
import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import is_dataclass
from datetime import date
from functools import cached_property
from itertools import groupby
from pathlib import Path

from capsettle.output import whole_file
from capsettle.results.papers.paper import Figure, Paper
from capsettle.results.papers.typesetter import Typesetter
from capsettle.results.papers.wording import day_name

_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]+")
_JOINERS = "\u200c\u200d"
# The class of the marks that join an Indic consonant to the next.
_VIRAMA = 9
# In characters: what a page's foot shows of a name, and what always fits a line.
_FOOTER_NAME = 32
_LONGEST_WORD = 18


class Printer:
    """Writes many files with one reading of the fonts. The system's are used only where ours lack a character."""

    def __init__(self) -> None:
        self._own = Typesetter(with_system_fonts=False)

    @cached_property
    def _helped(self) -> Typesetter:
        return Typesetter(with_system_fonts=True)

    def write(self, papers: Sequence[Paper], target: Path) -> list[str]:
        """Returns the characters that no font has. Each is drawn as a box, and is still in the file's text."""
        data = _plain([{**vars(paper), "short_name": _shortened(paper.recipient)} for paper in papers])
        text = json.dumps(data, ensure_ascii=False)
        typesetter = self._helped if self._own.lacking(text) else self._own
        lacking = typesetter.lacking(text)
        outlines = typesetter.outlines(sorted(set(_shaped_words(text))))
        with whole_file(target) as path:
            path.write_bytes(typesetter.pdf(papers=data, outlines=outlines, lacking=lacking))
        return lacking


def _plain(value: object) -> object:
    if isinstance(value, str):
        return _CONTROLS.sub(" ", value)
    if isinstance(value, Figure):
        return str(value)
    if isinstance(value, date):
        return day_name(value)
    if is_dataclass(value):
        return _plain(vars(value))
    if isinstance(value, dict):
        return {name: _plain(each) for name, each in value.items()}
    return list(map(_plain, value)) if isinstance(value, Sequence) else value


def _shortened(name: str) -> str:
    return name if len(name) <= _FOOTER_NAME else name[: _FOOTER_NAME - 1].rstrip() + "…"


def _shaped_words(text: str) -> Iterator[str]:
    """Those with marks or in Arabic, which statement.typ must treat apart. A very long one comes in pieces."""
    for run in set(re.findall(r"[^\x00-\x40\x5b-\x60\x7b-\x7f]+", text)):
        if run.isascii():
            continue
        for is_word, letters in groupby(run, lambda each: each.isalpha() or _is_attached(each)):
            word = "".join(letters)
            if is_word and any(
                _is_attached(each) or unicodedata.bidirectional(each) == "AL" for each in word
            ):
                yield from _pieces(word)


def _pieces(word: str) -> Iterator[str]:
    start = 0
    for place, letter in enumerate(word):
        is_joined = _is_attached(letter) or unicodedata.combining(word[place - 1]) == _VIRAMA
        if place - start >= _LONGEST_WORD and not is_joined:
            yield word[start:place]
            start = place
    yield word[start:]


def _is_attached(character: str) -> bool:
    return character in _JOINERS or unicodedata.category(character).startswith("M")
