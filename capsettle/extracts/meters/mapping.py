"""The mapping file, which says once what meter files cannot say of themselves."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, fields, replace
from decimal import Decimal
from difflib import get_close_matches
from pathlib import Path, PurePosixPath
from typing import Any

import yaml

from capsettle.extracts import limits
from capsettle.extracts.grids import Header
from capsettle.extracts.meters.clocks import zone_named
from capsettle.extracts.notes import Notes, Unreadable, shown
from capsettle.extracts.spellings import folded
from capsettle.extracts.text_files import decoded
from capsettle.extracts.workspace import Workspace
from capsettle.problems import Problem

MAPPING_FILE = "meter_mapping.yml"
PLACEHOLDER = "FILL_IN"
MINUTES = (5, 15, 30, 60)
# Each unit in watt-hours or, for a mean power, in watts.
UNITS = {"wh": 1, "kwh": 1_000, "mwh": 1_000_000, "w": 1, "kw": 1_000, "mw": 1_000_000}
MOST_MULTIPLIER = 1_000_000


@dataclass(frozen=True)
class MeterMapping:
    """One entry. The manual's page on file formats describes each setting."""

    files: tuple[str, ...] = ()
    header: bool = True
    sheet: str = ""
    ignore_columns: tuple[str, ...] = ()

    meter: str = ""
    meter_in_file_name: str = ""
    meter_column: str = ""
    meter_columns: tuple[str, ...] = ()
    meter_names: tuple[tuple[str, str], ...] = ()

    timestamp_column: str = ""
    date_column: str = ""
    time_column: str = ""
    hour_column: str = ""
    interval_column: str = ""
    time_columns: bool = False
    time_zone: str = ""
    marks: str = ""
    minutes: int = 0
    minutes_column: str = ""

    value_column: str = ""
    withdrawn_column: str = ""
    injected_column: str = ""
    channel_column: str = ""
    withdrawn_channel: str = ""
    injected_channel: str = ""
    net: str = ""
    unit: str = ""
    unit_column: str = ""
    multiplier: Decimal = Decimal(1)
    multiplier_column: str = ""

    # Where it is written is no part of what it says, so moving an entry makes no file be read again.
    origin: str = field(default=MAPPING_FILE, repr=False)
    line: int = field(default=1, repr=False)
    is_broken: bool = field(default=False, repr=False)

    value_columns: tuple[str, ...] = ()
    time_zone_column: str = ""
    ignore_channels: tuple[str, ...] = ()
    signs: str = ""
    trust_headings: bool = True
    quality_column: str = ""
    actual_codes: tuple[str, ...] = ()
    estimated_codes: tuple[str, ...] = ()
    missing_codes: tuple[str, ...] = ()

    @property
    def given(self) -> set[str]:
        return {each.name for each in fields(self) if each.repr and getattr(self, each.name) != each.default}

    def without_ignored(self, header: Header) -> Header:
        ignored = set(map(folded, self.ignore_columns))
        return replace(header, names=tuple("" if folded(name) in ignored else name for name in header.names))

    def note_absent_columns(self, work: Workspace, header: Header) -> None:
        present = set(map(folded, header.labels))
        if absent := [name for name in self.ignore_columns if folded(name) not in present]:
            self.note_unused(work, "ignore_columns", f"the file has no column {shown(', '.join(absent))}")

    def note_unused(self, work: Workspace, setting: str, why: str) -> None:
        fix = f"Check the entry at {self.origin}, line {self.line}."
        work.find(
            "info",
            "unused_setting",
            f"The mapping's {setting} has no effect here: {why}.",
            fix,
            value=setting,
        )

    def names(self, file: str) -> bool:
        return self._relative(file) in self.files

    def covers(self, file: str) -> bool:
        name = self._relative(file)
        return name is not None and any(
            re.fullmatch(_as_regex(pattern), name, re.I) for pattern in self.files
        )

    def _relative(self, file: str) -> str | None:
        folder, path = PurePosixPath(self.origin).parent, PurePosixPath(file)
        return path.relative_to(folder).as_posix() if path.is_relative_to(folder) else None

    def fixed_meter(self, file: str) -> str:
        """The meter, if the mapping or the file's name gives it."""
        if not self.meter_in_file_name:
            return self.meter
        if self.meter_in_file_name.lower().endswith(".zip"):
            file = re.split(r"(?i)(?<=\.zip)/", file)[0]
        name = re.sub(r"_v\d+(?=\.)", "", PurePosixPath(file).name, flags=re.I)
        before, after = map(_as_regex, self.meter_in_file_name.split("{meter}"))
        if not (match := re.fullmatch(f"{before}(.+?){after}", name, re.I)):
            raise self.lacks(
                f"The file's name does not fit {self.meter_in_file_name}.", "Correct meter_in_file_name"
            )
        return unicodedata.normalize("NFC", match[1].strip())

    def one_of(self, *settings: str) -> str:
        given = [name for name in settings if getattr(self, name)]
        if len(given) != 1:
            message = f"The mapping gives {' and '.join(given)}." if given else "The mapping is not complete."
            raise self.lacks(message, f"Set {'one of ' if len(settings) > 1 else ''}{', '.join(settings)}")
        return given[0]

    def lacks(self, message: str, fix: str, line: int | None = None) -> Unreadable:
        return Unreadable(
            "bad_mapping", message, f"{fix} in the entry at {self.origin}, line {self.line}.", line
        )


def is_mapping_file(name: str) -> bool:
    return PurePosixPath(name).name.lower() in (MAPPING_FILE, "meter_mapping.yaml")


def read_mappings(path: Path, name: str, notes: Notes) -> list[MeterMapping]:
    def refuse(message: str, fix: str, line: int | None = None, *place: str | None) -> None:
        notes.refuse(Problem("bad_mapping", message, fix, name, line, *place))

    layout = "Start each entry with `- files:`, indent its settings alike, and quote a value with * or {."
    try:
        if not path.is_file() or path.stat().st_size > limits.MAPPING_BYTES:
            refuse(
                f"This is no file of up to {limits.MAPPING_BYTES:,} bytes.",
                "Let one pattern cover many files.",
            )
            return []
        # Nodes keep their lines, and keep 007 as text.
        root = yaml.compose(decoded(path.read_bytes()), yaml.BaseLoader)
    except OSError as error:
        refuse(f"The file cannot be read: {error.strerror}.", "Check its permissions.")
        return []
    except (yaml.YAMLError, RecursionError, ValueError) as error:
        mark = getattr(error, "problem_mark", None)
        refuse("This is not valid YAML.", layout, mark and mark.line + 1)
        return []
    entries = root.value if isinstance(root, yaml.SequenceNode) else [root] if root else []
    mappings = []
    for entry in entries:
        line = entry.start_mark.line + 1
        if not isinstance(entry, yaml.MappingNode) or "files" not in (key.value for key, _ in entry.value):
            refuse("This is not an entry that names its files.", layout, line)
            continue
        before = notes.counts.total()
        settings = dict(_settings(entry, refuse))
        mappings.append(
            MeterMapping(**settings, origin=name, line=line, is_broken=notes.counts.total() > before)
        )
    return mappings


def _settings(entry: yaml.MappingNode, refuse: Callable[..., None]) -> Iterator[tuple[str, Any]]:
    known = [setting.name for setting in fields(MeterMapping) if setting.repr]
    seen = set()
    for key, node in entry.value:
        name = re.sub(r"[- ]", "_", key.value.lower()) if isinstance(key, yaml.ScalarNode) else ""
        name += "s" * (name == "value_column" and isinstance(node, yaml.SequenceNode))
        place = key.start_mark.line + 1, name, node.value if isinstance(node, yaml.ScalarNode) else None
        if name not in known:
            refuse(
                "There is no such setting.",
                f"The nearest is {get_close_matches(name, known, 1, 0)[0]}.",
                *place,
            )
        elif name in seen:
            refuse("The entry has this setting twice.", "Start each entry with `- files:`.", *place)
        else:
            seen.add(name)
            try:
                yield name, _READERS.get(name, _text)(node)
            except ValueError as fault:
                refuse("This setting cannot be used as it is.", str(fault), *place)


def _as_regex(pattern: str) -> str:
    wildcards = {"**/": "(?:.*/)?", "**": ".*", "*": "[^/]*"}
    parts = re.split(r"(\*\*/|\*\*|\*)", re.sub(r"\*{3,}", "**", pattern))
    return "".join(wildcards.get(part) or re.escape(part) for part in parts)


def _text(node: yaml.Node) -> str:
    if not isinstance(node, yaml.ScalarNode) or not node.value.isprintable():
        raise ValueError("Give one value, in quotes if it has a brace, a bracket or a colon.")
    if node.value.strip() in ("", PLACEHOLDER):
        raise ValueError("Fill it in. Whoever sent the file can say what it is.")
    return unicodedata.normalize("NFC", node.value.strip())


def _texts(node: yaml.Node) -> tuple[str, ...]:
    return tuple(map(_text, node.value)) if isinstance(node, yaml.SequenceNode) else (_text(node),)


def _patterns(node: yaml.Node) -> tuple[str, ...]:
    return tuple(text.replace("\\", "/").removeprefix("./") for text in _texts(node))


def _pairs(node: yaml.Node) -> tuple[tuple[str, str], ...]:
    if not isinstance(node, yaml.MappingNode):
        raise ValueError("Write it as {name in the file: name in your extracts}.")
    return tuple({_text(key): _text(value) for key, value in node.value}.items())


def _choice(meanings: dict[str, Any]) -> Callable[[yaml.Node], Any]:
    def read(node: yaml.Node) -> Any:
        for word, meaning in meanings.items():
            if str(node.value if isinstance(node, yaml.ScalarNode) else "").lower() == word.lower():
                return meaning
        raise ValueError(f"Use one of {', '.join(meanings)}.")

    return read


def _zone(node: yaml.Node) -> str:
    if zone_named(_text(node)) is None:
        raise ValueError(
            "Use EST (standard time all year), UTC, an offset, or a place such as America/Toronto."
        )
    return _text(node)


def _multiplier(node: yaml.Node) -> Decimal:
    text = _text(node)
    if not (re.fullmatch(r"-?[0-9]+(\.[0-9]{1,8})?", text) and 0 < abs(Decimal(text)) <= MOST_MULTIPLIER):
        raise ValueError(f"Write a plain number up to {MOST_MULTIPLIER}, other than 0.")
    return Decimal(text)


def _name_pattern(node: yaml.Node) -> str:
    if _text(node).count("{meter}") != 1:
        raise ValueError('Show where the name stands, as in "{meter}.csv" or "site_{meter}_*".')
    return _text(node)


_YES_OR_NO = _choice({"true": True, "false": False, "yes": True, "no": False})
_READERS: dict[str, Callable[[yaml.Node], Any]] = {
    "files": _patterns,
    "header": _YES_OR_NO,
    "trust_headings": _YES_OR_NO,
    **dict.fromkeys(["ignore_columns", "ignore_channels", "value_columns"], _texts),
    **dict.fromkeys(["actual_codes", "estimated_codes", "missing_codes"], _texts),
    "signs": _choice({"kept": "kept", "ignored": "ignored"}),
    "meter_in_file_name": _name_pattern,
    "meter_columns": _texts,
    "meter_names": _pairs,
    "time_columns": _YES_OR_NO,
    "time_zone": _zone,
    "marks": _choice({"start": "start", "end": "end"}),
    "minutes": _choice({str(minutes): minutes for minutes in MINUTES}),
    "net": _choice({"withdrawal": "withdrawal", "injection": "injection"}),
    "unit": _choice({unit: unit.lower() for unit in ("Wh", "kWh", "MWh", "W", "kW", "MW")}),
    "multiplier": _multiplier,
}
