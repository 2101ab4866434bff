"""A table that can be read, but may mean something else, warns in each run that uses the part."""

from pathlib import Path

import pytest

from gearbox_cli.catalog.audit import audit
from gearbox_cli.catalog.tables import Table
from tests.catalog.files import workbook
from tests.support import ROOT, gearcheck

WHOLE, FIGURES = "type,d,D,B,C [kN],C0 [kN]", "tapered,30,72,28.75,90,85"


def findings(content, file="t.csv"):
    (result,) = audit([Table(file, content.encode() if isinstance(content, str) else content)])
    return [str(finding) for finding in result.findings]


@pytest.mark.parametrize(
    ("content", "heading"),
    [
        ("part,d,Load it carries\nSKF 32306,30,76.5 kN", "Load it carries"),
        ("part,d,kN\nSKF 32306,30,76.5", "kN"),
        ("part,d,Dyn. load [lbs]\nSKF 32306,30,17000", "Dyn. load [lbs]"),
        ("material,Rm [MPa],Onset of flow\nC45,700,300 MPa", "Onset of flow"),
        ("part,d,D,b,Heat limit [°C]\nSKF 28x38x7 HMS5 V,28,38,7,80", "Heat limit [°C]"),
        ("part,d,D,b,Speed [m/s]\nSKF 28x38x7 HMS5 V,28,38,7,2", "Speed [m/s]"),
    ],
)
def test_a_figure_that_was_not_read(content, heading):
    (finding,) = findings(content)
    assert finding.startswith("t.csv:2:1: ")
    assert f'"{heading}" (t.csv:2) was not read' in finding


@pytest.mark.parametrize(
    ("content", "file"),
    [
        ("FAG tapered roller bearings\nDesignation,C [kN]\n32306,120", "t.csv"),
        ("Designation,C [kN]\n32306,120", "fag_2026.csv"),
        ("Designation,C [kN],Lieferant\n32306,120,FAG", "t.csv"),
        (workbook({"FAG": [["Designation", "C [kN]"], [32306, 120]]}), "t.xlsx"),
    ],
)
def test_a_bare_designation_in_another_makers_table(content, file):
    (finding,) = findings(content, file)
    assert 'SKF 32306: updated by "32306"' in finding
    assert "names fag" in finding.lower()


@pytest.mark.parametrize(
    "content",
    [
        f"part,maker,{WHOLE}\n32306,SKF GmbH,{FIGURES}",
        f"part,maker,{WHOLE}\n32306,AB SKF,{FIGURES}",
        f"part,{WHOLE}\nSKF Explorer 32306,{FIGURES}",
        f"part,{WHOLE}\nSKF 32306*,{FIGURES}",
        f"part,{WHOLE}\n32306 SKF,{FIGURES}",
    ],
)
def test_a_known_part_under_another_spelling(content):
    (finding,) = findings(content)
    assert finding.startswith("t.csv:2:1: SKF 32306: not updated, as ")


@pytest.mark.parametrize(
    "content",
    [
        "part,C [kN],mass,Weight [lbs],da [mm],shoulder,#old,Oil bath [°C]\nSKF 32306,90,1 kg,2,38,40 mm,95 kN,80",
        "part,C [kN],Load it carries\nSKF 32306,90,",
        "SKF bearings, to replace FAG\npart,C [kN]\n32306,90",
        "From FAG's list of equivalents\npart,C [kN]\nSKF 32306,90",
        f"part,{WHOLE}\nNSK 32306,{FIGURES}\nSKF 32306 J2,{FIGURES}\nSKF W 32306,{FIGURES}",
        f"part,{WHOLE}\nSKF 32306*,{FIGURES}\n\npart,C [kN]\nSKF 32306,90",
    ],
)
def test_what_is_plain_gives_no_warning(content):
    assert findings(content) == []


@pytest.mark.parametrize(
    ("content", "about"),
    [
        ("part,d,Load it carries\nSKF 32306,30,76.5 kN", "column"),
        ("NSK\npart,C [kN]\n32306,120", "maker"),
        (f"part,{WHOLE}\nSKF 32306*,{FIGURES}", "name"),
    ],
)
def test_the_run_and_its_report_warn(elsewhere, content, about):
    Path("t.csv").write_text(content)
    outcome = gearcheck("run", ROOT / "specs" / "wind_turbine.yaml", "--catalog", "t.csv", "--report", "r.html")
    assert f"WARN bearings.intermediate_left.plausible.{about}" in outcome.stdout
    assert "bearings.rotor_left.plausible" not in outcome.stdout
    assert "(t.csv:" in Path("r.html").read_text(encoding="utf-8")
    assert gearcheck("catalog", "check", "t.csv").status == 1


def test_a_batch_prints_the_warning(elsewhere):
    Path("t.csv").write_text("part,d,Load\nSKF 32306,30,76.5 kN")
    specs = (ROOT / "specs" / f"{name}.yaml" for name in ("wind_turbine", "spindle"))
    assert '"Load" (t.csv:2) was not read' in gearcheck("check", *specs, "--catalog", "t.csv").stdout
