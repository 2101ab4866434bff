"""Deflection, slopes, twist and the first critical speed of a drive's shaft, under nominal loads."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from gearbox_cli.checks.shafts.places import POSITION
from gearbox_cli.drive.beam import Beam
from gearbox_cli.drive.bending import BENDING_LINES, BendingLine, steel_figure
from gearbox_cli.drive.statics import STATICS, Statics
from gearbox_cli.drive.topics import MASSES, SUPPORT, Support
from gearbox_cli.job import Job, calculation
from gearbox_cli.sheet import Criterion, Sheet, Term, Text
from gearbox_cli.spec.bearings import Bearing
from gearbox_cli.spec.element import Element
from gearbox_cli.spec.shafts import TOUCHING, Shaft
from gearbox_cli.spec.stages import Stage
from gearbox_cli.standards import shaft_stiffness as stiffness
from gearbox_cli.standards import sources
from gearbox_cli.standards.shaft_stiffness import GUIDE
from gearbox_cli.units import ONE, deg_per_m, mm, mrad, per_s

# A limit that the spec states must hold. Missing a guide value is only a warning.
DEFLECTION = Criterion("deflection", "Deflection", mm)
SLOPE = Criterion("slope", "Slope", mrad)
TWIST = Criterion("twist", "Twist", deg_per_m)
CRITICAL_SPEED = Criterion("critical_speed", "Critical speed over running speed")
USUAL_DEFLECTION = Criterion("deflection", "Deflection, against a guide value", mm, advisory=True, rule=True)
USUAL_SLOPE = Criterion("slope", "Slope, against a guide value", mrad, advisory=True, rule=True)
USUAL_SPEED = Criterion("critical_speed_margin", "Critical speed, against a guide value", advisory=True, rule=True)

_W_Y, _W_Z = Term("w_y", mm, "Deflection along y", sources.BEAM), Term("w_z", mm, "Deflection along z", sources.BEAM)
_THETA_Y = Term("theta_y", mrad, "Slope towards y", sources.BEAM)
_THETA_Z = Term("theta_z", mrad, "Slope towards z", sources.BEAM)
_W_MAX = Term("w_max", mm, "Largest deflection", sources.BEAM)
_USUAL_SLOPE = Term("theta_zul", mrad, "Guide value of the slope", GUIDE)
_USUAL_RATIO = Term("S_nref", ONE, "Guide value of the critical speed over the running speed", GUIDE)
_FREQUENCY = Term("omega_1", per_s, "Lowest natural angular frequency in bending", sources.BEAM)
_STEPPED = Text("stepped shaft on rigid bearings")
_SAMPLES = 24  # intervals in the search for the largest deflection, which finds it within 0.3 %


class _Station(NamedTuple):
    """A gear or a bearing, with the checks of the shaft there."""

    x: float
    sheet: Sheet
    slope: tuple[Criterion, float] | None
    deflection: tuple[Criterion, float] | None = None  # only a gear has one


@calculation(Shaft, Text("Shaft stiffness"), needs=(STATICS, SUPPORT, MASSES, BENDING_LINES))
def shaft_stiffness(shaft: Shaft, sheet: Sheet, job: Job) -> None:
    cases = job.get(STATICS, shaft)
    supports = [support for support in job.gather(SUPPORT) if support.shaft == shaft.name]
    lines = job.get(BENDING_LINES, shaft)
    E = next(iter(lines.values())).E
    running = [(statics, lines[statics.case.name]) for statics in cases if not statics.case.peak]

    sheet.heading(Text("Deflection and slope"))
    stations = sorted([*_gears(shaft, sheet, job), *_bearings(shaft, supports, sheet, job)], key=lambda at: at.x)
    rows = [row for statics, line in running for row in _bend(shaft, statics, line, stations, E, job)]
    if rows:
        sheet.table(Text("Deflections and slopes"), rows, ("x", "w_y", "w_z", "w", "theta_y", "theta_z", "theta"))
    _twist(shaft, [statics for statics, _ in running], E, sheet, job)
    if n_max := max(statics.speed for statics in cases):
        _critical_speed(shaft, supports, n_max, E, sheet, job)
    sheet.assume(Text("For its stiffness, bearings and housing are rigid, hubs add none, and shear is left out."))


def _stated(shaft: Shaft, job: Job, key: str, symbol: str) -> float | None:
    return job.required(shaft, key, symbol) if job.states(shaft, key) else None


def _stated_at(element: Element, part: Sheet, shaft: Shaft, job: Job, key: str, symbol: str) -> float | None:
    """The limit of a stage or a bearing itself comes before that of its shaft."""
    if element.requirements and getattr(element.requirements, key):
        return part.take(element.requirements, key, symbol)
    return _stated(shaft, job, key, symbol)


def _part(sheet: Sheet, name: str) -> Sheet:
    part = sheet.part(f"at_{name}", label=Text("at {name}", name=name))
    part.brief = True
    return part


def _gears(shaft: Shaft, sheet: Sheet, job: Job) -> Iterator[_Station]:
    names: dict[float, str] = {}
    for stage in job.spec.all(Stage):
        for name, gear in stage.wheels.items():
            if gear.shaft != shaft.name or gear.at is None or gear.at in names:  # an idler stands in two stages
                continue
            is_taken = name in names.values() or name in job.spec.names(Bearing.section)
            names[gear.at] = f"{stage.name}_{name}" if is_taken else name
            part, slope = _part(sheet, names[gear.at]), None
            if limit := _stated_at(stage, part, shaft, job, "gear_slope", "theta_Gzul"):
                slope = SLOPE, limit
            elif "crowning" not in stage.helix_modification:
                slope = USUAL_SLOPE, part.record(_USUAL_SLOPE, stiffness.UNCROWNED_GEAR_SLOPE, Text("uncrowned gear"))
            if limit := _stated_at(stage, part, shaft, job, "gear_deflection", "w_Gzul"):
                yield _Station(gear.at, part, slope, (DEFLECTION, limit))
            else:
                usual = part.apply(stiffness.gear_deflection, m_n=stage.module)
                yield _Station(gear.at, part, slope, (USUAL_DEFLECTION, usual))


def _bearings(shaft: Shaft, supports: list[Support], sheet: Sheet, job: Job) -> Iterator[_Station]:
    for support in supports:
        part = _part(sheet, support.bearing.name)
        if limit := _stated_at(support.bearing, part, shaft, job, "bearing_slope", "theta_Bzul"):
            yield _Station(support.at, part, (SLOPE, limit))
        else:
            usual = stiffness.BEARING_SLOPE[job.spec.get(Bearing, support.bearing.name).part.type]
            yield _Station(support.at, part, (USUAL_SLOPE, part.record(_USUAL_SLOPE, usual, Text("by bearing type"))))


def _bend(
    shaft: Shaft, statics: Statics, line: BendingLine, stations: list[_Station], E: float, job: Job
) -> Iterator[Sheet]:
    """Write one load case, and give its rows of the table."""
    acting = [F for load in line.loads for F in (load.F_y, load.F_z, load.M_y, load.M_z) if F]
    if not acting:
        return
    for station in stations:
        w, slope = line.deflection(station.x), line.slope(station.x)
        row = station.sheet.in_case(statics.case.name)
        row.brief = True
        row.record(POSITION, station.x, _STEPPED)
        if station.deflection:
            w_y = row.record(_W_Y, w.real, _STEPPED, E=E, F=acting)
            w_z = row.record(_W_Z, w.imag, _STEPPED, E=E, F=acting)
            criterion, limit = station.deflection
            row.require(criterion, row.apply(stiffness.deflection, w_y=w_y, w_z=w_z), at_most=limit)
        theta = row.apply(
            stiffness.slope,
            theta_y=row.record(_THETA_Y, slope.real, _STEPPED, E=E, F=acting),
            theta_z=row.record(_THETA_Z, slope.imag, _STEPPED, E=E, F=acting),
        )
        if station.slope:
            row.require(station.slope[0], theta, at_most=station.slope[1])
        yield row
    sheet = job.sheet(shaft).in_case(statics.case.name)
    spacing = shaft.length / _SAMPLES
    places = [station.x for station in stations] + [spacing * index for index in range(_SAMPLES + 1)]
    w_max = sheet.record(_W_MAX, max(map(abs, map(line.deflection, places))), _STEPPED, E=E, F=acting)
    if allowed := _stated(shaft, job, "shaft_deflection", "w_maxzul"):
        sheet.require(DEFLECTION, w_max, at_most=allowed)


def _twist(shaft: Shaft, cases: list[Statics], E: float, sheet: Sheet, job: Job) -> None:
    twisted = [(statics.case.name, pieces) for statics in cases if (pieces := list(_twisted_pieces(shaft, statics)))]
    if not twisted:
        return
    sheet.heading(Text("Twist"))
    G = sheet.apply(stiffness.shear_modulus, E=E, nu=steel_figure(shaft, "nu", sheet))
    for case, pieces in twisted:
        own = sheet.in_case(case)
        T, l, d, d_i = zip(*pieces, strict=True)
        phi = own.apply(stiffness.twist_angle, T=T, l=l, d=d, d_i=d_i, G=G)
        phi_l = own.apply(stiffness.twist, phi=phi, l=l)
        if allowed := _stated(shaft, job, "shaft_twist", "phi_lzul"):
            own.require(TWIST, phi_l, at_most=allowed)


def _twisted_pieces(shaft: Shaft, statics: Statics) -> Iterator[tuple[float, float, float, float]]:
    """The torque, length, diameter and bore of each cylinder that carries torque."""
    for start, end in pairwise(sorted({point.at for point in statics.torque_points})):
        if torque := abs(statics.cut(start, right=True).T):
            for segment, (left, right) in shaft.spans:
                if (length := min(right, end) - max(left, start)) > TOUCHING:
                    yield torque, length, segment.diameter, segment.bore


def _critical_speed(shaft: Shaft, supports: list[Support], n_max: float, E: float, sheet: Sheet, job: Job) -> None:
    beam = Beam(shaft.segments, [support.at for support in supports], E)
    sheet.heading(Text("Critical speed"))
    rho = steel_figure(shaft, "density", sheet)
    masses = [(mass.at, mass.mass) for each in job.gather(MASSES) for mass in each if mass.shaft == shaft.name]
    note = Text("stepped shaft on rigid bearings, with its own mass; point masses: {count}", count=len(masses))
    omega_1 = sheet.record(
        _FREQUENCY, beam.critical_speed(rho, masses), note, E=E, rho=rho, m=[mass for _, mass in masses]
    )
    n_crit = sheet.apply(stiffness.critical_speed, omega_1=omega_1)
    S_n = sheet.apply(stiffness.speed_ratio, n_crit=n_crit, n_max=n_max)
    holds = sheet.require(CRITICAL_SPEED, S_n, at_least=job.required(shaft, "critical_speed_ratio", "S_nmin"))
    if holds and not job.states(shaft, "critical_speed_ratio"):
        usual = sheet.record(_USUAL_RATIO, stiffness.CRITICAL_SPEED_RATIO, Text("as real bearings yield"))
        sheet.require(USUAL_SPEED, S_n, at_least=usual)
