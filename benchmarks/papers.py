"""`scale.py pdf` at its usual size over nine seeds, since a paper's cost depends on the questions it gets."""

import statistics

from scale import measured, run
from variants import subs_rate

SETS = 40


def seconds_a_set(seed):
    def job(sets):
        run("list")
        return run("paper", "class-test", "--sets", sets, "--seed", seed, "--out", "paper")

    baseline = subs_rate(30)
    taken = measured(job, SETS)[0] / SETS
    print(f"Seed {seed}: {taken:.2f} s a set; subs {baseline:.0f} a second", flush=True)
    return taken


if __name__ == "__main__":
    print(f"Median: {statistics.median(map(seconds_a_set, range(1, 10))):.2f} s a set")
