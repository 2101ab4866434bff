"""Finding specs, and spreading them over workers."""

import gc
import json
import os
import pty
import signal
import subprocess
import sys
from multiprocessing.connection import Connection
from pathlib import Path

import pytest

from gearbox_cli import api
from gearbox_cli.batch.tasks import Task
from gearbox_cli.batch.work import Orders, work
from tests.support import example, gearcheck

KEY = "gearcheck: 1\nkeys:\n  k: {{diameter: 30, size: A 8x7x32, material: C45, load: {{torque: {} Nm}}}}\n"
COMMAND = [sys.executable, "-m", "gearbox_cli", "check"]


pytestmark = pytest.mark.usefixtures("elsewhere")


def make(count):
    """The key holds 476 Nm, so every third fails."""
    for index in range(count):
        Path(f"{index:04}.yaml").write_text(KEY.format(100 if index % 3 else 900))
    return [(f"{index:04}.yaml", "pass" if index % 3 else "fail") for index in range(count)]


def verdicts(*arguments):
    outcome = gearcheck("check", *arguments, "--format", "json")
    return outcome.status, [(spec["path"], spec["verdict"]) for spec in json.loads(outcome.stdout)["specs"]]


def test_other_yaml_is_passed_over():
    expected = make(2)
    Path("ci.yml").write_text("stages: [test]\ngearcheck:\n  script: gearcheck check .\n")
    Path("chart.yaml").write_text("{{ not yaml at all\n")
    Path("table.yaml").write_text("bearings:\n  - {part: X 1, C: 5 kN}\n")
    Path(".venv").mkdir()
    Path(".venv/a.yaml").write_text(KEY.format(1))
    Path("loop").symlink_to(".")
    assert verdicts(".", "0000.yaml") == (1, expected)


@pytest.mark.parametrize(
    "text",
    [KEY.format("{"), KEY.format(1).replace("gearcheck", "gearchek"), KEY.format(1).replace("gearcheck: 1\n", "")],
)
def test_a_broken_spec_in_a_folder_is_an_error(text):
    Path("broken.yaml").write_text(text, encoding="utf-16")
    assert verdicts(".") == (2, [("broken.yaml", "error")])


def test_finding_no_spec_is_an_error():
    assert verdicts(".") == (2, [(".", "error")])


def test_processes_give_the_same_bytes_in_the_same_order():
    expected = make(70)
    assert verdicts(".", "--jobs", 3) == (1, expected)
    assert gearcheck("check", ".", "--jobs", 3, "--format", "json") == gearcheck(
        "check", ".", "--jobs", 1, "--format", "json"
    )


@pytest.mark.parametrize("name", ["json", "csv"])
def test_a_spec_among_others_gets_what_it_gets_alone(name):
    turbine = example("wind_turbine")
    texts = [
        turbine,
        KEY.format("{"),
        example("spindle_as_drawn"),
        turbine.replace("power: 10 kW", "power: 30 kW"),
        KEY.format(100).replace("material:", "given: {nonsense: 1}, material:"),
        KEY.format(100).replace("material:", "given: {p: 500 MPa}, material:"),
    ]
    tasks, orders = [Task(f"{index}.yaml", text) for index, text in enumerate(texts)], Orders(formats=(name,))
    together = work(tasks, orders)
    assert [done.status for done in together] == [0, 2, 1, 1, 2, 1]
    assert together == [done for task in tasks for done in work([task], orders)]


def test_a_finished_run_is_freed_without_the_garbage_collector():
    tasks = [Task("a.yaml", example(name)) for name in ("wind_turbine", "chipper", "spindle")]
    work(tasks, Orders())
    gc.collect()
    gc.disable()
    try:
        work(tasks, Orders())
        assert gc.collect() < 100
    finally:
        gc.enable()


@pytest.mark.skipif(sys.platform != "linux", reason="only a forked worker inherits the patch")
def test_a_dead_worker_costs_only_its_own_spec(monkeypatch):
    expected, sound = make(70), api.loads

    def loads(text, path, *rest, **options):
        return os._exit(1) if path == "0020.yaml" else sound(text, path, *rest, **options)

    monkeypatch.setattr(api, "loads", loads)
    expected[20] = ("0020.yaml", "error")
    assert verdicts(".", "--jobs", 2) == (3, expected)


@pytest.mark.skipif(sys.platform != "linux", reason="only a forked worker inherits the patch")
def test_a_worker_may_die_halfway_through_its_answer(monkeypatch):
    expected, parent, sound = make(70), os.getpid(), Connection._send

    def send(pipe, content):
        if os.getpid() != parent and b"0020.yaml" in bytes(content):
            sound(pipe, content[: len(content) // 2])
            os._exit(1)
        sound(pipe, content)

    monkeypatch.setattr(Connection, "_send", send)
    expected[20] = ("0020.yaml", "error")
    assert verdicts(".", "--jobs", 2) == (3, expected)


def busy_batch():
    text = example("wind_turbine")
    for index in range(600):
        Path(f"{index}.yaml").write_text(text, encoding="utf-8")
    process = subprocess.Popen(
        [*COMMAND, ".", "--jobs", "2", "--format", "json=out.json"],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
    )
    process.stdout.readline()
    return process


@pytest.mark.parametrize(
    ("send", "number", "status"),
    [(os.killpg, signal.SIGINT, 130), (os.kill, signal.SIGTERM, 143), (os.killpg, signal.SIGTERM, 143)],
    ids=["Ctrl-C", "parent terminated", "all terminated"],
)
def test_an_interruption_ends_the_workers_and_leaves_no_half_file(send, number, status):
    process = busy_batch()
    send(process.pid, number)
    _, complaints = process.communicate(timeout=60)  # it returns once no worker holds the pipes
    assert (process.returncode, complaints) == (status, b"")
    assert not list(Path().glob("*out.json*"))


def test_no_worker_outlives_a_killed_parent():
    process = busy_batch()
    process.kill()
    process.communicate(timeout=60)
    assert process.returncode == -signal.SIGKILL


def test_a_progress_bar_only_on_a_terminal():
    make(20)
    ours, theirs = pty.openpty()
    subprocess.run([*COMMAND, "."], stdout=subprocess.DEVNULL, stderr=theirs, env=os.environ | {"TERM": "xterm"})
    assert b"/20" in os.read(ours, 100_000)
    assert subprocess.run([*COMMAND, "."], capture_output=True).stderr == b""


def test_a_cluster_gives_the_same_without_sharing_a_disk(tmp_path):
    distributed = pytest.importorskip("distributed")
    options = {"host": "127.0.0.1", "dashboard_address": None, "local_directory": str(tmp_path / ".dask")}
    with distributed.LocalCluster(n_workers=2, threads_per_worker=1, **options) as cluster:
        # The workers stay in the folder above, where none of these relative paths exists.
        Path("designs").mkdir()
        os.chdir("designs")
        expected = make(20)
        Path("steel.csv").write_text("part,Re [MPa]\nC45,1200\n")
        Path("own.yaml").write_text(KEY.format(900) + "catalogs: [steel.csv]\n")
        assert verdicts(".", "--scheduler", cluster.scheduler_address) == (1, [*expected, ("own.yaml", "pass")])
        assert gearcheck("check", "own.yaml", "--report", "out", "--scheduler", cluster.scheduler_address).status == 0
        assert Path("out/own.html").exists()


def test_a_scheduler_that_is_no_address_is_bad_usage():
    pytest.importorskip("distributed")
    make(1)
    outcome = gearcheck("check", ".", "--scheduler", "nonsense://127.0.0.1:1")
    assert outcome.status == 2
    assert "no scheduler answers" in outcome.stderr
