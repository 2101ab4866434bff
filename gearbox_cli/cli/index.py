"""The folder of `check --report`: a name for each report, and the page that lists them."""

import os
from pathlib import Path
from urllib.parse import quote

from gearbox_cli.batch.work import Look
from gearbox_cli.cli.files import write_file
from gearbox_cli.report.data import Summary
from gearbox_cli.report.formats import Totals
from gearbox_cli.report.formats.base import change_sentence, error_line, most_used, settings


class Index:
    def __init__(self, folder: Path, specs: list[str], look: Look) -> None:
        self.folder, self.look = folder, look
        self.file = folder / "index.html"
        self.reports = _report_names(folder, specs)
        self.rows: list[dict[str, object]] = []

    def add(self, summary: Summary) -> None:
        report = self.reports[len(self.rows)].relative_to(self.folder).as_posix()
        failures = [check["id"] for check in summary["checks"] if check["fails"]]
        waived = {check["id"]: check["waiver"] for check in summary["checks"] if check["waiver"]}
        changes = [change for change in summary.get("changes", ()) if change["change"].startswith("newly")]
        self.rows.append(
            {
                "verdict": summary["verdict"],
                "name": " --set ".join([summary["name"], *settings(summary)]),
                "path": summary["path"],
                "link": "" if summary["errors"] else quote(os.fsencode(report)),
                "used": f"{most_used(summary) * 100:.0f} %" if most_used(summary) else "",
                "findings": [*map(error_line, summary["errors"][:3]), *failures],
                "waived": list(waived),
                "reasons": waived,
                "changes": list(map(change_sentence, changes)),
            }
        )

    def write(self, totals: Totals) -> None:
        from gearbox_cli.report.language import language
        from gearbox_cli.report.paper.library import library

        shelf = library(self.look.templates)
        with shelf.blame():
            page = shelf.environment.get_template("index.html").render(
                rows=self.rows, totals=totals, lang=self.look.lang, _=language(self.look.lang).translate
            )
        write_file(self.file, page.encode())


def _report_names(folder: Path, specs: list[str]) -> list[Path]:
    """The reports lie as the specs do, below the folder that all of them share."""
    paths = [Path(os.path.abspath(spec)) for spec in specs]  # noqa: PTH100 (links stay as they are named)
    top = os.path.commonpath([path.parent for path in paths])
    taken, names = {"index"}, []
    for path in paths:
        stem = name = str(path.parent.relative_to(top) / path.stem)
        count = 1
        while name.casefold() in taken:
            count += 1
            name = f"{stem}-{count}"
        taken.add(name.casefold())
        names.append(folder / f"{name}.html")
    return names
