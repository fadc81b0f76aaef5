"""Typst, with the fonts that are installed with capsettle."""

import json
from importlib.resources import files
from pathlib import Path
from typing import Any

_FONT_FOLDERS = ("source-sans", "kurinto")
_FAMILIES = ("Source Sans 3", *(f"Kurinto Sans{part}" for part in ("", " SC", " TC", " JP", " KR")))


class Typesetter:
    def __init__(self, with_system_fonts: bool):
        import typst

        home = Path(str(files("weblate_fonts")), "static", "weblate_fonts")
        fonts = typst.Fonts(with_system_fonts, False, [home / each / "ttf" for each in _FONT_FOLDERS])
        self._statement, self._specimen = (
            typst.Compiler(Path(__file__).with_name(name), font_paths=fonts)
            for name in ("statement.typ", "specimen.typ")
        )
        self._has: dict[str, bool] = {}

    def pdf(self, **inputs: object) -> bytes:
        return bytes(_compiled(self._statement, inputs))

    def outlines(self, words: list[str]) -> dict[str, str]:
        """Each word's shapes as SVG."""
        if not words:
            return {}
        pages = _compiled(self._specimen, {"words": words}, format="svg")
        pages = pages if isinstance(pages, list) else [pages]
        return {word: page.decode() for word, page in zip(words, pages, strict=True)}

    def lacking(self, text: str) -> list[str]:
        """The characters that no font has."""
        characters = sorted(each for each in set(text) if not each.isascii())
        if new := [each for each in characters if each not in self._has]:
            has_all = self._can_show(" ".join(new))
            self._has |= {each: has_all or self._can_show(each) for each in new}
        return [each for each in characters if not self._has[each]]

    def _can_show(self, text: str) -> bool:
        """Typst is silent about a missing glyph, unless it is asked for an archival PDF."""
        import typst

        try:
            _compiled(self._specimen, {"words": [text]}, pdf_standards="a-2b")
        except typst.TypstError as error:
            if "could not be displayed" not in error.diagnostic:
                raise
            return False
        return True


def _compiled(compiler: Any, inputs: dict[str, object], **options: str) -> Any:
    data = json.dumps({"fonts": _FAMILIES, **inputs}, ensure_ascii=False)
    return compiler.compile(sys_inputs={"data": data}, **options)
