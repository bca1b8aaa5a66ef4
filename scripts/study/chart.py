"""Line charts, drawn by gnuplot."""

import subprocess
from dataclasses import dataclass

from lab import StudyError

# Colours stay apart for colour-blind readers, and dashes and markers for lines that lie on one another.
STYLES = ["lc rgb '#0072b2' pt 7 ps 0.6", "lc rgb '#d55e00' pt 5 ps 0.6", "lc rgb '#009e73' pt 9 ps 0.7",
          "lc rgb '#cc79a7' pt 6 ps 1.2 dt 2", "lc rgb '#000000' pt 2 ps 0.8 dt 3"]


@dataclass
class Chart:
    title: str
    x_label: str
    y_label: str
    lines: dict[str, list[tuple[float, float]]]

    def svg(self) -> str:
        plots = ", ".join(f"'-' with linespoints lw 2 {style} title '{name}'"
                          for name, style in zip(self.lines, STYLES))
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
