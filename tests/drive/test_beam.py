"""The beam model against the closed forms of beam theory."""

from collections import namedtuple
from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

from gearbox_cli.drive import beam
from gearbox_cli.drive.bending import BendingLine
from gearbox_cli.drive.topics import Load

E, DENSITY = 210_000.0, 7.85e-9
L, D, F = 400.0, 40.0, 1000.0
EI = E * pi * D**4 / 64
MASS_PER_LENGTH = DENSITY * pi * D**2 / 4


Segment = namedtuple("Segment", "length diameter bore", defaults=[0.0])
Bent = namedtuple("Bent", "reactions deflections slopes")


def PointLoad(x, **components):
    return Load("load", "shaft", None, x, **components)


class Beam(beam.Beam):
    def bend(self, loads, stations=()):
        """Rows of y and z: the beam's reactions, and the bending line that follows from them."""
        reactions = self.reactions(loads)
        held = [PointLoad(x, F_y=y, F_z=z) for x, (y, z) in zip(self._supports, reactions, strict=True)]
        line = BendingLine(self._segments, E, loads, held)
        rows = ([(each.real, each.imag) for each in map(at, stations)] for at in (line.deflection, line.slope))
        return Bent(np.array(reactions), *map(np.array, rows))


def uniform(*supports, length=L, bore=0.0):
    return Beam([Segment(length, D, bore)], supports, E)


def test_force_between_two_supports():
    a, b = 100.0, 300.0
    bent = uniform(0, L).bend([PointLoad(a, F_y=F, F_z=-2 * F)], [0, a, L])
    assert bent.reactions[:, 0] == approx([-F * b / L, -F * a / L])
    assert bent.deflections[:, 0] == approx([0, F * a**2 * b**2 / (3 * EI * L), 0])
    assert bent.slopes[0, 0] == approx(F * b * (L**2 - b**2) / (6 * EI * L))
    assert bent.slopes[2, 0] == approx(-F * a * (L**2 - a**2) / (6 * EI * L))
    assert bent.slopes[:, 1] == approx(-2 * bent.slopes[:, 0])


@pytest.mark.parametrize(("supports", "tip"), [((0, 300), L), ((100, L), 0)])
def test_force_on_an_overhang(supports, tip):
    bent = uniform(*supports).bend([PointLoad(tip, F_z=F)], [tip])
    assert bent.deflections[0, 1] == approx(F * 100**2 * L / (3 * EI))


def test_couples_are_right_handed():
    M = 50_000.0
    bent = uniform(0, L).bend([PointLoad(0, M_y=M, M_z=M)], [0, L / 2])
    assert bent.slopes[0] == approx([M * L / (3 * EI), -M * L / (3 * EI)])
    assert bent.deflections[1] == approx([M * L**2 / (16 * EI), -M * L**2 / (16 * EI)])
    assert bent.reactions[1] == approx([-M / L, M / L])


def test_a_bore_takes_its_share_of_the_stiffness():
    bent = uniform(0, L, bore=D / 2).bend([PointLoad(L / 2, F_y=F)], [L / 2])
    assert bent.deflections[0, 0] == approx(F * L**3 / (48 * EI * 15 / 16))


def test_stepped_beam():
    # Castigliano, with the middle half twice as stiff as the ends: 3 F L^3 / 256 EI.
    beam = Beam([Segment(L / 4, D), Segment(L / 2, D * 2**0.25), Segment(L / 4, D)], [0, L], E)
    assert beam.bend([PointLoad(L / 2, F_y=F)], [L / 2]).deflections[0, 0] == approx(3 * F * L**3 / (256 * EI))


def test_two_spans_with_one_loaded():
    bent = uniform(0, L / 2, L).bend([PointLoad(L / 4, F_y=-F)], [L / 4])
    assert bent.reactions[:, 0] == approx([13 / 32 * F, 22 / 32 * F, -3 / 32 * F])
    assert bent.deflections[0, 0] == approx(-23 * F * (L / 2) ** 3 / (1536 * EI))


def test_three_spans_each_loaded_in_the_middle():
    loads = [PointLoad(x, F_z=-F) for x in (50, 150, 250)]
    reactions = uniform(300, 0, 200, 100, length=300).bend(loads).reactions
    assert reactions[:, 1] == approx([0.35 * F, 0.35 * F, 1.15 * F, 1.15 * F])


@pytest.mark.parametrize("gap", [0, 1e-12, 1e-6])
def test_stations_may_nearly_coincide(gap):
    beam = Beam([Segment(L / 2, D), Segment(gap, D), Segment(L / 2, D)], [gap, L], E)
    bent = beam.bend([PointLoad(L / 2, F_y=F / 2), PointLoad(L / 2 + gap, F_y=F / 2)], [L / 2 - gap])
    assert bent.deflections[0, 0] == approx(F * L**3 / (48 * EI))
    assert beam.critical_speed(DENSITY) == approx(uniform(0, L).critical_speed(DENSITY), rel=1e-3)


def test_no_load_bends_nothing():
    assert not uniform(0, L).bend([]).reactions.any()


@pytest.mark.parametrize("spans", [1, 2, 3])
def test_critical_speed_of_equal_spans(spans):
    beam = uniform(*(L * i / spans for i in range(spans + 1)))
    assert beam.critical_speed(DENSITY) == approx((pi * spans / L) ** 2 * sqrt(EI / MASS_PER_LENGTH), rel=1e-3)


def test_two_close_supports_act_as_a_clamp():
    assert uniform(0, 0.01).critical_speed(DENSITY) == approx(3.516 / L**2 * sqrt(EI / MASS_PER_LENGTH), rel=1e-3)


def test_critical_speed_of_a_disc_on_a_light_shaft():
    mass = 0.02
    assert uniform(0, L).critical_speed(0.0, [(L / 2, mass)]) == approx(sqrt(48 * EI / L**3 / mass))


def test_critical_speed_of_a_disc_on_a_heavy_shaft():
    # Rayleigh: 17/35 of the shaft moves with the disc.
    mass = 0.02
    expected = sqrt(48 * EI / L**3 / (mass + 17 / 35 * MASS_PER_LENGTH * L))
    assert uniform(0, L).critical_speed(DENSITY, [(L / 2, mass)]) == approx(expected, rel=1e-3)


def test_the_first_mode_may_be_antisymmetric():
    # Equal discs on both overhangs swing together in the first mode, and one in mid-span against them.
    a, l, mass = 100.0, 200.0, 0.02
    tip, across, middle, coupling = a**2 * (a + l) / 3, a**2 * l / 6, l**3 / 48, -a * l**2 / 16
    flexibility = np.array([[tip, coupling, across], [coupling, middle, coupling], [across, coupling, tip]]) / EI
    expected = 1 / sqrt(np.linalg.eigvalsh(mass * flexibility)[-1])
    discs = [(0, mass), (L / 2, mass), (L, mass)]
    assert uniform(a, a + l).critical_speed(0.0, discs) == approx(expected, rel=1e-6)


@pytest.mark.parametrize("softer", [1.3, 1.01, 1.0001])
def test_a_light_part_that_swings_first_is_not_missed(softer):
    # Two close supports clamp the middle. The left half is tuned just below the right, with 1/10,000 of its mass.
    beam = Beam([Segment(L, D / 10), Segment(0.001, D), Segment(L, D)], [L, L + 0.001], E)
    expected = sqrt(3 * EI / L**3 / 0.02 / softer)
    speed = beam.critical_speed(0.0, [(0, softer * 0.02e-4), (2 * L + 0.001, 0.02)])
    assert speed == approx(expected, rel=1e-4)


def test_a_thin_end_does_not_blur_the_reactions_of_close_supports():
    # The overhang is a lever, whatever its stiffness. The theorem of three moments gives M/4 at the middle support.
    beam = Beam([Segment(L, 3), Segment(2, 300)], [L, L + 1, L + 2], E)
    M = F * L
    expected = [-F - 1.25 * M, 1.5 * M, -0.25 * M]
    assert [y for y, _ in beam.reactions([PointLoad(0, F_y=F)])] == approx(expected, rel=1e-3)


@pytest.mark.parametrize("supports", [(0,), (10, 10), (0, 10, 10)])
def test_supports_must_hold_the_beam(supports):
    with pytest.raises(ValueError, match="supports"):
        uniform(*supports)
