"""A stepped Euler-Bernoulli beam on two or more rigid simple supports, in mm, N, s and tonnes.

Between two stations the bending line is a cubic, so it is integrated exactly, however close together they lie. The
beams are small, and loading numpy would take longer than all the calculations of a drive.
"""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from itertools import accumulate, pairwise
from math import ceil, inf, pi, sqrt
from operator import mul

from gearbox_cli.drive.topics import Load
from gearbox_cli.spec.shafts import Segment

GAUSS_POINTS = (0.5 - sqrt(3) / 6, 0.5 + sqrt(3) / 6)  # as shares of an interval; each weighs half of it
MASS_SLICES_PER_SUPPORT = 2  # keeps the critical speed of a uniform shaft within 0.1 %
_SETTLED = 1e-6  # the change of Rayleigh's quotient in one iteration
_BRACKET = 1e-4  # between it and the upper bound
_AT_REST = 1e-9  # of the largest amplitude: so close to a support, motion is only rounding
_ITERATIONS = 1000


class Beam:
    """Segments laid end to end from x = 0, on supports at distinct positions."""

    def __init__(self, segments: Sequence[Segment], supports: Sequence[float], E: float) -> None:
        if len(supports) < 2 or len(set(supports)) < len(supports):
            raise ValueError("a beam needs two or more supports, each at a position of its own")
        self._segments = segments
        self._supports = list(supports)
        self._ends = [0.0, *accumulate(segment.length for segment in segments)]
        self._compliances = [64 / (E * pi * (s.diameter**4 - s.bore**4)) for s in segments]

    def reactions(self, loads: Sequence[Load]) -> list[list[float]]:
        """The force of each support on the beam, along y and z."""
        stations = self._stations(load.at for load in loads)
        along_y = stations.reactions([(load.at, load.F_y) for load in loads], [(load.at, -load.M_z) for load in loads])
        along_z = stations.reactions([(load.at, load.F_z) for load in loads], [(load.at, load.M_y) for load in loads])
        return [[along_y[x], along_z[x]] for x in self._supports]

    def critical_speed(self, density: float, masses: Iterable[tuple[float, float]] = ()) -> float:
        """The lowest natural bending frequency in rad/s, with the beam's own mass and point masses (x, mass).

        Stodola's iteration: the inertia forces of one bending line give the next. The first mode changes its sign at
        each support and nowhere else, and a start that does so too keeps 1/ω² between Rayleigh's quotient and the
        largest growth of any point. So it cannot settle on a higher mode.
        """
        lumps = [*self._own_mass(density), *masses]
        stations = self._stations([x for x, _ in lumps])
        m, supports = stations.spread(lumps), sorted(self._supports)
        line = [0.0 if x in supports else (-1.0) ** bisect_right(supports, x) for x in stations.x]
        inertia, rayleigh = list(map(mul, m, line)), 1.0
        for _ in range(_ITERATIONS):
            shape, last = line, rayleigh
            line, _ = stations.bend([force / last for force in inertia])  # which keeps its size
            work, inertia = sum(map(mul, inertia, line)), list(map(mul, m, line))
            rayleigh *= sum(map(mul, inertia, line)) / work
            if abs(rayleigh - last) <= _SETTLED * last and last * _growth(shape, line) <= rayleigh * (1 + _BRACKET):
                return 1 / sqrt(rayleigh)
        return 1 / sqrt(last * _growth(shape, line))  # two modes all but coincide; this bound is on the safe side

    def _own_mass(self, density: float) -> list[tuple[float, float]]:
        """The beam's mass, lumped at the Gauss points of short slices."""
        longest = self._ends[-1] / (MASS_SLICES_PER_SUPPORT * len(self._supports))
        lumps = []
        for segment, (start, end) in zip(self._segments, pairwise(self._ends), strict=True):
            per_length = density * pi / 4 * (segment.diameter**2 - segment.bore**2)
            for left, right in pairwise([start, *sorted(x for x in self._supports if start < x < end), end]):
                count = max(ceil((right - left) / longest), 1)
                width = (right - left) / count
                lumps += [(left + (i + g) * width, per_length * width / 2) for i in range(count) for g in GAUSS_POINTS]
        return lumps

    def _stations(self, points: Iterable[float]) -> "_Stations":
        steps = self._ends[1:-1]
        x = sorted({*steps, *self._supports, *points})
        return _Stations(x, [self._compliances[bisect_right(steps, each)] for each in x], self._supports)


def _growth(old: list[float], new: list[float]) -> float:
    least = _AT_REST * max(map(abs, old))
    return max([after / before for before, after in zip(old, new, strict=True) if abs(before) > least], default=inf)


class _Stations:
    """A beam in one plane, with forces, couples and deflections as lists: an entry for each station."""

    def __init__(self, x: list[float], compliances: list[float], supports: list[float]) -> None:
        """`compliances` is 1/EI to the right of each station."""
        self.x = x
        self._index = {each: index for index, each in enumerate(x)}
        self._nothing = [0.0] * len(x)
        self._widths = [right - left for left, right in pairwise([*x, x[-1]])]
        self._turns = list(map(mul, self._widths, compliances))  # of each interval, under a unit moment
        self._left, *inner, self._right = (self._index[each] for each in sorted(supports))
        self._levers = [each - x[self._left] for each in x]
        # Each further support pushes back along the line of a unit force there, on the supports so far.
        self._props: list[tuple[int, list[float], list[float]]] = []
        for index in inner:
            self._props.append((index, *self.bend(self.spread([(x[index], 1.0)]))))

    def spread(self, sizes: Iterable[tuple[float, float]]) -> list[float]:
        """From pairs of a position and a size."""
        entries = self._nothing.copy()
        for x, size in sizes:
            entries[self._index[x]] += size
        return entries

    def reactions(self, forces: list[tuple[float, float]], couples: list[tuple[float, float]]) -> dict[float, float]:
        applied = self.spread(forces)
        _, acting = self.bend(applied, self.spread(couples))
        return {x: total - load for x, total, load in zip(self.x, acting, applied, strict=True)}

    def bend(self, forces: list[float], couples: list[float] | None = None) -> tuple[list[float], list[float]]:
        """The deflections, and the forces with the reactions among them. A couple adds to the moment on its right."""
        left, right, levers, couples = self._left, self._right, self._levers, couples or self._nothing
        forces = forces.copy()
        forces[right] += (sum(couples) - sum(map(mul, forces, levers))) / levers[right]
        forces[left] -= sum(forces)
        line = []
        w = slope = moment = shear = 0.0
        for force, couple, h, turn in zip(forces, couples, self._widths, self._turns, strict=True):
            line.append(w)
            shear += force
            moment += couple
            rise = h * shear
            w += h * (slope + turn * (moment / 2.0 + rise / 6.0))
            slope += turn * (moment + rise / 2.0)
            moment += rise
        lift, tilt = line[left], (line[right] - line[left]) / levers[right]
        line = [w - lift - tilt * lever for w, lever in zip(line, levers, strict=True)]
        for index, unit_line, unit_forces in self._props:
            push = line[index] / unit_line[index]
            line = [w - push * unit for w, unit in zip(line, unit_line, strict=True)]
            forces = [force - push * unit for force, unit in zip(forces, unit_forces, strict=True)]
        return line, forces
