"""What did the update do?"""

import json
from pathlib import Path

import pytest

from tests.support import example, gearcheck


@pytest.fixture(autouse=True)
def baseline(elsewhere):
    Path("designs").mkdir()
    write()
    assert gearcheck("check", "designs", "--format", "json=old.json").status == 0


def write(*changes, name="wind"):
    Path(f"designs/{name}.yaml").write_text(example("wind_turbine", *changes), encoding="utf-8")


def recheck(*options):
    return json.loads(gearcheck("check", "designs", "--baseline", "old.json", "--format", "json", *options).stdout)


def changes(*options):
    return {change["id"]: change for change in recheck(*options)["specs"][-1]["changes"]}


def test_nothing_changed():
    write(("power: 10 kW", "power: 10000 W"))
    assert changes() == {}


def test_a_catalogue_update_is_traced_to_its_cell():
    Path("update.csv").write_text("part,C [kN]\nSKF 32306,76.5\n")
    found = changes("--catalog", "update.csv")
    failing = found["bearings.intermediate_left.life"]
    assert (failing["change"], failing["causes"]) == ("newly fails", ["SKF 32306: C from 95 to 76.5 kN (update.csv:2)"])
    assert failing["after"]["value"] == pytest.approx(180154 * (76.5 / 95) ** (10 / 3), rel=1e-4)
    assert found["bearings.generator_right.life"]["change"] == "moved"
    assert "bearings.rotor_left.life" not in found
    for format in ("text", "markdown", "junit", "github", "sarif", "csv"):
        outcome = gearcheck("check", "designs", "--baseline", "old.json", "--catalog", "update.csv", "--format", format)
        assert outcome.status == 1
        assert "SKF 32306: C from 95 to 76.5 kN" in outcome.stdout


def test_each_edit_is_blamed_only_for_what_rests_on_it():
    write(("A 14x9x56", "A 14x9x50"), ("tooth_root_safety: 1.5", "tooth_root_safety: 1.6"))
    found = changes()
    assert found["keys.rotor_hub.pressure"]["causes"] == ["keys.rotor_hub.size from A 14x9x56 to A 14x9x50 (line 89)"]
    assert {cause for id in found if id.startswith("stages") for cause in found[id]["causes"]} == {
        "requirements.tooth_root_safety from 1.5 to 1.6 (line 13)"
    }


def test_the_power_reaches_every_kind_of_element():
    write(("power: 10 kW", "power: 9 kW"))
    found = changes()
    assert {id.partition(".")[0] for id in found} >= {"stages", "shafts", "bearings", "keys", "bolts"}
    assert {cause for change in found.values() for cause in change["causes"]} <= {
        "drive.input.power from 10 kW to 9 kW (line 7)",
        "drive.input.power from 10 kW to 9 kW",
    }


def test_an_edit_that_is_no_number_is_named():
    write(("rotation: cw", "rotation: ccw"))
    assert changes()["bearings.rotor_left.life"]["causes"] == ["drive.input.rotation from cw to ccw"]


def test_a_changed_word_of_a_catalogue_is_named():
    Path("update.csv").write_text("part,group,Rm [GPa]\n42CrMo4,structural,1.1\n")
    assert {cause for change in changes("--catalog", "update.csv").values() for cause in change["causes"]} == {
        "42CrMo4: group from quenched and tempered to structural (update.csv:2)"
    }


def test_a_doubt_about_a_table_is_its_own_cause():
    Path("update.csv").write_text("part,d,Load\nSKF 32306,30,76.5 kN\nWerkstoff,group\n42CrMo4,structural\n")
    (cause,) = changes("--catalog", "update.csv")["bearings.intermediate_left.plausible.column"]["causes"]
    assert cause.startswith('SKF 32306: "Load" (update.csv:2) was not read')


def test_a_cell_is_named_where_no_step_leads_to_it():
    Path("designs/wind.yaml").write_text(example("chipper"), encoding="utf-8")
    gearcheck("check", "designs", "--format", "json=old.json")
    Path("update.csv").write_text("part,speed [rpm]\nAEG AM 132M ZA,2500\n")
    causes = [change["causes"] for change in changes("--catalog", "update.csv").values()]
    assert causes
    assert all(cause.startswith("AEG AM 132M ZA: speed from ") for (cause,) in causes)


def test_the_index_says_what_newly_fails_and_why_a_check_is_waived():
    write(("\nkeys:", "\nwaivers: {keys.rotor_hub.pressure: tested on the rig}\nkeys:"))
    Path("update.csv").write_text("part,C [kN]\nSKF 32306,76.5\n")
    recheck("--catalog", "update.csv", "--report", "out")
    page = Path("out/index.html").read_text(encoding="utf-8")
    assert "bearings.intermediate_left.life newly fails" in page
    assert "SKF 32306: C from 95 to 76.5 kN" in page
    assert "tested on the rig" in page


def test_a_spec_that_broke_keeps_its_old_verdict():
    write(("power: 10 kW", "power: 10"))
    (spec,) = recheck()["specs"]
    assert (spec["verdict"], spec["before"], spec["changes"]) == ("error", "pass", [])


def test_a_design_of_the_same_file_name_does_not_hide_a_missing_one():
    Path("designs/a").mkdir()
    Path("designs/wind.yaml").rename("designs/a/wind.yaml")
    gearcheck("check", "designs", "--format", "json=old.json")
    Path("designs/a").rename("designs/b")
    data = recheck()
    assert (data["missing"], data["specs"][0]["before"]) == (["designs/a/wind.yaml"], None)


def test_a_folder_is_compared_with_its_copy():
    Path("designs").rename("next")
    data = json.loads(gearcheck("check", "next", "--baseline", "old.json", "--format", "json").stdout)
    assert (data["missing"], data["specs"][0]["before"]) == ([], "pass")


def test_a_mended_design_newly_passes():
    write(("A 14x9x56", "A 14x9x36"))
    gearcheck("check", "designs", "--format", "json=old.json")
    write()
    assert changes()["keys.rotor_hub.pressure"]["change"] == "newly passes"


def test_a_missing_design_is_reported_and_fails_under_strict():
    Path("designs/wind.yaml").write_text(
        "gearcheck: 1\nkeys:\n  k: {diameter: 30, size: A 8x7x32, material: C45, load: {torque: 9 Nm}}"
    )
    Path("designs/wind.yaml").rename("designs/other.yaml")
    data = recheck()
    assert (data["missing"], data["specs"][0]["before"], data["verdict"]) == (["designs/wind.yaml"], None, "pass")
    assert "MISSING designs/wind.yaml" in gearcheck("check", "designs", "--baseline", "old.json").stdout
    assert gearcheck("check", "designs", "--strict").status == 0
    assert gearcheck("check", "designs", "--baseline", "old.json", "--strict").status == 1


def test_a_reformatted_baseline_from_another_checkout():
    data = json.loads(Path("old.json").read_text())
    data["specs"][0]["path"] = "C:\\work\\designs\\wind.yaml"
    Path("old.json").write_text(json.dumps(data, indent=2, sort_keys=True), encoding="utf-16")
    again = recheck()
    assert (again["missing"], again["specs"][0]["before"], again["specs"][0]["changes"]) == ([], "pass", [])


@pytest.mark.parametrize(
    "damage",
    [lambda text: text[:5000], lambda text: "[]", lambda text: "", lambda text: text.replace('"checks"', '"x"')],
)
def test_a_damaged_baseline_is_bad_input(damage):
    Path("old.json").write_text(damage(Path("old.json").read_text()))
    assert gearcheck("check", "designs", "--baseline", "old.json").status == 2


def test_the_baseline_is_not_written_over():
    assert gearcheck("check", "designs", "--baseline", "old.json", "--format", "json=old.json").status == 2
