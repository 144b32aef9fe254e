"""Reading simulated recordings of growing length, and refusing one that is too large."""

import gzip
import tempfile
import time
from functools import partial
from pathlib import Path

import numpy as np

import quatlab as ql
from quatlab.readers.recording import SIZE_LIMIT

from .measuring import best_seconds, heading, peak_bytes, row


def write_recording(path: Path, count: int) -> None:
    values = np.hstack([ql.random_rotations(count, seed=0), np.zeros((count, 3))])
    stamps = 1_700_000_000 * 10**9 + 10**7 * np.arange(count)
    with path.open("w") as file:
        file.write("time,qw,qx,qy,qz,gyro_x (rad/s),gyro_y (rad/s),gyro_z (rad/s)\n")
        for stamp, numbers in zip(stamps.tolist(), values.tolist(), strict=True):
            file.write(f"{stamp}," + ",".join(f"{number:.6f}" for number in numbers) + "\n")


def main(folder: Path) -> None:
    heading("read_recording", "rows", "file, MB", "seconds", "peak memory, MB")
    for count in (10**5, 10**6):
        write_recording(path := folder / "log.csv", count)
        read = partial(ql.read_recording, path)
        seconds, peak = best_seconds(read, repeat=2), peak_bytes(read)[0]
        row(f"{count:,}", f"{path.stat().st_size / 1e6:.0f}", f"{seconds:.2f}", f"{peak / 1e6:.0f}")

    path.write_bytes(gzip.compress(b"0" * 10**7) * (5 * SIZE_LIMIT // 10**7))
    start = time.perf_counter()
    try:
        ql.read_recording(path)
    except ValueError as error:
        print(f"\nRefused in {time.perf_counter() - start:.1f} s: {error}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
