"""An earlier `--format json`, read one spec at a time so that its size costs no memory."""

import json
import os
from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO

from gearbox_cli.batch.tasks import Found
from gearbox_cli.reading.files import decode
from gearbox_cli.reading.problems import BadInput, Problem
from gearbox_cli.report.formats.json import JSON

_ENTRY = b'{"path": '
_LONGEST_PATH = 30_000  # bytes as JSON; the rest of a line need not be decoded
_LONGEST_END = 4  # folders and file


class Baseline:
    def __init__(self, path: Path, specs: Sequence[Found]) -> None:
        self.path = path
        try:
            self.file: IO[bytes] = path.open("rb")
        except OSError as error:
            raise BadInput([Problem(f"cannot be read: {error.strerror}", str(path))]) from None
        try:
            offsets = self._index()
            if offsets is None:  # reformatted, or redirected into UTF-16 by PowerShell
                self._rewrite()
                offsets = self._index() or {}
        except BadInput:
            self.close()
            raise
        pairs = _pair({spec.path: spec.depth for spec in specs}, list(offsets))
        self.offsets = {spec: offsets[old] for spec, old in pairs.items()}
        paired = set(pairs.values())
        self.missing = [old for old in offsets if old not in paired]

    def entry(self, spec: str) -> bytes:
        """As JSON; `null` for a design that is new."""
        if spec not in self.offsets:
            return b"null"
        self.file.seek(self.offsets[spec])
        return self.file.readline().rstrip(b",\n")

    def close(self) -> None:
        self.file.close()

    def _index(self) -> dict[str, int] | None:
        """None unless the file is whole, and laid out as we write it."""
        self.file.seek(0)
        if self.file.readline(len(JSON.head)) != JSON.head.encode():
            return None
        offsets: dict[str, int] = {}
        offset = self.file.tell()
        for line in self.file:
            if not line.startswith(_ENTRY):
                return offsets if line.startswith(b"]") else None
            try:
                offsets[str(json.JSONDecoder().raw_decode(line[len(_ENTRY) : _LONGEST_PATH].decode())[0])] = offset
            except ValueError:
                return None
            offset += len(line)
        return None

    def _rewrite(self) -> None:
        self.file.seek(0)
        try:
            data = json.loads(decode(self.file.read(), str(self.path)))
            if data["format"] != 1:
                raise BadInput([Problem("written in a later format than this gearcheck knows", str(self.path), 1, 1)])
            lines = [json.dumps({"path": spec["path"]} | spec) for spec in data["specs"]]
        except json.JSONDecodeError as error:
            raise BadInput([Problem(f"not JSON: {error.msg}", str(self.path), error.lineno, error.colno)]) from None
        except (KeyError, TypeError, ValueError, RecursionError):
            raise BadInput([Problem("not the output of --format json", str(self.path), 1, 1)]) from None
        self.close()
        self.file = TemporaryFile()  # noqa: SIM115 (closed by `close`)
        self.file.write((JSON.head + "".join(f"{line}\n" for line in lines) + "]").encode())


def _pair(specs: Mapping[str, int], olds: Sequence[str]) -> dict[str, str]:
    """By path or, for a baseline from another checkout, by the shortest end of it that is unique on both sides.

    `specs` has the depth of each: the paths of a pair agree that far, or `a/gearbox.yaml` would be `b/gearbox.yaml`.
    """
    by_path = {os.path.abspath(old): old for old in olds}  # noqa: PTH100
    pairs = {spec: by_path[path] for spec in specs if (path := os.path.abspath(spec)) in by_path}  # noqa: PTH100
    for length in range(1, _LONGEST_END + 1):
        paired = set(pairs.values())
        new = [(_end(spec, length), spec) for spec in specs if spec not in pairs]
        old = [(_end(each, length), each) for each in olds if each not in paired]
        counts, by_end = Counter(end for end, _ in new + old), dict(old)
        unique = ((spec, by_end[end]) for end, spec in new if counts[end] == 2 and end in by_end)
        pairs |= {spec: each for spec, each in unique if _agree(spec, each, specs[spec])}
    return pairs


def _agree(spec: str, old: str, depth: int) -> bool:
    end = _end(old, depth)
    return end == _end(spec, len(end))


def _end(path: str, length: int) -> tuple[str, ...]:
    return tuple(path.replace("\\", "/").split("/")[-length:])
