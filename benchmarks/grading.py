"""Time `steelprep grade` on a simulated class, from the file to the stored marks and the rank list.

python benchmarks/grading.py [STUDENTS]

The paper has 65 questions in 4 sets, 22 of them typed numbers. The command runs as a process of its own, on
an empty store, so start-up is counted.
"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

from steelprep.bank.store import Store
from steelprep.generator.papers import make_paper
from steelprep.generator.papers.folder import paper_json
from steelprep.grader.simulate import write_simulated_sheet

BLUEPRINT = """
format: 1
title: Benchmark
negative: {mcq: 1/3}
sections:
  - questions:
      - {count: 37, form: mcq, marks: 1}
      - {count: 6, form: msq, marks: 2}
      - {count: 22, form: numeric, marks: 2}
"""
MEASURED = """
import sys, time
from steelprep.cli import main

main(sys.argv[1:], standalone_mode=False)
try:
    from resource import RUSAGE_SELF, getrusage
    peak = f"{getrusage(RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == 'darwin' else 2**10):.0f} MB"
except ImportError:
    peak = "not measured on Windows"
print(f"CPU {time.process_time():.1f} s, peak memory {peak}")
"""


def main(students: int) -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        plan, sheet, db = folder / "plan.yaml", folder / "simulated.csv", folder / "store.db"
        plan.write_text(BLUEPRINT, encoding="utf-8")
        paper = make_paper(plan, seed=1, sets=4)
        (folder / "paper.json").write_bytes(paper_json(paper))
        write_simulated_sheet(paper, sheet, students)
        start = time.perf_counter()
        command = [sys.executable, "-c", MEASURED, "grade", folder, sheet, "--db", db]
        run = subprocess.run(command, stdout=subprocess.PIPE, encoding="utf-8", check=True, cwd=folder)
        elapsed = time.perf_counter() - start
        with Store.open(db) as store:
            stored = len(store.totals(paper.id))
    print(f"{stored:,} of {students:,} simulated students by 65 questions stored and ranked")
    print(f"Elapsed {elapsed:.1f} s, {run.stdout.splitlines()[-1]}")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 10_000)
