"""Time a class test with its key and solutions as PDF: python benchmarks/papers.py [SETS]"""

import os
import sys
import tempfile
import time
from pathlib import Path

from steelprep.bank import load_bank
from steelprep.generator.formats import outputs
from steelprep.generator.papers import make_paper, save_paper


def peak_megabytes() -> str:
    if sys.platform == "win32":
        return "not measured"
    import resource

    unit = 2**20 if sys.platform == "darwin" else 2**10
    own, press = (
        resource.getrusage(who).ru_maxrss / unit for who in (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN)
    )
    return f"{own:.0f} MB, and at most {press:.0f} MB in each typesetting process"


def main(sets: int) -> None:
    clocks = [(time.perf_counter(), sum(os.times()[:4]))]

    def lap(what: str, since: int = -1) -> None:
        now = time.perf_counter(), sum(os.times()[:4])
        wall, cpu = now[0] - clocks[since][0], now[1] - clocks[since][1]
        print(f"{what:28}{wall:7.1f} s  {wall / sets:.3f} s a set  ({cpu / sets:.3f} s of CPU)")
        clocks.append(now)

    bank = load_bank()
    lap(f"Reading {len(bank)} templates")
    paper = make_paper("class-test", seed=1, sets=sets, bank=bank)
    lap(f"Drawing {sets} sets")
    with tempfile.TemporaryDirectory() as folder:
        save_paper(paper, Path(folder, "paper"), outputs(paper))
        lap("Typesetting and writing")
    lap("In all", since=0)
    print(f"Peak memory: {peak_megabytes()}")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 40)
