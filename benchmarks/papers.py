"""Time a class test with its key and solutions as PDF: python benchmarks/papers.py [SETS]"""

import os
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from threading import Thread

from steelprep.bank import load_bank
from steelprep.generator.formats import outputs
from steelprep.generator.papers import make_paper, save_paper


def resident_megabytes() -> float:
    """Of this process and its typesetters together. Linux only; elsewhere it is 0."""
    total = 0
    for status in Path("/proc").glob("[0-9]*/status"):
        with suppress(OSError, KeyError):
            fields = dict(line.split(":", 1) for line in status.read_text(encoding="utf-8").splitlines())
            if os.getpid() in (int(fields["Pid"]), int(fields["PPid"])):
                total += int(fields["VmRSS"].split()[0])
    return total / 1024


def watch_memory(samples: list[float]) -> None:
    while True:
        samples.append(resident_megabytes())
        time.sleep(0.5)


def main(sets: int) -> None:
    clocks = [(time.perf_counter(), sum(os.times()[:4]))]

    def lap(what: str, since: int = -1) -> None:
        now = time.perf_counter(), sum(os.times()[:4])
        wall, cpu = now[0] - clocks[since][0], now[1] - clocks[since][1]
        print(f"{what:28}{wall:7.1f} s  {wall / sets:.3f} s a set  ({cpu / sets:.3f} s of CPU)")
        clocks.append(now)

    memory = [0.0]
    Thread(target=watch_memory, args=[memory], daemon=True).start()
    bank = load_bank()
    lap(f"Reading {len(bank)} templates")
    paper = make_paper("class-test", seed=1, sets=sets, bank=bank)
    lap(f"Drawing {sets} sets")
    with tempfile.TemporaryDirectory() as folder:
        save_paper(paper, Path(folder, "paper"), outputs(paper))
        lap("Typesetting and writing")
    lap("In all", since=0)
    print(f"Peak memory, all processes, sampled twice a second: {max(memory):.0f} MB")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 40)
