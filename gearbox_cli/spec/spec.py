"""A whole spec, validated."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from typing import Any, Literal, TypeVar

from pydantic import Field

from gearbox_cli.catalog import Catalog
from gearbox_cli.reading import limits
from gearbox_cli.reading.document import Document
from gearbox_cli.reading.model import Model, entry
from gearbox_cli.reading.problems import Fault, KeyPath, dotted, suggestion
from gearbox_cli.spec.element import Element
from gearbox_cli.spec.lubricant import Lubricant
from gearbox_cli.spec.requirements import Requirements

E = TypeVar("E", bound=Element)


class Head(Model):
    """The keys at the top of a spec, beside its sections."""

    gearcheck: Literal["1"] = entry("Format version", doc="A spec starts with `gearcheck: 1`.")
    name: str = entry("Name of the design", "")
    project: str = entry("Project", "")
    author: str = entry("Author", "")
    revision: str = entry("Revision", "")
    date: str = entry("Date", "")
    checked_by: str = entry("Checked by", "")
    catalogs: tuple[str, ...] = entry("Catalogue files, relative to the spec", ())
    requirements: Requirements = Field(default_factory=Requirements, title="Requirements")
    lubricant: Lubricant = Field(default_factory=Lubricant, title="Lubricant")
    waivers: dict[str, str] = Field(default_factory=dict, title="Ids of accepted checks, each with its reason")


@dataclass(frozen=True, eq=False)
class Spec:
    document: Document
    checksum: str  # SHA-256 of the text, and of the changes
    catalog: Catalog
    head: Head
    sections: dict[type[Element], dict[str, Any]]  # only the elements that are valid

    @property
    def changes(self) -> dict[str, str]:
        """What was set from outside the file, by path."""
        return {dotted(path): text for path, text in self.document.changes}

    def all(self, kind: type[E]) -> list[E]:
        """The elements of a kind, or of every kind derived from it."""
        return self._by_kind.get(kind, []).copy()

    def find(self, kind: type[E], name: str | None) -> E | None:
        """While faults are sought, an element may be unknown or invalid; afterwards use `get`."""
        found: E | None = self.sections.get(kind, {}).get(name or "")
        return found

    def get(self, kind: type[E], name: str | None) -> E:
        found: E = self.sections[kind][name or ""]
        return found

    def names(self, section: str) -> list[str]:
        """All names that stand in a section, of valid elements or not."""
        written = self.document.root.get(section)
        return list(written) if isinstance(written, dict) else []

    def is_whole(self, *kinds: type[Element]) -> bool:
        """Whether all elements of these kinds are valid, so that a missing link is no mere after-effect."""
        return all(
            len(named) == (1 if own.single else len(self.names(own.section)))
            for own, named in self.sections.items()
            if issubclass(own, kinds)
        )

    def faults_of(self, element: Element) -> list[Fault]:
        if element.id not in self.memo:
            self.memo[element.id] = list(islice(element.faults(self), limits.PROBLEMS))
        faults: list[Fault] = self.memo[element.id]
        return faults

    def name_faults(self, kind: type[Element], name: str, *path: str | int) -> Iterator[Fault]:
        if name not in (names := self.names(kind.section)):
            yield Fault(f'unknown {kind.noun} "{name}"{suggestion(name, names)}', path)

    def path_of(self, model: object) -> KeyPath | None:
        """Where a model stands in the spec, or would stand if it were written out."""
        return self._paths.get(id(model))

    @cached_property
    def memo(self) -> dict[Any, Any]:
        """For what is looked up again and again in a spec, which never changes."""
        return {}

    @cached_property
    def _by_kind(self) -> dict[type, list[Any]]:
        by_kind: dict[type, list[Any]] = {}
        for own, named in self.sections.items():
            for kind in own.__mro__[: own.__mro__.index(Element) + 1]:
                by_kind.setdefault(kind, []).extend(named.values())
        return by_kind

    @cached_property
    def _paths(self) -> dict[int, KeyPath]:
        tops: list[tuple[Model, KeyPath]] = [(self.head, ()), *((each, each.path) for each in self.all(Element))]
        found = [(id(model), path) for top, start in tops for model, path in models_within(top, start)]
        return dict(reversed(found))  # a catalogue row serves many places, and the first counts


def models_within(value: Any, path: KeyPath) -> Iterator[tuple[Model, KeyPath]]:
    """Each model inside a model, a mapping or a list, with its path."""
    if isinstance(value, Model):
        yield value, path
        value = {key.removesuffix("_"): inner for key, inner in vars(value).items() if inner}
    for key, inner in value.items() if type(value) is dict else enumerate(value):
        if type(inner) in (dict, tuple) or hasattr(inner, "__pydantic_fields_set__"):
            yield from models_within(inner, (*path, key))
