"""The workloads that run in gearcheck's own environment."""

from itertools import count
from pathlib import Path

import numpy as np
from ruamel.yaml import YAML
from stopwatch import FACE_WIDTH, POWER, SPEED, Round, gear_pairs, serve

from gearbox_cli import api
from gearbox_cli.report.language import language
from gearbox_cli.report.paper.blocks import Equation
from gearbox_cli.report.paper.desk import Desk
from gearbox_cli.report.paper.html import Html
from gearbox_cli.report.paper.notation import Wording
from gearbox_cli.sheet import Sheet
from gearbox_cli.sheet.entries import Log
from gearbox_cli.sheet.working import work_out
from gearbox_cli.sizing.stages.search import rater_for
from gearbox_cli.sizing.stages.task import Task
from gearbox_cli.standards import mechanics
from gearbox_cli.standards.iso6336 import flank
from gearbox_cli.standards.iso21771 import mesh, tooth
from gearbox_cli.units import deg


def parsing(path: str, count: str) -> Round:
    """ruamel.yaml's default round-trip loader."""
    text = Path(path).read_text(encoding="utf-8")
    return lambda: sum(bool(YAML().load(text)) for _ in range(int(count)))


def formulas() -> Round:
    """The five formulas of peers.py: computed, and as markup in symbols and in numbers."""
    result = api.check(api.loads(_gear_train(1)))  # the typesetter looks for each number's link in a result

    def work() -> int:
        sheet, html = Sheet(Log(), "stage"), Html(Desk(result, Wording(language("en"))))
        for index in range(10):
            m_t = sheet.apply(mesh.transverse_module, m_n=3.0, beta=0.2 + index / 97)
            d = sheet.apply(tooth.reference_diameter, z=21.0, m_t=m_t)
            sheet.apply(tooth.tip_diameter, d=d, m_n=3.0, h_aP=1.0, x=0.2, k_tip=-0.01)
            F_t = sheet.apply(mechanics.tangential_force, T=98765.0 + index, d=d)
            factors = {"Z_H": 2.39, "Z_E": 189.8, "Z_eps": 0.81, "Z_beta": 1.02}
            sheet.apply(flank.nominal_stress, F_t=F_t, d_1=d, b=45.0, u=3.238, **factors)
        workings = map(work_out, sheet.log)
        return len([html(Equation(each.symbol, [each.formula, each.numbers], each.result)) for each in workings])

    return work


def pairs() -> Round:
    """Geometry, load factors, and stress and strength of flank and root, with none of the sweep's screens."""
    rater = rater_for(Task(f"{SPEED} rpm", "3", power=f"{POWER} kW", method="ISO 6336:2006"))
    m_n, beta, z_1, z_2, x_1 = np.array(list(gear_pairs())).T

    def work() -> int:
        rated = rater.pairs(m_n, beta * deg, z_1, z_2)
        alpha_wt = rated.compute(mesh.working_angle_from_shifts, x_sum=x_1)
        rater.place(rated, rated.compute(mesh.centre_distance, alpha_wt=alpha_wt))
        rater.shape(rated, x_1)
        rater.nominal_stresses(rated, FACE_WIDTH)
        assert np.isfinite(rater.stresses(rated)).all()
        return len(rated)

    return work


def drive(times: str) -> Round:
    """Loading and checking the shortest gear train that writes `times` as many lines as one of two stages."""

    def lines(text: str) -> int:
        result = api.check(api.loads(text))
        assert all(check.criterion.name != "calculation" for check in result.checks), "a calculation stopped"
        return len(result.log)

    wanted = int(times) * lines(_gear_train(2))
    text = next(text for text in map(_gear_train, count(2)) if lines(text) >= wanted)
    # Rounds of like length: a short one would dodge the noise, and the garbage collector, that a long one cannot.
    return lambda: sum(bool(api.check(api.loads(text))) for _ in range(10 // int(times)))


def _gear_train(stages: int) -> str:
    """A row of shafts, each with its bearings and keyed gears. Reducers and increasers take turns."""
    ends = f"input: {{shaft: s0, at: 15, power: 10 kW, speed: 900 rpm}}, output: {{shaft: s{stages}, at: 285}}"
    steps = ", ".join(f"{{diameter: {d}, length: {l}}}" for d, l in ((35, 30), (40, 50), (45, 140), (40, 50), (35, 30)))
    sections = {"stages": [], "shafts": [], "bearings": [], "keys": []}
    for i in range(stages + 1):
        sections["shafts"].append(f"s{i}: {{material: 42CrMo4, arrangement: floating, segments: [{steps}]}}")
        sections["bearings"] += [f"b{i}_{at}: {{shaft: s{i}, at: {at}, part: SKF 6308}}" for at in (60, 240)]
    for i in range(stages):
        at, teeth = (180, (53, 31)) if i % 2 else (120, (31, 53))
        gears = ", ".join(f"g{i}_{j}: {{shaft: s{i + j}, at: {at}, teeth: {teeth[j]}}}" for j in (0, 1))
        sections["stages"].append(f"m{i}: {{module: 3, face_width: 40, material: 16MnCr5, gears: {{{gears}}}}}")
        sections["keys"] += [f"k{i}_{j}: {{under: g{i}_{j}, size: A 14x9x36, material: C45}}" for j in (0, 1)]
    body = "".join(f"{name}:\n" + "".join(f"  {row}\n" for row in rows) for name, rows in sections.items())
    return f"gearcheck: 1\ndrive: {{{ends}}}\n{body}"


if __name__ == "__main__":
    serve(parsing, formulas, pairs, drive)
