"""The page's sections: text, tables with their CSV files, and charts."""

import csv
import io
import re
import textwrap
from pathlib import Path
from typing import Iterable, Sequence

from chart import Chart
from lab import StudyError

DATA_FOLDER = "results"
LINE_WIDTH = 120
FIGURES_START, FIGURES_END = "<!-- make study writes from here -->", "<!-- to here -->"


def count(value: float) -> str:
    return f"{value:,.0f}"


def percent(share: float, digits: int = 1) -> str:
    return f"{100 * share:,.{digits}f}%"


def change(value: float, baseline: float) -> str:
    return f"{100 * (value / baseline - 1):+,.1f}%"


def listed(items: Iterable[str]) -> str:
    *others, last = list(items) or ["none"]
    return f"{', '.join(others)} and {last}" if others else last


def is_number(cell: str) -> bool:
    return re.fullmatch(r"[-+]?[\d,.]+%?", cell) is not None


def as_data(cell: str) -> str:
    return cell.replace(",", "").lstrip("+") if is_number(cell) else cell.replace("`", "")


class Section:
    def __init__(self, title: str | None, level: int = 2) -> None:
        self.blocks = ["#" * level + " " + title] if title else []
        self.files: dict[str, str] = {}

    def text(self, paragraphs: str) -> "Section":
        for paragraph in re.split(r"\n\s*\n", paragraphs.strip()):
            self.blocks.append(textwrap.fill(" ".join(paragraph.split()), LINE_WIDTH, break_on_hyphens=False))
        return self

    def items(self, sentences: Iterable[str]) -> "Section":
        """Each is escaped, since it is plain text and not Markdown."""
        escaped = (re.sub(r"([<$_*`\\[])", r"\\\1", sentence) for sentence in sentences)
        self.blocks.append("\n".join(textwrap.fill(sentence, LINE_WIDTH, initial_indent="- ", subsequent_indent="  ",
                                                   break_on_hyphens=False) for sentence in escaped))
        return self

    def verdict(self, judgement: str, reason: str) -> "Section":
        return self.text(f"**Verdict: {judgement}.** {reason}")

    def table(self, name: str, header: Sequence[str], rows: Sequence[Sequence[str]]) -> "Section":
        rule = ["--:" if any(is_number(row[i].partition(" ±")[0]) for row in rows) else "---"
                for i in range(len(header))]
        self.blocks.append("\n".join("| " + " | ".join(row) + " |" for row in [header, rule, *rows]))
        return self.data(name, header, rows)

    def data(self, name: str, header: Sequence[str], rows: Sequence[Sequence[str]]) -> "Section":
        text = io.StringIO()
        csv.writer(text, lineterminator="\n").writerows([as_data(cell) for cell in row] for row in [header, *rows])
        self.files[name + ".csv"] = text.getvalue()
        return self

    def chart(self, name: str, chart: Chart) -> "Section":
        self.blocks.append(f"![{chart.title}]({DATA_FOLDER}/{name}.svg)")
        self.files[name + ".svg"] = chart.svg()
        rows = [[line, f"{x:g}", f"{y:.3f}"] for line, points in chart.lines.items() for x, y in points]
        return self.data(name + "-points", ["line", chart.x_label, chart.y_label], rows)


def replace_file(path: Path, text: str) -> None:
    fresh = path.with_name(path.name + ".new")
    fresh.write_text(text, encoding="utf-8")
    fresh.replace(path)


def write_page(folder: Path, sections: Sequence[Section], commands: Sequence[str]) -> None:
    (folder / DATA_FOLDER).mkdir(parents=True, exist_ok=True)
    for section in sections:
        for name, text in section.files.items():
            replace_file(folder / DATA_FOLDER / name, text)
    replace_file(folder / DATA_FOLDER / "runs.txt", "\n".join(commands) + "\n")
    replace_file(folder / "results.md", "\n\n".join(block for section in sections for block in section.blocks) + "\n")


def write_between_marks(path: Path, section: Section) -> None:
    before, _, rest = path.read_text(encoding="utf-8").partition(FIGURES_START)
    _, found, after = rest.partition(FIGURES_END)
    if not found:
        raise StudyError(f"{path} lacks the lines {FIGURES_START} and {FIGURES_END}")
    replace_file(path, before + "\n\n".join([FIGURES_START, *section.blocks, FIGURES_END]) + after)
