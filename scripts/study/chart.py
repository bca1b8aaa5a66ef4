"""Line charts, drawn by gnuplot."""

import subprocess
from dataclasses import dataclass

from lab import StudyError

# Colours that stay apart for colour-blind readers. Each line also has its own marker.
STYLES = [("#0072b2", 7), ("#d55e00", 5), ("#009e73", 9), ("#cc79a7", 13), ("#e69f00", 11), ("#000000", 6)]


@dataclass
class Chart:
    title: str
    x_label: str
    y_label: str
    lines: dict[str, list[tuple[float, float]]]

    def svg(self) -> str:
        plots = ", ".join(f"'-' with linespoints lw 2 ps 0.6 pt {marker} lc rgb '{colour}' title '{name}'"
                          for name, (colour, marker) in zip(self.lines, STYLES))
        points = "".join("".join(f"{x} {y}\n" for x, y in line) + "e\n" for line in self.lines.values())
        script = f"""
            set terminal svg size 720,360 font 'sans-serif,14' noenhanced background 'white'
            set title '{self.title}'; set xlabel '{self.x_label}'; set ylabel '{self.y_label}'
            set key outside right top Left reverse; set border 3; set tics nomirror; set grid ytics
            set yrange [0:*]
            plot {plots}\n{points}"""
        drawn = subprocess.run(["gnuplot"], input=script, capture_output=True, text=True)
        if drawn.returncode != 0:
            raise StudyError(f"gnuplot could not draw '{self.title}': {drawn.stderr}")
        return drawn.stdout
