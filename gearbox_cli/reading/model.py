"""The base of every spec and catalogue model, and pydantic's errors in plain words."""

import re
from collections.abc import Iterator
from functools import cache
from typing import Any, ClassVar, Literal, TypeVar, get_args, get_origin

from pydantic import BaseModel, ConfigDict, Field, ValidationError
from pydantic.fields import FieldInfo
from pydantic_core import ErrorDetails, PydanticUndefined

from gearbox_cli.reading import limits
from gearbox_cli.reading.problems import Fault, KeyPath, suggestion
from gearbox_cli.sheet.entries import Description
from gearbox_cli.sheet.terms import unit_in
from gearbox_cli.units import ONE
from gearbox_cli.units.unit import Unit


def entry(
    title: str,
    default: Any = PydanticUndefined,
    *,
    doc: str | None = None,
    written: str | None = None,
    above: float | None = None,
    at_least: float | None = None,
    below: float | None = None,
    at_most: float | None = None,
    usual: tuple[float, float] | None = None,
) -> Any:
    """A key of a model. Beyond the bounds a value is an error, and outside `usual` a warning."""
    field: Any = Field(
        default, title=title, description=doc, alias=written, gt=above, ge=at_least, lt=below, le=at_most
    )
    if usual:
        field.metadata.append(Usual(usual))
    return field


class Usual(tuple[float, float]):
    """The range of a key outside which it warns."""


class Model(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)  # a spec pays only for the models it uses

    # Other words, separated by commas. A table may use both kinds; a spec is told which key is meant.
    headings: ClassVar[dict[str, str]] = {}  # for a key
    synonyms: ClassVar[dict[str, str]] = {}  # for a choice

    @classmethod
    @cache
    def describe(cls, key: str) -> Description:
        field = cls.model_fields[key]
        usual = next((part for part in field.metadata if isinstance(part, Usual)), None)
        return Description(field.title or key, unit_of(field) or ONE, usual)

    @classmethod
    def keys(cls) -> dict[str, str]:
        """Each key as it is written, with its attribute."""
        return {field.alias or name: name for name, field in cls.model_fields.items() if not field.exclude}

    def states(self, key: str) -> bool:
        """Whether the key was written, rather than left to its default."""
        return key in self.__pydantic_fields_set__


M = TypeVar("M", bound=Model)


def validate(model: type[M], data: Any, context: Any = None) -> tuple[M | None, list[Fault]]:
    """The model, if the data allows one, and every fault."""
    if not model.__pydantic_complete__:
        _build(model)
    try:
        return model.model_validate(data, context=context), []
    except ValidationError as error:
        details = error.errors(include_url=False)[: limits.PROBLEMS]
    respelt = data
    for detail in details:
        if choice := _choice_meant(model, detail):
            respelt = _with(respelt, detail["loc"], choice)
    if respelt != data:
        return validate(model, respelt, context)
    faults = [_fault(model, detail) for detail in details]
    # A key that is missing because it is misspelt is one mistake, not two.
    meant = {(*fault.path[:-1], fault.message.split('"')[-2]) for fault in faults if fault.message.endswith('"?')}
    faults = [fault for fault in faults if not (fault.path in meant and fault.message.startswith("missing"))]
    for detail in details:
        if detail["type"] == "extra_forbidden":
            data = _with(data, detail["loc"], None)
    try:  # without its unknown keys the model may still serve to find contradictions
        return model.model_validate(data, context=context), faults
    except ValidationError:
        return None, faults


def _build(model: type[Model]) -> None:
    """Inner models first: pydantic reuses one that is complete, and would else build it anew in each outer model."""
    for field in model.model_fields.values():
        for inner in models_in(field.annotation):
            if not inner.__pydantic_complete__:
                _build(inner)
    model.model_rebuild()


def _with(data: Any, path: KeyPath, value: Any) -> Any:
    """A copy with another value at `path`, if the data has that path; None removes the key."""
    if not path:
        return value
    if not isinstance(data, dict | list):
        return data
    entries: dict[Any, Any] = dict(data if isinstance(data, dict) else enumerate(data))
    if path[0] not in entries:
        return data
    entries[path[0]] = _with(entries[path[0]], path[1:], value)
    if entries[path[0]] is None:
        del entries[path[0]]
    return entries if isinstance(data, dict) else list(entries.values())


def letters(choice: str) -> str:
    """Case, spaces and punctuation do not matter in a choice."""
    return "".join(filter(str.isalnum, choice.lower()))


def _choices(detail: ErrorDetails) -> list[str]:
    return re.findall(r"'([^']*)'", detail["ctx"]["expected"]) if detail["type"] == "literal_error" else []


def _choice_meant(model: type[Model], detail: ErrorDetails) -> str | None:
    written = detail["input"]
    if not isinstance(written, str) or not any(map(str.isalpha, written)):
        return None
    synonyms = _holder(model, detail["loc"])[0].synonyms
    return _called(written, {choice: f"{choice},{synonyms.get(choice, '')}" for choice in _choices(detail)})


def _called(written: str, names: dict[str, str]) -> str | None:
    """The entry that has this among its names."""
    word = letters(written)
    return next((key for key, listed in names.items() if word and word in map(letters, listed.split(","))), None)


def _key_hint(holder: type[Model], written: str) -> str:
    keys = holder.keys()
    names = {key: f"{holder.describe(name).title},{holder.headings.get(key, '')}" for key, name in keys.items()}
    if key := _called(written, names):
        return f'; did you mean "{key}"?'
    return suggestion(written, keys) or f"; there are: {', '.join(keys)}"


_BOUNDS = {"gt": "above", "ge": "at least", "lt": "below", "le": "at most"}
_EXPECTED = {
    "a whole number": ("int_parsing", "int_type", "int_from_float", "int_parsing_size"),
    "true or false": ("bool_parsing", "bool_type"),
    "one word or name": ("string_type",),
    "names with values": ("dict_type",),
    "a list": ("list_type", "tuple_type", "frozen_set_type"),
}


def _fault(model: type[Model], detail: ErrorDetails) -> Fault:
    path, kind, context, written = detail["loc"], detail["type"], detail.get("ctx", {}), detail["input"]
    holder, name = _holder(model, path)
    if kind == "extra_forbidden":
        return Fault(f"unknown key{_key_hint(holder, str(path[-1]))}", path, at_key=True)
    field = holder.model_fields[name] if name else None
    if kind == "missing":
        words = ". ".join(filter(None, (field.title, field.description))).removesuffix(".") if field else ""
        return Fault(f"missing ({words})" if words else "missing", path)
    if kind == "model_type":
        inner = next(models_in(field.annotation), holder) if field else holder
        return Fault(f"expected keys with values; there are: {', '.join(inner.keys())}", path)
    if kind == "value_error":
        return Fault(str(context["error"]), path)
    if kind == "literal_error":
        shown = f' "{written}"' if isinstance(written, str) else ""
        return Fault(f"unknown choice{shown}{suggestion(str(written), _choices(detail))}", path)
    if bound := next((bound for bound in _BOUNDS if bound in context), None):
        unit = holder.describe(name).unit if name else ONE
        return Fault(f"must be {_BOUNDS[bound]} {unit.of(context[bound])}", path)
    expected = next((words for words, kinds in _EXPECTED.items() if kind in kinds), None)
    return Fault(f"expected {expected}" if expected else detail["msg"], path)


def _holder(model: type[Model], path: KeyPath) -> tuple[type[Model], str | None]:
    """The model that the end of `path` belongs to, and its attribute there."""
    holder, name = model, None
    inner: type[Model] | None = model
    is_name = False  # the next key is a name of the user's choosing
    for key in path:
        if isinstance(key, int) or is_name or inner is None:
            is_name = False
            continue
        holder, name = inner, inner.keys().get(key)
        annotation = holder.model_fields[name].annotation if name else None
        inner = next(models_in(annotation), None)
        is_name = getattr(annotation, "__origin__", None) is dict
    return holder, name


def models_in(annotation: Any) -> Iterator[type[Model]]:
    if isinstance(annotation, type) and issubclass(annotation, Model):
        yield annotation
    for inner in get_args(annotation):
        yield from models_in(inner)


def choices_in(annotation: Any) -> Iterator[str]:
    """The words of every `Literal` in a type."""
    for inner in get_args(annotation):
        if get_origin(annotation) is Literal:
            yield str(inner)
        else:
            yield from choices_in(inner)


def unit_of(field: FieldInfo) -> Unit | None:
    """None for a key that is no number. Pydantic moves the unit of a plain key into its metadata."""
    return next(filter(None, map(unit_in, (*field.metadata, field.annotation))), None)
