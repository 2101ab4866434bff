"""What a spec states and no calculation took: it must not pass for checked."""

from collections.abc import Iterator
from functools import cache

from gearbox_cli.catalog import Row
from gearbox_cli.job import Job, calculation
from gearbox_cli.reading.model import Model, models_in
from gearbox_cli.reading.problems import Fault
from gearbox_cli.sheet import Sheet, Text
from gearbox_cli.sheet.entries import Taken
from gearbox_cli.spec.element import Element

_READ_WITH_OTHERS = ("viscosity_100", "expect_tolerance")  # nothing asks for these on their own


def unused_overrides(job: Job) -> Iterator[Fault]:
    """A load factor or a requirement in the wrong place would let a design pass under less than was asked."""
    if job.stopped:
        return
    for element in job.spec.all(Element):
        if element is not job.drive:
            paths: list[tuple[str, ...]] = [("requirements", key) for key in _unasked(element.requirements, job)]
            paths += ((key,) for key in _unasked(element, job, "application_factor", "peak_factor"))
            for path in paths:
                message = f"no check of this {element.noun} uses it; remove it, or state it on the part that it is for"
                yield Fault(message, (*element.path, *path), at_key=True)


@calculation(Element, None)
def leftovers(element: Element, sheet: Sheet, job: Job) -> None:
    _warn_of_the_unusual(element, sheet, job)
    described: list[Model | None] = [element.lubricant]
    if element is (job.drive or next(iter(job.sheets.values())).owner):  # it speaks for the top of the spec
        _warn_of_the_unusual(job.spec.head, sheet, job)
        described += job.spec.head.requirements, job.spec.head.lubricant, job.drive and job.drive.requirements
    if job.stopped:
        return
    for model in described:
        for key in _unasked(model, job):
            sheet.not_checked(Text("{key} is stated, but no check uses it.", key=key))


def _warn_of_the_unusual(model: Model, sheet: Sheet, job: Job) -> None:
    """A value that was taken has its warning already. This is for the others, as where a calculation stopped."""
    ranges, nested = _layout(type(model))
    values, stated = vars(model), model.model_fields_set
    for key in filter(stated.__contains__, ranges):
        if not ranges[key][0] <= values[key] <= ranges[key][1] and (id(model), key) not in job.log.taken:
            sheet.warn_of_unusual(Taken(model, key), key, values[key])
    for key in filter(stated.__contains__, nested):
        value = tuple(values[key].values()) if type(values[key]) is dict else values[key]
        for inner in value if type(value) is tuple else (value,):
            _warn_of_the_unusual(inner, sheet, job)


def _unasked(model: Model | None, job: Job, *keys: str) -> Iterator[str]:
    if model is None:
        return
    for key in filter(model.states, keys or sorted(model.model_fields_set)):
        if (id(model), key) not in job.asked and key not in _READ_WITH_OTHERS and (id(model), key) not in job.log.taken:
            yield key


@cache
def _layout(kind: type[Model]) -> tuple[dict[str, tuple[float, float]], list[str]]:
    """The usual range of each key that has one, and the keys that hold further models. Rows have their own doubts."""
    ranges = {key: usual for key in sorted(kind.model_fields) if (usual := kind.describe(key).usual)}
    fields = kind.model_fields.items()
    return ranges, [key for key, at in fields if any(not issubclass(inner, Row) for inner in models_in(at.annotation))]
