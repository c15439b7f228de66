"""Whole variants and typed numbers per second, beside SymPy's `subs` finding the one number."""

import statistics
import time

import sympy

from steelprep.bank import load_bank
from steelprep.generator import draw
from steelprep.grader import grade

BANK = load_bank()
TEMPLATE = BANK["column-design-strength"]


def rate(job, count, first=0):
    """Calls per second of CPU time, after some to warm up."""
    for n in range(first, first + 20):
        job(-1 - n)
    start = time.process_time()
    for n in range(first, first + count):
        job(n)
    return count / (time.process_time() - start)


def worked(form):
    return lambda seed: draw(TEMPLATE, seed, form).solution.as_list()


def column_steps():
    """The same sheet for one axis, as an author would write it in SymPy."""
    area, f_y, ratio, alpha, f_cc, lam, phi, f_cd, strength = sympy.symbols(
        "A f_y slenderness alpha f_cc lam phi f_cd P_d"
    )
    return (area, f_y, ratio, alpha), {
        f_cc: sympy.pi**2 * 200_000 / ratio**2,
        lam: sympy.sqrt(f_y / f_cc),
        phi: (1 + alpha * (lam - 0.2) + lam**2) / 2,
        f_cd: sympy.Min(f_y / 1.1, f_y / 1.1 / (phi + sympy.sqrt(phi**2 - lam**2))),
        strength: area * f_cd / 1000,
    }


def subs_rate(count=100):
    """The baseline, which also shows how fast the machine is just now."""
    inputs, steps = column_steps()
    data = [draw(TEMPLATE, seed).values for seed in range(120)]

    def by_subs(n):
        for axis in "zy":
            given = data[n] | {
                "slenderness": data[n][f"slenderness_{axis}"],
                "alpha": data[n][f"alpha_{axis}"],
            }
            numbers = {symbol: given[symbol.name] for symbol in inputs}
            for name, formula in steps.items():
                numbers[name] = float(formula.subs(numbers))

    return rate(by_subs, count)


def main():
    baseline = subs_rate()
    print(f"SymPy subs, one number:                    {baseline:8.0f} a second")
    jobs = {
        "MCQ: text, key, band, options, working:": worked("mcq"),
        "The same with its figure, as a dict:": lambda seed: draw(TEMPLATE, seed, "mcq").as_dict(),
        "Eight parts: text, keys, bands, working:": worked("conventional"),
    }
    for n, (label, job) in enumerate(jobs.items()):
        found = rate(job, 1000, 10_000 * n)
        print(f"{label:42} {found:8.0f} a second, {found / baseline:.1f} times the baseline")
    sheets = [
        BANK[id] for id, card in BANK.cards.items() if card.kind == "calculation" and "mcq" in card.forms
    ]
    rates = [rate(lambda seed, sheet=sheet: draw(sheet, seed, "mcq").as_dict(), 100) for sheet in sheets]
    label = f"As a dict, the median of {len(rates)} MCQs:"
    print(f"{label:42} {statistics.median(rates):8.0f} a second, and the slowest {min(rates):.0f}")
    question = draw(TEMPLATE, 1, "numeric")
    key = question.parts[0].key
    for label, centre in (("right", key), ("wrong, and diagnosed", 1.37 * key)):
        found = rate(lambda n, centre=centre: grade(question, {"answer": f"{centre + n / 1e4:.4f}"}), 5000)
        print(f"{f'Distinct typed numbers, {label}:':42} {found:8.0f} a second")


if __name__ == "__main__":
    main()
