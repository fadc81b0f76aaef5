"""XML, read as a stream of elements and held to the limits."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from xml.parsers import expat

from capsettle.extracts import limits
from capsettle.extracts.grids import check_width, empty_file
from capsettle.extracts.notes import Unreadable
from capsettle.extracts.text_files import chunks_of, is_larger, web_page


@dataclass(slots=True)
class Element:
    """An element without its namespace. `fields` has the text of each child that has closed so far."""

    name: str
    line: int
    attributes: dict[str, str]
    parent: "Element | None"
    text: str = ""
    fields: dict[str, str] = field(default_factory=dict)

    def nearest(self, name: str) -> str:
        """The field of this element, or else of the closest one around it that has it."""
        return self.fields.get(name) or (self.parent.nearest(name) if self.parent else "")


def is_xml(path: Path) -> bool:
    return ".xml" in path.name.lower()[-7:]


def elements(path: Path) -> Iterator[Element]:
    """Each element, as it closes."""
    if is_larger(path, limits.XML_BYTES):
        message = f"The XML is larger than the limit of {limits.XML_BYTES // limits.MIB} MiB."
        raise Unreadable("past_limit", message, "Download it in shorter spans of dates.")
    return elements_in(chunks_of(path))


def elements_in(chunks: Iterable[bytes]) -> Iterator[Element]:
    stream, size = _Stream(), 0
    try:
        for chunk in chunks:
            size += len(chunk)
            stream.parser.Parse(chunk)
            if size - stream.parser.CurrentByteIndex > 2 * limits.LINE_BYTES:
                raise stream.too_long()
            yield from stream.closed
            stream.closed.clear()
        if not size:
            raise empty_file()
        stream.parser.Parse(b"", True)
    except (expat.ExpatError, LookupError, ValueError) as error:
        message = "This is not whole XML: it is cut short, damaged or something else under that name."
        raise Unreadable(
            "unreadable_file", message, "Download it again.", getattr(error, "lineno", None)
        ) from None
    yield from stream.closed


class _Stream:
    def __init__(self) -> None:
        self.closed: list[Element] = []
        self._open: list[Element] = []
        self.parser = expat.ParserCreate()
        self.parser.buffer_text = True
        self.parser.StartElementHandler = self._start
        self.parser.EndElementHandler = self._end
        self.parser.CharacterDataHandler = self._text
        self.parser.StartDoctypeDeclHandler = self._doctype

    def too_long(self) -> Unreadable:
        return self._past_limit(f"A value is longer than the limit of {limits.LINE_BYTES:,} bytes.")

    def _past_limit(self, message: str) -> Unreadable:
        return Unreadable(
            "past_limit", message, "Check that it is the right file.", self.parser.CurrentLineNumber
        )

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        parent = self._open[-1] if self._open else None
        if parent is None and name.lower() == "html":
            raise web_page()
        if len(self._open) == limits.XML_DEPTH:
            raise self._past_limit(f"The XML is nested deeper than the limit of {limits.XML_DEPTH}.")
        self._open.append(Element(name.rpartition(":")[2], self.parser.CurrentLineNumber, attributes, parent))

    def _text(self, text: str) -> None:
        element = self._open[-1]
        if not element.fields:
            element.text += text
            if len(element.text) > limits.LINE_BYTES:
                raise self.too_long()

    def _end(self, name: str) -> None:
        element = self._open.pop()
        if element.parent and element.parent.name in ("p", "span", "a") and name.startswith("text:"):
            # OpenDocument marks up the parts of a cell's text, and counts its spaces.
            spaces = min(int(element.attributes.get("text:c", 1)), limits.LINE_BYTES + 1)
            self._text({"s": " " * spaces, "tab": "\t", "line-break": "\n"}.get(element.name, element.text))
            return
        element.text = element.text.strip()
        if element.parent:
            element.parent.fields[element.name] = element.text
            check_width(len(element.parent.fields), element.line)
        self.closed.append(element)

    def _doctype(self, name: str, *_: object) -> None:
        if name.lower() == "html":
            raise web_page()
        # Its entities could unpack without end, or read other files.
        message = "The XML has a DOCTYPE, which no report or Green Button file has."
        raise Unreadable("unreadable_file", message, "Download it again.", self.parser.CurrentLineNumber)
