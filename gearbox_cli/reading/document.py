"""YAML as nested mappings and lists of text that know their places.

Every scalar stays the text that was typed, so that `8.8` is still a bolt class and `1.40` still has two decimals.
Tags are refused, and so nothing in a file can make an object, let alone run code.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeVar

from _ruamel_yaml import CParser
from ruamel.yaml import events
from ruamel.yaml.error import YAMLError

from gearbox_cli.reading import limits
from gearbox_cli.reading.problems import BadInput, Fault, KeyPath, Problem, dotted

T = TypeVar("T")

SPELLINGS = {"center_distance": "centre_distance", "catalogues": "catalogs"}
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_INNER_COLON, _NO_COLON = re.compile(r"""(?<![\s"']):(?![\s,\[\]{}])"""), "\ufdd0"
_DECIMALS = re.compile(r"\d+\b.*")


class Mapping(dict[str, Any]):
    __slots__ = ("marks",)
    marks: dict[str, tuple[Any, Any]]  # of each key, and of its value


class Sequence(list[Any]):
    __slots__ = ("marks",)
    marks: dict[int, tuple[Any, Any]]


class Change(NamedTuple):
    """A value that was set from outside the file."""

    path: KeyPath
    text: str

    def __str__(self) -> str:
        return f"--set {dotted(self.path)}={self.text}"


@dataclass(frozen=True)
class Document:
    file: str
    root: Any
    problems: list[Problem]  # those that still let the rest be read
    changes: tuple[Change, ...] = ()

    def has(self, path: KeyPath) -> bool:
        return self._follow(path)[1] == len(path)

    def position(self, path: KeyPath, at_key: bool = True) -> tuple[int, int]:
        """Line and column of `path`, or of as much of it as the file has."""
        marks, depth = self._follow(path)
        if marks is None:
            return 1, 1
        mark = marks[0 if at_key or depth < len(path) else 1]
        return mark.line + 1, mark.column + 1

    def locate(self, fault: Fault) -> Problem:
        message = f"{dotted(fault.path)}: {fault.message}" if fault.path else fault.message
        if change := self.change_at(fault.path):
            return Problem(f"{change}: {fault.message if change.path == fault.path else message}", self.file)
        if self.changes:
            message += f" (with {' '.join(map(str, self.changes))})"
        return Problem(message, self.file, *self.position(fault.path, fault.at_key))

    def change_at(self, path: KeyPath) -> Change | None:
        """The change that put the value at `path` there."""
        return next((change for change in reversed(self.changes) if path[: len(change.path)] == change.path), None)

    def _follow(self, path: KeyPath) -> tuple[tuple[Any, Any] | None, int]:
        node, marks = self.root, None
        for depth, key in enumerate(path):
            if key not in getattr(node, "marks", ()):
                return marks, depth
            node, marks = node[key], node.marks[key]
        return marks, len(path)


def read_document(text: str, file: str) -> Document:
    return parse(text, file, lambda stream: _Builder(stream, file).document())


def parse(text: str, file: str, build: Callable[[Iterator[Any]], T]) -> T:
    """Whatever `build` makes of the YAML events."""
    text = text.replace("\u00a0", " ").replace("\u202f", " ")  # pasted from a page, they indent and part keys too
    try:
        try:
            return build(iter(CParser(text).get_event, None))
        except YAMLError as error:
            if "unexpected ':'" not in str(getattr(error, "problem", "")):
                raise
            return build(_events_with_colons(text))
    except YAMLError as error:
        raise BadInput([_syntax_problem(error, text, file)]) from None


def _events_with_colons(text: str) -> Iterator[Any]:
    """The C parser takes the colon of `{method: ISO 6336:2006}` for a mistake, so it gets to see another character."""
    for event in iter(CParser(_INNER_COLON.sub(_NO_COLON, text)).get_event, None):
        if type(event) is events.ScalarEvent:
            event.value = event.value.replace(_NO_COLON, ":")
        yield event


def _syntax_problem(error: YAMLError, text: str, file: str) -> Problem:
    mark = getattr(error, "problem_mark", None)
    if mark is None:
        start = found.start() if (found := _CONTROL.search(text)) else 0
        line, column = text.count("\n", 0, start) + 1, start - text.rfind("\n", 0, start)
        return Problem("a control character, which YAML does not allow", file, line, column)
    line_text = "".join(text.split("\n")[mark.line : mark.line + 1])
    indentation = line_text[: len(line_text) - len(line_text.lstrip())]
    message = f"not valid YAML: {getattr(error, 'problem', '')}"
    if "\t" in indentation:
        message = "a tab in the indentation; YAML indents with spaces only"
    elif line_text.startswith("```"):
        message = "a Markdown fence; remove the lines with ```"
    elif (opening := getattr(error, "context_mark", None)) and opening.line != mark.line:
        message += f" ({getattr(error, 'context', '')} that starts in line {opening.line + 1})"
    return Problem(message, file, mark.line + 1, mark.column + 1)


class _Builder:
    def __init__(self, stream: Iterator[Any], file: str) -> None:
        self.stream = stream
        self.file = file
        self.problems: list[Problem] = []
        self.anchors: dict[str, tuple[Any, int]] = {}  # each with its count of values
        self.count = 0

    def document(self) -> Document:
        roots = []
        for event in self.stream:
            if type(event) is events.DocumentStartEvent:
                roots.append(self.node(next(self.stream), 0))
                if len(roots) > 1 and roots[-1] is not None:
                    raise self.refusal("a second YAML document; a file holds one", event.start_mark)
        return Document(self.file, roots[0] if roots else None, self.problems)

    def node(self, event: Any, depth: int) -> Any:
        kind, before = type(event), self.count
        self.count += 1
        if kind is events.ScalarEvent and event.ctag is event.anchor is None and before < limits.VALUES:
            return self.scalar(event)  # nearly every node is this plain
        if kind is events.AliasEvent:
            if event.anchor not in self.anchors:
                raise self.refusal(f"*{event.anchor} has no complete anchor &{event.anchor} above it", event.start_mark)
            value, size = self.anchors[event.anchor]
            self.count += size
        elif event.ctag is not None and str(event.ctag) != "tag:yaml.org,2002:str":
            raise self.refusal("YAML tags (!name) are not supported", event.start_mark)
        elif kind is events.ScalarEvent:
            value = self.scalar(event)
        elif depth >= limits.NESTING:
            raise self.refusal(f"nested deeper than the limit of {limits.NESTING} levels", event.start_mark)
        else:
            value = self.mapping(depth + 1) if kind is events.MappingStartEvent else self.sequence(depth + 1)
        if self.count > limits.VALUES:
            raise self.refusal(f"more than the limit of {limits.VALUES:,} values, aliases included", event.start_mark)
        if event.anchor and kind is not events.AliasEvent:
            self.anchors[event.anchor] = value, self.count - before
        return value

    def scalar(self, event: Any) -> str | None:
        text: str = event.value
        if not text.isprintable():
            if _CONTROL.search(text):
                raise self.refusal("a control character in a text", event.start_mark)
            text = " ".join(text.split())
        if len(text) > limits.TEXT_LENGTH:
            raise self.refusal(f"a text longer than the limit of {limits.TEXT_LENGTH:,} characters", event.start_mark)
        return None if text in ("", "~", "null") and not event.style else text

    def sequence(self, depth: int) -> Sequence:
        items = Sequence()
        items.marks = {}
        while type(event := next(self.stream)) is not events.SequenceEndEvent:
            items.marks[len(items)] = event.start_mark, event.start_mark
            items.append(self.node(event, depth))
        return items

    def mapping(self, depth: int) -> Mapping:
        entries = Mapping()
        entries.marks = {}
        merged: list[Any] = []
        while type(event := next(self.stream)) is not events.MappingEndEvent:
            key, mark = self.node(event, depth), event.start_mark
            if type(key) is not str:
                raise self.refusal("a key must be a word", mark)
            key = SPELLINGS.get(key, key)
            value = self.node(event := next(self.stream), depth)
            if value is None:
                self.report(_no_value(key, entries), mark)
            elif key == "<<":
                others = value if isinstance(value, list) else [value]
                if not all(isinstance(other, Mapping) for other in others):
                    raise self.refusal("<< merges mappings only", mark)
                merged += others
            elif key in entries:
                self.report(f'duplicate key "{key}"; it first stands in line {entries.marks[key][0].line + 1}', mark)
            else:
                entries[key], entries.marks[key] = value, (mark, event.start_mark)
        for other in merged:
            for key in other:
                if key not in entries:
                    entries[key], entries.marks[key] = other[key], other.marks[key]
        return entries

    def report(self, message: str, mark: Any) -> None:
        self.problems.append(Problem(message, self.file, mark.line + 1, mark.column + 1))

    def refusal(self, message: str, mark: Any) -> BadInput:
        self.report(message, mark)
        return BadInput(self.problems[-limits.PROBLEMS :])


def _no_value(key: str, before: Mapping) -> str:
    previous = next(reversed(before.values()), None)
    if isinstance(previous, str) and previous[-1:].isdigit() and _DECIMALS.fullmatch(key):
        return f'inside {{ }} YAML splits {previous},{key} at the comma; write {previous}.{key} or "{previous},{key}"'
    return f'"{key}" has no value' + ("; a space must follow the colon" if ":" in key else "")
