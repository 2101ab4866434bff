"""Finding specs, and reading all that each needs, so that a worker needs no disk."""

import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from gearbox_cli.catalog.tables import Table, read_table
from gearbox_cli.pipeline import KINDS
from gearbox_cli.reading import limits
from gearbox_cli.reading.document import read_document
from gearbox_cli.reading.files import decode, read_bytes
from gearbox_cli.reading.problems import BadInput, Problem

_PASSED_OVER = ("node_modules", "__pycache__", "site-packages")
# A job called gearcheck in a CI file has no value on its line, and a misspelt version key still marks a spec.
_VERSION = re.compile(rb"""(?im)(?:^|\A\s*\{\s*)["']?gear[\w-]{3,7}["']?[ \t]*:[ \t]*["']?v?\d""")
_SECTION = re.compile(f"(?m)^(?:{'|'.join(kind.section for kind in KINDS)}):".encode())
_TELLTALE = re.compile(rb"\b(?:teeth|shaft|segments|load|notch|size|fit|pressure|travel):")


class Found(NamedTuple):
    path: str
    problem: str = ""  # why there is no spec at this path
    depth: int = 1  # of its path, how many parts lie below the folder that was searched


class Task(NamedTuple):
    path: str
    text: str = ""
    tables: tuple[tuple[Path, Table], ...] = ()  # those that the spec names
    problems: tuple[Problem, ...] = ()  # why it cannot be checked
    baseline: bytes | None = None  # its entry in an earlier JSON output


def find_specs(paths: Iterable[Path]) -> list[Found]:
    """The named files, and the specs in the named folders, each once and in a stable order."""
    found: dict[str, Found] = {}
    for path in paths:
        inside = list(_in_folder(path)) if path.is_dir() else [Found(str(path))]
        for each in inside or [Found(str(path), "no spec was found in this folder")]:
            found.setdefault(os.path.abspath(each.path), each)  # noqa: PTH100 (links stay as they are named)
    return list(found.values())


def _in_folder(folder: Path) -> Iterator[Found]:
    unreadable: list[OSError] = []
    seen = set()
    for parent, folders, files in os.walk(folder, onerror=unreadable.append, followlinks=True):
        if (real := os.path.realpath(parent)) in seen:  # a link that leads back
            folders.clear()
            continue
        seen.add(real)
        folders[:] = sorted(name for name in folders if not name.startswith(".") and name not in _PASSED_OVER)
        for name in sorted(files):
            if name.lower().endswith((".yaml", ".yml")) and _may_be_spec(path := Path(parent, name)):
                yield Found(str(path), depth=len(path.parts) - len(folder.parts))
    yield from (Found(error.filename, f"cannot be read: {error.strerror}") for error in unreadable)


def _may_be_spec(path: Path) -> bool:
    """Judged by its words, not by parsing it, so that a broken spec is reported and not passed over."""
    if not path.is_file():
        return True
    try:
        with path.open("rb") as file:
            content = file.read(2 * limits.SPEC_BYTES)
    except OSError:
        return True
    content = content.replace(b"\0", b"").replace(b"\r", b"\n").lstrip(b"\xef\xbb\xbf\xff\xfe")
    return bool(_VERSION.search(content) or (_SECTION.search(content) and _TELLTALE.search(content)))


def read_task(found: Found) -> Task:
    path = found.path
    if found.problem:
        return Task(path, problems=(Problem(found.problem, path),))
    try:
        text = decode(read_bytes(Path(path), limits.SPEC_BYTES), path)
        return Task(path, text, tuple((table, read_table(table)) for table in named_tables(text, path)))
    except BadInput as error:
        return Task(path, problems=tuple(error.problems))


def named_tables(text: str, path: str) -> list[Path]:
    """The catalogue files that a spec names. Only a spec that has the word is parsed for them."""
    root = read_document(text, path).root if "catalog" in text else None
    names = root.get("catalogs") if isinstance(root, dict) else None
    names = names[: limits.CATALOGS] if isinstance(names, list) else []
    return [Path(path).parent / name for name in names if isinstance(name, str)]
