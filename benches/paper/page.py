"""The generated parts of a page: its figures, and its tables between pairs of HTML comments."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from matplotlib.figure import Figure


class CheckFailed(Exception):
    """A result contradicts a guarantee of the library, or a reference contradicts the paper."""


def require(holds: bool, complaint: str) -> None:
    if not holds:
        raise CheckFailed(complaint)


def scientific(value: float) -> str:
    return "0" if value == 0 else f"{value:.1e}".replace("e+", "e")


class Page:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.figures = path.with_name("figures")

    def table(self, name: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
        lines = [f"| {' | '.join(map(str, row))} |\n" for row in (header, ["---"] * len(header), *rows)]
        begin, end = f"<!-- generated: {name} -->\n", "<!-- end -->"
        text, found = re.subn(
            f"{begin}.*?{end}",
            lambda _: f"{begin}\n{''.join(lines)}\n{end}",
            self.path.read_text(encoding="utf-8"),
            flags=re.DOTALL,
        )
        require(found == 1, f"{self.path} needs exactly one place for the table {name!r}")
        self.path.write_text(text, encoding="utf-8")

    def figure(self, name: str, figure: Figure) -> None:
        self.figures.mkdir(exist_ok=True)
        figure.savefig(self.figures / f"{name}.png", dpi=100, metadata={"Software": None})
