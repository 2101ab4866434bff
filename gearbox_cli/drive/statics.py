"""Normal force, shear, bending and torque along a shaft."""

from math import hypot
from typing import NamedTuple

from gearbox_cli.drive.topics import AXIAL_REACTIONS, FLOWS, NO_LOAD, PORTS, REACTIONS, Case, Load, TorquePoint
from gearbox_cli.job import Job, Topic, calculation
from gearbox_cli.sheet import Sheet, Term, Text
from gearbox_cli.spec.shafts import TOUCHING, Shaft
from gearbox_cli.standards import mechanics, sources
from gearbox_cli.units import N, Nm, mm

POSITION = Term("x_s", mm, "Position", sources.STATICS, digits=5)
WORST_POSITION = Term("x_s", mm, "Position of the largest bending moment", sources.STATICS, digits=5)
NORMAL = Term("N", N, "Normal force, tension positive", sources.STATICS)
TORQUE = Term("T", Nm, "Torque", sources.STATICS, digits=5)
UNBENT = Term("M_b", Nm, "Resultant bending moment", sources.STATICS)
TABLE = (
    POSITION,
    NORMAL,
    Term("Q_y", N, "Shear force along y", sources.STATICS),
    Term("Q_z", N, "Shear force along z", sources.STATICS),
    Term("M_y", Nm, "Bending moment about y", sources.STATICS),
    Term("M_z", Nm, "Bending moment about z", sources.STATICS),
    UNBENT,
    TORQUE,
)
_FROM_DIAGRAMS = Text("from the load diagrams")


class Cut(NamedTuple):
    """What the right part of the shaft exerts on the left part at x, in the order of `TABLE`."""

    x: float
    N: float
    Q_y: float
    Q_z: float
    M_y: float
    M_z: float
    M_b: float
    T: float


_UNLOADED = Cut(0, 0, 0, 0, 0, 0, 0, 0)


class SectionLoad(NamedTuple):
    """Nominal. The bending moment and the torque are sizes; the normal force is positive in tension."""

    N: float
    M_b: float
    T: float


class Statics(NamedTuple):
    """A shaft in one load case, in equilibrium."""

    case: Case
    speed: float
    loads: list[Load]  # from outside
    reactions: list[Load]
    torque_points: list[TorquePoint]
    forces: list[Load]  # loads and reactions, from left to right
    stations: list[float]  # where something acts; between two of them, forces are constant and moments linear
    cuts: dict[tuple[float, bool], Cut]  # those that were asked for

    def cut(self, x: float, right: bool = False) -> Cut:
        """Just left of x, or just right of it."""
        if known := self.cuts.get((x, right)):
            return known
        reach = x + TOUCHING if right else x - TOUCHING
        normal = Q_y = Q_z = M_y = M_z = torque = 0.0
        for _, _, _, at, F_x, F_y, F_z, couple_y, couple_z in self.forces:
            if at >= reach:
                break
            normal, Q_y, Q_z = normal - F_x, Q_y - F_y, Q_z - F_z
            M_y, M_z = M_y - F_z * (x - at) - couple_y, M_z + F_y * (x - at) - couple_z
        for _, at, size, sense in self.torque_points:
            if at < reach:
                torque -= sense * size
        values = normal, Q_y, Q_z, M_y, M_z, hypot(M_y, M_z), torque
        cut = self.cuts[x, right] = Cut(x, *[value if abs(value) > NO_LOAD else 0.0 for value in values])
        return cut

    def write_worst(self, sheet: Sheet, start: float, end: float) -> SectionLoad:
        """Write the largest of each load between start and end (which may be the same) on a notch's sheet."""
        places = [(start, False)] if start == end else [(start, False), (end, False)]
        for x in self.stations:
            if start - TOUCHING <= x <= end + TOUCHING:
                places += (x, False), (x, True)
        bent, is_right, normal, torque = _UNLOADED, False, 0.0, 0.0
        for x, right in places:
            cut = self.cut(x, right)
            if cut.M_b > bent.M_b:
                bent, is_right = cut, right
            if abs(cut.N) > abs(normal):
                normal = cut.N
            torque = max(torque, abs(cut.T))
        if bent.M_b:
            x_s = start if start == end else sheet.record(WORST_POSITION, bent.x, _FROM_DIAGRAMS)
            M_y, M_z = self.write_moments(sheet, x_s, is_right)
            M_b = sheet.apply(mechanics.resultant_moment, M_y=M_y, M_z=M_z)
        else:
            M_b = sheet.record(UNBENT, 0, _FROM_DIAGRAMS)
        axial = [load.F_x for load in self.forces] if normal else ()
        passing = [point.torque for point in self.torque_points] if torque else ()
        return SectionLoad(
            sheet.record(NORMAL, normal, _FROM_DIAGRAMS, F_x=axial),
            M_b,
            sheet.record(TORQUE, torque, _FROM_DIAGRAMS, T=passing),
        )

    def write_moments(self, sheet: Sheet, x_s: float, right: bool) -> tuple[float, float]:
        reach = x_s + TOUCHING if right else x_s - TOUCHING
        left = [load[3:] for load in self.forces if load.at < reach]
        x, _, F_y, F_z, M_y, M_z = zip(*left, strict=True) if left else ((),) * 6
        return (
            sheet.apply(mechanics.moment_y, F_zi=F_z, M_yi=M_y, x_i=x, x_s=x_s),
            sheet.apply(mechanics.moment_z, F_yi=F_y, M_zi=M_z, x_i=x, x_s=x_s),
        )


STATICS = Topic[list[Statics]]("shaft statics")  # of each shaft, for each load case


@calculation(Shaft, Text("Load diagrams"), needs=(FLOWS, REACTIONS, AXIAL_REACTIONS), gives=STATICS)
def load_diagrams(shaft: Shaft, sheet: Sheet, job: Job) -> list[Statics]:
    solved = zip(job.get(FLOWS, job.drive), job.get(REACTIONS, shaft), job.get(AXIAL_REACTIONS, shaft), strict=True)
    cases = []
    for flow, radial, axial in solved:
        reactions = [force._replace(F_x=axial.get(name, 0.0)) for name, force in radial.forces.items()]
        forces = sorted(radial.loads + reactions, key=lambda load: load.at)
        points = flow.torque_points[shaft.name]
        stations = sorted({load.at for load in forces} | {point.at for point in points})
        statics = Statics(flow.case, flow.speeds[shaft.name], radial.loads, reactions, points, forces, stations, {})
        if job.log.keeps_steps:  # no check rests on the table
            _tabulate(statics, sheet.in_case(flow.case.name))
        cases.append(statics)
    return cases


def _tabulate(statics: Statics, sheet: Sheet) -> None:
    names = {point.at: point.name for point in statics.torque_points} | {load.at: load.name for load in statics.forces}
    note, seen = Text("sum of the loads to the left"), set()
    rows: list[Sheet] = []
    worst, worst_right = _UNLOADED, False
    for x in sorted(names):
        name = names[x] if names[x] not in seen else f"{names[x]}_{len(rows)}"
        seen.add(name)
        shown = PORTS.get(names[x], names[x])
        for right in (False, True):
            cut = statics.cut(x, right)
            if any(cut[1:]):
                label = Text("right of {name}", name=shown) if right else Text("left of {name}", name=shown)
                row = sheet.part(f"{'right' if right else 'left'}_of_{name}", label=label)
                row.brief = True
                row.record_all(TABLE, cut, note)
                rows.append(row)
            if cut.M_b > worst.M_b:
                worst, worst_right = cut, right
    if rows:
        sheet.table(Text("Loads inside the shaft"), rows, [term.symbol for term in TABLE])
    x_s = sheet.record(WORST_POSITION, worst.x, _FROM_DIAGRAMS)
    M_y, M_z = statics.write_moments(sheet, x_s, worst_right)
    sheet.apply(mechanics.largest_moment, M_y=M_y, M_z=M_z)
