"""Every calculation, run in the order that their needs dictate."""

from collections.abc import Generator, Iterable, Iterator, Sequence
from itertools import islice
from typing import TypeVar

from gearbox_cli.checks.leftovers import unused_overrides
from gearbox_cli.checks.registry import CALCULATIONS
from gearbox_cli.checks.stated import compare_stated
from gearbox_cli.job import Blocked, Calculation, Job
from gearbox_cli.reading import limits
from gearbox_cli.reading.problems import BadInput, Fault, suggestion
from gearbox_cli.result import Result
from gearbox_cli.sheet import Criterion, Refusal, Text
from gearbox_cli.sheet.entries import Chapter, Check
from gearbox_cli.sheet.sheet import BadGiven
from gearbox_cli.spec.element import Element
from gearbox_cli.spec.spec import Spec

T = TypeVar("T")
Staged = Generator[None, None, T]  # work that pauses between its stages

COMPLETE = Criterion("calculation", "The calculation must run to its end")


def in_dependency_order(calculations: Iterable[Calculation]) -> list[Calculation]:
    """A topological sort that keeps the given order wherever the needs allow."""
    pending, ordered = list(calculations), []
    while pending:
        outstanding = {waiting.gives for waiting in pending}
        ready = next((waiting for waiting in pending if outstanding.isdisjoint(waiting.needs)), None)
        if ready is None:
            raise ValueError("the calculations need each other in a circle")
        pending.remove(ready)
        ordered.append(ready)
    return ordered


ORDER = in_dependency_order(CALCULATIONS)
KINDS = tuple(dict.fromkeys(calculation.kind for calculation in CALCULATIONS if hasattr(calculation.kind, "section")))


def run(spec: Spec, strict: bool = False, keeps_steps: bool = True) -> Result:
    """Raises `BadInput` for what only a run can find, such as an unknown symbol under `given`.

    Without `keeps_steps` it is faster, but the result has only its checks: no values, and nothing for a report.
    """
    return in_turns([staged(Job(spec, keeps_steps), strict)])[0]


def in_turns(runs: Sequence[Staged[T]]) -> list[T]:
    """Each stage of all runs before the next stage of any, while its code is still in the processor's cache."""
    results: dict[Staged[T], T] = {}
    while len(results) < len(runs):
        for each in runs:
            if each not in results:
                try:
                    next(each)
                except StopIteration as end:
                    results[each] = end.value
    return [results[each] for each in runs]


def staged(job: Job, strict: bool) -> Staged[Result]:
    spec = job.spec
    faults: list[Fault] = []
    for calculation in ORDER:
        yield
        for element in _elements(calculation, job):
            try:
                finished = _calculate(calculation, element, job)
            except BadGiven as error:
                finished = False
                faults.append(
                    Fault(error.message, (*(spec.path_of(error.given.owner) or ()), "given", error.given.key))
                )
            if not finished:
                job.stopped.add(element.id)
                if calculation.gives:
                    job.products.setdefault(calculation.gives, {}).setdefault(element.id, Blocked(element.id))
    yield
    faults += compare_stated(job)
    faults += unused_overrides(job)
    checks = _worst_cases(job)
    faults += islice(_waive(checks, spec, complete=not job.stopped), limits.PROBLEMS)
    if not checks:
        faults.append(Fault("nothing to check: the spec has no element with a load"))
    if faults:
        raise BadInput(map(spec.document.locate, faults[: limits.PROBLEMS]))
    return Result(job, list(checks.values()), strict)


def _elements(calculation: Calculation, job: Job) -> list[Element]:
    elements, order = job.spec.all(calculation.kind), calculation.order
    return sorted(elements, key=lambda element: order(element, job)) if order else elements


def _calculate(calculation: Calculation, element: Element, job: Job) -> bool:
    sheet, log = job.sheet(element), job.log
    if log.keeps_steps:
        log.append(Chapter(sheet, calculation.title, calculation))
    try:
        product = calculation.run(element, sheet, job)
    except Refusal as refusal:
        reason = refusal.reason
    except Blocked as blocked:
        reason = Text("it needs results of {other}, whose calculation stopped", other=blocked.element_id)
        if calculation.gives:
            job.products.setdefault(calculation.gives, {})[element.id] = blocked
    except ArithmeticError:
        reason = Text("the numbers leave the range in which they can be computed")
    else:
        if calculation.gives and product is not None:
            job.products.setdefault(calculation.gives, {})[element.id] = product
        if log and type(log[-1]) is Chapter:
            log.pop()
        return True
    finding = Text("{chapter}: {reason}", chapter=calculation.title, reason=reason) if calculation.title else reason
    sheet.flag(COMPLETE, finding)
    sheet.not_checked(finding)
    return False


def _worst_cases(job: Job) -> dict[str, Check]:
    worst: dict[str, Check] = {}
    for entry in job.log:
        if type(entry) is Check and ((id := entry.id) not in worst or entry.urgency > worst[id].urgency):
            worst[id] = entry
    return worst


def _waive(checks: dict[str, Check], spec: Spec, complete: bool) -> Iterator[Fault]:
    for id, reason in spec.head.waivers.items():
        if id not in checks:
            if complete:
                yield Fault(f"unknown check{suggestion(id, checks)}", ("waivers", id), at_key=True)
        elif checks[id].criterion is COMPLETE:
            yield Fault("a calculation that could not run cannot be waived", ("waivers", id), at_key=True)
        elif not reason.strip():
            yield Fault("a waiver needs a reason", ("waivers", id))
        else:
            checks[id] = checks[id]._replace(status="pass" if checks[id].status == "pass" else "warn", waiver=reason)
