"""One run of the pipeline over one spec: its sheets, and what its calculations hand to each other."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from gearbox_cli.reading.model import Model
from gearbox_cli.sheet import Sheet, Text
from gearbox_cli.sheet.entries import Log
from gearbox_cli.spec.drive import Drive
from gearbox_cli.spec.element import Element
from gearbox_cli.spec.lubricant import Lubricant
from gearbox_cli.spec.requirements import Requirements
from gearbox_cli.spec.spec import Spec

T = TypeVar("T")
E = TypeVar("E", bound=Element)
M = TypeVar("M", bound=Model)


class Topic(Generic[T]):
    """A kind of product. Calculations say which topics they need and give, and never call each other."""

    def __init__(self, name: str) -> None:
        self.name = name

    def __repr__(self) -> str:
        return f"Topic({self.name!r})"


@dataclass(frozen=True, eq=False)
class Calculation:
    """One stage of the pipeline, run for each element of its kind."""

    kind: type[Element]
    title: Text | None  # of its chapter, before the element's name; None if it writes nothing worth a chapter
    needs: tuple[Topic[Any], ...]
    gives: Topic[Any] | None
    order: Callable[[Any, "Job"], Any] | None  # a sort key, where elements need those of their own kind
    run: Callable[[Any, Sheet, "Job"], Any]


def calculation(
    kind: type[E],
    title: Text | None,
    needs: tuple[Topic[Any], ...] = (),
    gives: Topic[T] | None = None,
    order: Callable[[E, "Job"], Any] | None = None,
) -> Callable[[Callable[[E, Sheet, "Job"], T | None]], Calculation]:
    """Declare a function `(element, sheet, job)`. It returns its product, or None where it has none."""
    return lambda run: Calculation(kind, title, needs, gives, order, run)


class Blocked(Exception):
    """A product is missing, because the calculation of this element stopped."""

    def __init__(self, element_id: str) -> None:
        self.element_id = element_id


class Job:
    def __init__(self, spec: Spec, keeps_steps: bool = True) -> None:
        self.spec = spec
        self.drive = spec.find(Drive, Drive.section)
        self.log = Log(keeps_steps)
        self.sheets: dict[str, Sheet] = {}
        self.products: dict[Topic[Any], dict[str, Any]] = {}  # by element id; a `Blocked` where it stopped
        self.stopped: set[str] = set()  # the ids of the elements that did not finish
        self.asked: set[tuple[int, str]] = set()  # the requirements and lubricants that decided a key, by identity

    def sheet(self, element: Element) -> Sheet:
        if (id := element.id) not in self.sheets:
            self.sheets[id] = Sheet(self.log, id, element)
        return self.sheets[id]

    def discard(self) -> None:
        """Undo the circles of references. That frees a run in half the time that the garbage collector takes."""
        for sheet in self.sheets.values():
            sheet.discard()
        self.products.clear()
        self.log.clear()

    def find(self, topic: Topic[T], element: Element) -> T | None:
        product: T | Blocked | None = self.products.get(topic, {}).get(element.id)
        if isinstance(product, Blocked):
            raise Blocked(product.element_id)
        return product

    def get(self, topic: Topic[T], element: Element | None) -> T:
        product = self.find(topic, element) if element else None
        if product is None:
            raise LookupError(f"{topic} is missing; does the calculation declare that it needs it?")
        return product

    def gather(self, topic: Topic[T]) -> list[T]:
        """The products of all elements, of whatever kind."""
        products = list(self.products.get(topic, {}).values())
        for product in products:
            if isinstance(product, Blocked):
                raise Blocked(product.element_id)
        return products

    # What stands at the top and can be overridden on an element

    def requirements(self, element: Element, key: str) -> Requirements:
        """The requirements that decide `key` for this element."""
        own = _stating(key, element.requirements, self.drive.requirements if self.drive else None)
        return self._ask(own or self.spec.head.requirements, key)

    def lubricant(self, element: Element, key: str) -> Lubricant:
        """The lubricant that decides `key` for this element."""
        own = _stating(key, element.lubricant, self.drive.lubricant if self.drive else None)
        return self._ask(own or self.spec.head.lubricant, key)

    def states(self, element: Element, key: str) -> bool:
        """Whether the spec sets this requirement for the element, rather than leaving it to its default."""
        return self.requirements(element, key).states(key)

    def required(self, element: Element, key: str, symbol: str) -> float:
        return self.sheet(element).take(self.requirements(element, key), key, symbol)

    def application_factor(self, element: Element) -> float:
        """K_A, for the load cases that are no peaks."""
        holder = _stating("application_factor", element, self.drive) or self.drive or element
        return self.sheet(element).take(self._ask(holder, "application_factor"), "application_factor", "K_A")

    def peak_factor(self, element: Element) -> float:
        """What takes the place of K_A in a static check of a load case that is no peak itself."""
        K_A = self.application_factor(element)
        holder = _stating("peak_factor", element, self.drive)
        return max(K_A, self.sheet(element).take(holder, "peak_factor", "K_S")) if holder else K_A

    def _ask(self, holder: M, key: str) -> M:
        self.asked.add((id(holder), key))
        return holder


def _stating(key: str, *holders: M | None) -> M | None:
    for holder in holders:
        if holder is not None and holder.states(key):
            return holder
    return None
