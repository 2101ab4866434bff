"""Users' text tables: read as they were meant, or refused at the cell."""

import pickle

import pytest

from gearbox_cli import api
from gearbox_cli.bundle import CATALOGS
from gearbox_cli.catalog import Catalog, Row, catalog_of
from gearbox_cli.catalog.bearings import RollingBearing
from gearbox_cli.catalog.bolts import BoltClass
from gearbox_cli.catalog.keys import KeySection
from gearbox_cli.catalog.materials import Material
from gearbox_cli.catalog.motors import Motor
from gearbox_cli.catalog.tables import Table, read_table
from gearbox_cli.units import kW, rpm
from tests.catalog.files import bearing, catalog, refusal
from tests.support import errors, example, statuses

BUILT_IN = Catalog().row(RollingBearing, "SKF 32306")
UPDATED = BUILT_IN.model_copy(update={"C": 76_500})


@pytest.mark.parametrize(
    "content",
    [
        "part,C [kN]\nSKF 32306,76.5\n",
        "part;C [kN]\r\nSKF 32306;76,5\r\n",
        "part\tC [kN]\rSKF 32306\t76.5",
        'part,C [kN]\n"SKF 32306","76,5"',
        "sep=;\npart;C, kN\nSKF 32306;76,5",
        "Designation;C, kN\nSKF 32306;76,5",
        "\ufeffpart,C [kN]\nSKF 32306,76.5",
        "part\tC [kN]\r\nSKF 32306\t76,5".encode("utf-16"),
        "Bezeichnung;Außendurchmesser;Dynamische Tragzahl in kN;Preis €\nSKF 32306;72;76,5;12,50".encode("cp1252"),
        'Update of 2026, "final";;\nSupplier;SKF\n\npart;C [kN];\n;;\nSKF 32306;76,5;\n\n',
        '# a lone " quote\npart,C [kN]\n#SKF 32306,1\nSKF 32306,76.5',
        "part,C,C0\n,kN,kN\nSKF 32306,76.5,85",
        "part;C;e;price\n[-];[kN];[-];EUR\nSKF 32306;76,5;0,31;3",
        "Designation;Principal dimensions;;Basic load ratings;\n;d;D;dynamic;static\n;;;C;C0\n;mm;;kN;kN\n"
        "SKF 32306;30;72;76,5;85",
        ",,part,,C [kN]\n0,,SKF 32306,,76.5",
        "#,part,C [kN]\n#1,SKF 32306,76.5",
        "PART , c [KN]\nskf\u00a032306 , 76.5 ",
        "part,C (kN)\nSKF32306,76.5",
        "part,Cr / kN\nSKF-32306,76.5",
        "part,C_kN\nSKF 32306,76.5",
        "part,Basic dynamic load rating C (kN)\nSKF 32306,76.5",
        "part,C\nSKF 32306,76.5 kN",
        "part,C [kN]\nSKF 32306,76.5kN",
        "part,C [N]\nSKF 32306,76 500",
        "part,C [N]\nSKF 32306,7.65E+04",
        "part;C [N];e\nSKF 32306;76.500;0,31",
        'part,C [N],e\nSKF 32306,"76,500",0.31',
        "part;C [kN];e\nSKF 32306;76,500;0,31",
        "part,C [kN],e\nSKF 32306,76.500,0.31",
        "part,Cr [kN],Cor [kN],Pu [kN],T [mm]\nSKF 32306,76.5,85,9.65,28.75",
        "part,C [kN],C₀ᵣ [kN],Cur [kN]\nSKF 32306,76.5,–,n/a",
        "part,C [kN]\n32306,76.5",
        "part,C [kN]\n32306.0,76.5",
        'part,C [kN]\n="32306",76.5',
        "maker,part,C [kN]\nSKF,32306,76.5",
        "part,type,C [kN]\nSKF 32306,Tapered roller bearings,76.5",
        "part,Bauart,C [kN]\nSKF 32306,Kegelrollenlager,76.5",
        "part,C [kN],mass [kg],price,Reference speed [r/min],da [mm]\nSKF 32306,76.5,0.55,12,7500,38",
        "part,C [kN],#C old [kN]\nSKF 32306,76.5,95",
        "part,C [kN]\nTapered roller bearings\nSKF 32306,76.5\npart,C [kN]\n32306,76.50",
        "part,C0 [kN]\nSKF 32306,85\n\npart,C [N]\nSKF 32306,76500",
        "Werkstoff,Re [MPa]\nC45,300\nDesignation,C [kN]\nSKF 32306,76.5",
        "part,Basic load ratings [kN],\n,C0,C\nSKF 32306,85,76.5",
        "part,C0,C\n,kN,\nSKF 32306,85,76.5",
        "part,C [kN],Reference speed,\n,,grease [rpm],oil [rpm]\nSKF 32306,76.5,5000,6000",
        "Pos.,part,Code,Basic load rating dyn. (KN),Cage,Lagerort\n1,SKF 32306,X1,76.5,steel,B7",
        "part,d,D,Dynamic capacity\nSKF 32306,30,72,76.5 kN",
        "part,C\n,kN\nSKF 6205,14\n,kN\nSKF 32306,76.5",
    ],
)
def test_one_update_as_it_may_arrive(content):
    assert bearing(content).model_dump() == UPDATED.model_dump()


@pytest.mark.parametrize(
    "content",
    [
        "SKF 32306: {C: 76.5 kN}",
        "bearings:\n  SKF 32306:\n    Cr [kN]: 76,5\nmaterials:\n  C45: {Re: 400 MPa}",
        "- {part: 32306, C: 76500 N}\n- {part: SKF 6205, C0: 7 kN}",
        "bearings:\n- designation: SKF 32306\n  C: 76.5 kN",
    ],
)
def test_the_same_update_in_yaml(content):
    assert bearing(content, file="t.yaml").model_dump() == UPDATED.model_dump()


@pytest.mark.parametrize(
    ("content", "place", "words"),
    [
        ('part,C [N]\nSKF 32306,"76,500"', "2:2", "76,500 is ambiguous"),
        ("part;C [kN]\nSKF 32306;1.250", "2:2", "write 1250 or 1.25"),
        ("part;C [N];e;Y\nSKF 32306;76.500;0,31;1.9", "2:2", "ambiguous"),
        ("part,C\nSKF 32306,76.5", "1:2", 'has no unit; write e.g. "C [N]"'),
        ("part,C [mm]\nSKF 32306,76.5", "1:2", '"mm" is no unit of C'),
        ("part,C [mN]\nSKF 32306,76.5", "1:2", "no unit of C"),
        ("part,C [kN]\n,N\nSKF 32306,76.5", "1:2", '"kN or N"'),
        ("part,C [kN]\nSKF 32306,76500 N", "2:2", "does not agree"),
        ("part,C [kN]\nSKF 32306,76,5", "2:3", "write decimals with a point"),
        ("part,C [kN],C0 [kN]\nSKF 32306,76,5,", "2:3", "write decimals with a point"),
        ("part,C [kN]\nSKF 32306 76.5", "2:1", "unknown bearing"),
        ("part,C [kN]\nSKF 32306,about 70", "2:2", "not a number"),
        ("part,C [kN]\nSKF 32306,-76.5", "2:2", "must be above"),
        ("part,C [kN]\nSKF 32306,#N/A", "2:2", "the error #N/A"),
        ("part,C [kN]\n#N/A,76.5", "2:1", "the error #N/A"),
        ("part,C [kN]\n3.23E+04,76.5", "2:1", "has rounded this name"),
        ("part,C [kN]\nSKF 6205,14\n,76.5", "3:1", "names no part"),
        ("part,C0 [kN],Cx [kN]\nSKF 32306,85,76.5", "1:3", 'did you mean "C"?'),
        ("part,C [kN],C new [kN]\nSKF 32306,95,76.5", "1:3", 'did you mean "C"?'),
        ("part,C0 [kN],capacity [kN]\nSKF 32306,85,76.5", "1:3", 'did you mean "C" or "C0" or "Cu"?'),
        ("part,C [N]\n,x1000\nSKF 32306,76.5", "1:2", '"N x1000" is no unit of C'),
        ("part,C\n,kN\nSKF 6205,14\n,N\nSKF 32306,76.5", "4:2", "another unit within the table"),
        ("part,C0,e,C\n,kN,-,\nSKF 32306,85,0.31,76.5", "1:4", "has no unit"),
        ("part,C [kN],limitng speed\nSKF 32306,76.5,100", "1:3", 'did you mean "n_lim"?'),
        ("part,C [kN],b [mm]\nSKF 32306,76.5,20", "1:3", 'did you mean "B"?'),
        ("part,C [kN],Cr [kN]\nSKF 32306,76.5,76.5", "1:3", "both give C"),
        ("PART,D [MM],D [MM]\nSKF 32306,30,72", "1:3", "both give D"),
        ("part,C [kN]\nSKF 32306,76.5\n32306,95", "3:2", "C is 95 kN here, and 76.5 kN in line 2"),
        ("part,price\nSKF 32306,12", "1:1", "no usable column"),
        ("part,C [kN]\n", "1:1", "no rows"),
        ("part,C [kN]\nSKF 32306,-", "1:1", "changes nothing"),
        ("", "1:1", "not a table"),
        ("SKF 32306,76.5", "1:1", "needs a header"),
        ("SKF 32306,76.5\npart,C [kN]\nSKF 6205,14", "1:1", "a row above the header"),
        ('part,C [kN],note\nSKF 6205,14,"open\nSKF 32306,76.5,', "2:1", "quote"),
        ("part,C [kN]\nSKF 32360,76.5", "2:1", '(a new one needs type); did you mean "SKF 32306"?'),
        ("maker,part,C [kN]\nNSK,32306,76.5", "2:2", 'unknown bearing "NSK 32306"'),
        ("part,C [kN]\n6205,14", "2:1", "FAG 6205, SKF 6205"),
        ("part,C [kN]\nSKF 62/22,14", "2:1", "unknown bearing"),
        ("part,Rm [MPa],Re [MPa]\nC45,700,400\n42CrMo44,900,700", "3:1", 'did you mean "42CrMo4"?'),
        ("part,Rm [MPa],Re [MPa]\nmine,900,700", "1:1", "bolt_classes or materials"),
        ("part,d [mm]\nSKF 32306,80", "2:1", "smaller than the outside diameter"),
        ("part,C [kN]\nSKF 32306,76500", "2:1", "is it in N, not in kN?"),
        ("part,C [kN]\n\x1b[1mSKF 32306,76.5", "2:1", "control character"),
        pytest.param(
            "part,C [kN]\n32306,76.5\n" + "part,q\n" * 2000, "1002:1", "limit of 2,000 cells", id="false headers"
        ),
        pytest.param("\n" * 100_001, "1:1", "limit of 100,000 rows", id="rows"),
        (b"\xd0\xcf\x11\xe0", "1:1", "save the table as CSV"),
    ],
)
def test_nothing_is_guessed(content, place, words):
    assert any(line.startswith(f"t.csv:{place}: ") and words in line for line in refusal(content).split("\n"))


def test_yaml_is_refused_at_the_value():
    assert refusal("bearings:\n  SKF 32306:\n    C0: 85 kN\n    C: 3 mm", "t.yaml").startswith("t.yaml:4:8: ")
    assert "splits 76,5" in refusal("SKF 32306: {C: 76,5 kN}", "t.yaml")
    assert "not a table" in refusal("bearings: {SKF 32306: {C: 76.5 kN}}\nmore: [{prat: C45, Q: 1}]", "t.yaml")


@pytest.mark.parametrize(
    ("file", "content"),
    [
        ("a.csv", "name,secret\nsecret,secret"),
        ("a.txt", "secret:x:0:0:secret"),
        ("a.yaml", "secret: secret\nsecret: *secret"),
        ("a.yaml", "secret: {secret: secret}"),
        ("a.yaml", "secret: [{name: secret, token: secret}]"),
    ],
)
def test_a_file_that_is_no_table_is_not_quoted(file, content):
    assert "secret" not in refusal(content, file)


def test_capital_and_small_letters_are_different_columns():
    row = bearing("part,D,d\nSKF 32306,75,35")
    assert (row.d, row.D) == (35, 75)


@pytest.mark.parametrize("header", ["key,Dimensions [in],,,\n,b,h,t1,t2", "key,b,h,t1,t2\n,in,,,"])
def test_a_unit_that_spans_columns_holds_for_each(header):
    row = catalog(f"{header}\nhalf inch,0.5,0.5,0.25,0.3").row(KeySection, "half inch")
    assert (row.b, row.h, row.t1, row.t2) == pytest.approx((12.7, 12.7, 6.35, 7.62))


def test_a_unit_alone_heads_the_one_figure_that_has_it():
    row = catalog("Motor,kW,1/min\nAEG AM 132M ZA,15,2940").row(Motor, "AEG AM 132M ZA")
    assert (row.power / kW, row.speed / rpm) == pytest.approx((15, 2940))


def test_the_mains_frequency_is_no_speed_and_a_width_no_power():
    built_in = Catalog().row(Motor, "AEG AM 132M ZA")
    assert catalog("Motor,kW,Hz\nAEG AM 132M ZA,15,50").row(Motor, built_in.name).speed == built_in.speed
    assert catalog("Motor,Hz,W,rpm\nAEG AM 132M ZA,50,216,2940").row(Motor, built_in.name).power == built_in.power


def test_a_new_part_takes_its_maker_from_a_column():
    row = bearing("Hersteller;Bezeichnung;Typ;C [kN]\nNSK;6205;deep groove ball;14", "NSK 6205")
    assert (row.name, row.C, row.C0) == ("NSK 6205", 14_000, None)


def test_each_kind_is_told_by_its_parts_and_columns():
    assert catalog("Werkstoff;Rp0,2 (N/mm²)\n1,722;600").row(Material, "34CrMo4").Re == 600
    assert catalog("part;Re [MPa]\n8,8;600").row(BoltClass, "8.8").Re == 600
    assert catalog("part,t1\n14 × 9,5").row(KeySection, "14x9").t1 == 5
    assert catalog("part,Rm [MPa],Re [MPa]\nA2-70,700,450", "bolt_classes.csv").row(BoltClass, "A2-70").Re == 450


@pytest.mark.parametrize("table", Row.kinds)
def test_a_copy_of_a_built_in_table_changes_nothing(table):
    kind, copy = Row.kinds[table], Table("copy.csv", read_table(CATALOGS / f"{table}.csv").content)
    assert Catalog([copy]).rows(kind) == Catalog().rows(kind)


def test_a_cell_knows_its_file_and_line():
    cells = catalog("title\n\npart;C [kN]\nSKF 32306;76,5").cells(RollingBearing, "SKF 32306")
    assert cells["C"] == ("76.5 kN", "t.csv", 4, 2)
    assert cells["C0"].file.endswith("bearings.csv")


def test_a_table_travels_to_a_worker():
    table = Table("t.csv", b"part,C [kN]\nSKF 32306,76.5")
    assert catalog_of((pickle.loads(pickle.dumps(table)),)) is catalog_of((table,))


def test_a_spec_names_a_limited_number_of_tables():
    assert errors(f"gearcheck: 1\ncatalogs: [{'a.csv, ' * 21}]").startswith("<spec>:2:1: catalogs: more than the limit")


@pytest.mark.parametrize(
    ("content", "key"),
    [
        ("part,C [kN]\nSKF 32306,400", "C"),
        ("part,Cu [kN]\nSKF 32306,60", "Cu"),
        ("part,Y\nSKF 32306,0.31", "Y"),
        ("part,Re [MPa]\n42CrMo4,1200", "Re"),
    ],
)
def test_a_run_warns_of_an_implausible_row_that_it_uses(content, key):
    def warnings(tables):
        found = statuses(api.check(api.loads(example("wind_turbine"), catalog=tables)))
        return [id for id in found if id.endswith(f".plausible.{key}") and found[id] == "warn"]

    assert warnings(catalog(content))
    assert not warnings(None)
