#!/usr/bin/env python3
"""Plays a tune on plucked strings and has lame encode it, for the workload mp3.

    scripts/make-tune.py workloads/real/tune.mp3
"""
import random
import struct
import subprocess
import sys

RATE = 44100
SECONDS = 2
# Start in beats, semitones above the A at 110 Hz, and place from left (0) to right (1).
NOTES = [(0, 0, 0.5), (0, 24, 0.2), (1, 27, 0.3), (2, 31, 0.7), (2, 7, 0.5), (3, 34, 0.8), (4, 32, 0.6), (4, 8, 0.5),
         (5, 27, 0.3), (6, 26, 0.2), (6, 10, 0.5), (6.5, 29, 0.9), (7, 24, 0.4), (7, 12, 0.6)]
BEAT = RATE * SECONDS // 9


def pluck(semitones: float, length: int, noise: random.Random) -> list[float]:
    """A burst of noise goes round a string that damps its high frequencies (Karplus and Strong)."""
    period = round(RATE / (110 * 2 ** (semitones / 12)))
    samples = [noise.uniform(-1, 1) for _ in range(period + 1)]
    while len(samples) < length:
        samples.append(0.498 * (samples[-period] + samples[-period - 1]))
    return samples


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    noise = random.Random(1)
    mix = [0.0] * (2 * RATE * SECONDS)
    for beat, semitones, place in NOTES:
        start = int(beat * BEAT)
        for i, sample in enumerate(pluck(semitones, RATE * SECONDS - start, noise), start):
            mix[2 * i] += sample * (1 - place)
            mix[2 * i + 1] += sample * place
    scale = 28000 / max(abs(sample) for sample in mix)
    sound = struct.pack(f"<{len(mix)}h", *(round(sample * scale) for sample in mix))
    command = ["lame", "--quiet", "-r", "-s", "44.1", "-b", "128", "-t", "-", sys.argv[1]]
    subprocess.run(command, input=sound, check=True)


if __name__ == "__main__":
    main()
