"""The radial reactions of a shaft's bearings."""

from itertools import pairwise

from gearbox_cli.drive.beam import Beam
from gearbox_cli.drive.topics import FLOWS, LOADS, REACTIONS, SUPPORT, Case, Load, Reactions, Support
from gearbox_cli.job import Job, calculation
from gearbox_cli.sheet import Refusal, Sheet, Term, Text
from gearbox_cli.spec.shafts import Shaft
from gearbox_cli.standards import mechanics, sources
from gearbox_cli.units import N

BEAM_Y = Term("F_y", N, "Reaction along y", sources.BEAM, digits=5)
BEAM_Z = Term("F_z", N, "Reaction along z", sources.BEAM, digits=5)
_CLOSEST = 0.1  # mm between two load centres, below which they carry no moment


def _guests_first(shaft: Shaft, job: Job) -> int:
    """A shaft that rests in another, on a pilot bearing, is solved before it."""
    supports = [support for support in job.products.get(SUPPORT, {}).values() if isinstance(support, Support)]
    hosts = {support.shaft: support.housed_in.shaft for support in supports if support.housed_in}
    depth, name = 0, shaft.name
    while name in hosts and depth <= len(hosts):
        depth, name = depth + 1, hosts[name]
    return -depth


@calculation(Shaft, Text("Bearing reactions"), needs=(FLOWS, LOADS, SUPPORT), gives=REACTIONS, order=_guests_first)
def reactions(shaft: Shaft, sheet: Sheet, job: Job) -> list[Reactions]:
    everywhere = job.gather(SUPPORT)
    supports = sorted((support for support in everywhere if support.shaft == shaft.name), key=lambda at: at.at)
    if len(supports) < 2 or any(b.at - a.at < _CLOSEST for a, b in pairwise(supports)):
        raise Refusal(Text("a shaft needs two or more bearings, each with a load centre of its own"))
    loads = [load for each in job.gather(LOADS) for load in each if load.shaft == shaft.name]
    for pilot in everywhere:
        if pilot.housed_in and pilot.housed_in.shaft == shaft.name:
            loads += _pilot_loads(pilot, shaft, job)
    loads.sort(key=lambda load: load.at)
    return [
        _solve(shaft, supports, flow.case, [load for load in loads if load.case == flow.case.name], job)
        for flow in job.get(FLOWS, job.drive)
    ]


def _pilot_loads(pilot: Support, host: Shaft, job: Job) -> list[Load]:
    guest = job.find(REACTIONS, job.spec.get(Shaft, pilot.shaft))
    if guest is None or pilot.housed_in is None:
        raise Refusal(Text("shafts that rest in each other are not supported"))
    forces = (solved.forces[pilot.bearing.name] for solved in guest)
    at = pilot.housed_in.at
    return [Load(on.name, host.name, on.case, at, 0.0, -on.F_y, -on.F_z) for on in forces if on.F_y or on.F_z]


def _solve(shaft: Shaft, supports: list[Support], case: Case, loads: list[Load], job: Job) -> Reactions:
    sheets = [job.sheet(support.bearing).in_case(case.name) for support in supports]
    if len(supports) > 2:
        components = _on_a_beam(shaft, supports, loads, sheets, job)
    else:
        x, F_y, F_z = [load.at for load in loads], [load.F_y for load in loads], [load.F_z for load in loads]
        (A, B), x_A, x_B = sheets, supports[0].at, supports[1].at
        B_y = B.apply(mechanics.reaction_y, F_yi=F_y, M_zi=[load.M_z for load in loads], x_i=x, x_A=x_A, x_B=x_B)
        B_z = B.apply(mechanics.reaction_z, F_zi=F_z, M_yi=[load.M_y for load in loads], x_i=x, x_A=x_A, x_B=x_B)
        A_y = A.apply(mechanics.balancing_force, F_yi=[*F_y, B_y])
        A_z = A.apply(mechanics.balancing_force_z, F_yi=[*F_z, B_z])
        components = [(A_y, A_z), (B_y, B_z)]
    forces, radial = {}, {}
    for support, sheet, (y, z) in zip(supports, sheets, components, strict=True):
        name = support.bearing.name
        forces[name] = Load(name, shaft.name, case.name, support.at, 0.0, y, z)
        radial[name] = sheet.apply(mechanics.resultant_force, F_y=y, F_z=z)
    axial = [load.F_x for load in loads if load.F_x]
    thrust = job.sheet(shaft).in_case(case.name).apply(mechanics.net_thrust, F_xi=axial) if axial else 0.0
    return Reactions(case, loads, forces, radial, thrust)


def _on_a_beam(
    shaft: Shaft, supports: list[Support], loads: list[Load], sheets: list[Sheet], job: Job
) -> list[tuple[float, float]]:
    """Equilibrium alone does not share a load among three bearings; the shaft's stiffness does."""
    job.sheet(shaft).assume(Text("Its three or more bearings are rigid and exactly in line."))
    beam = Beam(shaft.segments, [support.at for support in supports], E=1.0)  # the reactions do not depend on it
    note = Text("stepped shaft on {count} bearings", count=len(supports))
    acting = [F for load in loads for F in (load.F_y, load.F_z, load.M_y, load.M_z)]
    return [
        (sheet.record(BEAM_Y, y, note, F=acting), sheet.record(BEAM_Z, z, note, F=acting))
        for sheet, (y, z) in zip(sheets, beam.reactions(loads), strict=True)
    ]
