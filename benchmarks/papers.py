"""`scale.py pdf` at its usual size over nine seeds, since a paper's cost depends on the questions it gets."""

import statistics
from functools import partial

from scale import measured, paper
from variants import subs_rate

SETS = 40


def seconds_a_set(seed):
    baseline = subs_rate(30)
    taken = measured(partial(paper, "pdf", seed=seed), SETS)[0] / SETS
    print(f"Seed {seed}: {taken:.2f} s a set; subs {baseline:.0f} a second", flush=True)
    return taken


if __name__ == "__main__":
    print(f"Median: {statistics.median(map(seconds_a_set, range(1, 10))):.2f} s a set")
