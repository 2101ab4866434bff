"""`run` and `check`, as a user calls them."""

import json
import os
import subprocess
import sys

import pytest

from tests.support import ROOT, example, gearcheck

PASSING, FAILING = ROOT / "specs" / "wind_turbine.yaml", ROOT / "specs" / "wind_turbine_as_drawn.yaml"
COMMAND = [sys.executable, "-m", "gearbox_cli"]


pytestmark = pytest.mark.usefixtures("elsewhere")


def strict_json(text):
    return json.loads(text, parse_constant=pytest.fail)


def test_run_prints_a_summary_in_80_columns_and_writes_the_report(tmp_path):
    outcome = gearcheck("run", PASSING)
    assert outcome.status == 0
    assert max(map(len, outcome.stdout.splitlines())) <= 80
    assert all(name in outcome.stdout for name in ("stages.slow", "shafts.rotor", "bearings.rotor_left", "keys.key3"))
    assert "Small wind turbine gearbox" in (tmp_path / "reports" / "wind_turbine.html").read_text(encoding="utf-8")


def test_failures_come_first_and_exit_1(tmp_path):
    outcome = gearcheck("check", FAILING)
    labels = [line[:4] for line in outcome.stdout.splitlines() if line[:4] in ("FAIL", "WARN", "PASS")]
    assert outcome.status == 1
    assert labels == sorted(labels, key=["FAIL", "WARN", "PASS"].index)
    assert labels[0] == "FAIL"
    assert not (tmp_path / "reports").exists()


def test_strict_lets_warnings_fail():
    assert gearcheck("check", PASSING, "--strict").status == 1


def test_json_is_alone_on_stdout_and_follows_the_contract():
    data = strict_json(gearcheck("run", PASSING, "--format", "json").stdout)
    (spec,) = data["specs"]
    life = next(check for check in spec["checks"] if check["id"] == "bearings.rotor_left.life")
    expected = {"value": 1057580, "limit": 131400, "utilisation": 0.1242}
    assert (life["status"], life["unit"], life["line"]) == ("pass", "h", 81)
    assert (data["format"], data["verdict"], spec["verdict"], spec["errors"]) == (1, "pass", "pass", [])
    assert {key: life[key] for key in expected} == pytest.approx(expected, rel=1e-3)
    assert spec["values"]["shafts.rotor.T"] == {"value": pytest.approx(1193.66, rel=1e-5), "unit": "Nm"}


def test_the_highest_exit_status_wins_and_bad_input_hides_nothing(tmp_path):
    (tmp_path / "bad.yaml").write_text(example("wind_turbine", ("power: 10 kW", "power: 10")), encoding="utf-8")
    outcome = gearcheck("check", FAILING, "bad.yaml", "missing.yaml", PASSING, "--format", "json")
    specs = strict_json(outcome.stdout)["specs"]
    assert outcome.status == 2
    assert [spec["verdict"] for spec in specs] == ["fail", "error", "error", "pass"]
    assert (specs[1]["errors"][0]["line"], specs[1]["errors"][0]["column"]) == (7, 40)
    assert "bad.yaml:7:40: " in outcome.stderr


def test_a_later_catalogue_wins(tmp_path):
    (tmp_path / "weak.csv").write_text("part,C [kN]\nSKF 32306,76.5\n")
    (tmp_path / "strong.csv").write_text("part,C [kN]\nSKF 32306,100\n")
    assert gearcheck("check", PASSING, "--catalog", "strong.csv", "--catalog", "weak.csv").status == 1
    assert gearcheck("check", PASSING, "--catalog", "weak.csv", "--catalog", "strong.csv").status == 0


def test_a_fault_of_ours_exits_3_without_a_traceback(monkeypatch):
    monkeypatch.setattr("gearbox_cli.pipeline.compare_stated", None)
    outcome = gearcheck("check", PASSING)
    assert outcome.status == 3
    assert "a fault in gearcheck" in outcome.stderr


@pytest.mark.parametrize("option", [("--report", "spec.html"), ("--format", "json=link.json")])
def test_never_writes_over_an_input(tmp_path, option):
    spec = tmp_path / "spec.html"
    spec.write_bytes(PASSING.read_bytes())
    (tmp_path / "link.json").symlink_to(spec)
    assert gearcheck("run", spec, *option).status == 2
    assert spec.read_bytes() == PASSING.read_bytes()


def test_a_report_that_cannot_be_written_is_an_error_and_leaves_nothing(tmp_path):
    (tmp_path / "taken.html").mkdir()
    outcome = gearcheck("run", PASSING, "--report", "taken.html")
    assert (outcome.status, [path.name for path in tmp_path.iterdir()]) == (2, ["taken.html"])
    assert "cannot be written" in outcome.stderr


@pytest.mark.parametrize("format", ["text", "json"])
def test_a_closed_pipe_does_not_change_the_exit_status(format):
    reading, writing = os.pipe()
    os.close(reading)
    process = subprocess.run([*COMMAND, "check", PASSING, "--format", format], stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (process.returncode, process.stderr) == (0, b"")


def test_a_console_without_unicode_or_colour():
    environment = os.environ | {"PYTHONIOENCODING": "ascii", "NO_COLOR": "1"}
    process = subprocess.run([*COMMAND, "check", FAILING], capture_output=True, env=environment)
    text = process.stdout.decode("ascii")
    assert process.returncode == 1
    assert ">=" in text
    assert "\x1b" not in text
    assert max(map(len, text.splitlines())) <= 80


@pytest.mark.skipif(sys.platform != "linux", reason="other systems refuse such a name")
@pytest.mark.parametrize("name", ["text", "json", "junit", "sarif", "github", "markdown", "csv"])
def test_a_file_name_that_is_not_utf_8(tmp_path, name):
    spec, table = (tmp_path / os.fsdecode(b"Gr\xf6sse" + suffix) for suffix in (b".yaml", b".csv"))
    spec.write_text("gearcheck: 1\nkeys:\n  k: {diameter: 30, size: A 8x7x32, material: C45, load: {torque: 9 Nm}}")
    table.write_text("part,Re [MPa]\nC45,400")
    assert gearcheck("check", spec, "--catalog", table, "--report", "out", "--format", name).status == 0


def test_a_run_loads_no_numpy():
    imports = subprocess.run(
        [sys.executable, "-X", "importtime", *COMMAND[1:], "run", PASSING], capture_output=True, text=True
    )
    assert imports.returncode == 0
    assert "gearbox_cli.drive.beam" in imports.stderr
    assert "numpy" not in imports.stderr


def test_help_loads_no_calculation_code():
    imports = subprocess.run(
        [sys.executable, "-X", "importtime", *COMMAND[1:], "--help"], capture_output=True, text=True
    )
    assert "gearbox_cli.cli" in imports.stderr
    assert not any(name in imports.stderr for name in ("pydantic", "numpy", "jinja2", "gearbox_cli.sheet"))
