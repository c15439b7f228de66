"""Step marks, errors carried forward and diagnosis. The students' values were worked by hand."""

import pytest

from steelprep.generator import draw
from steelprep.grader import grade

COLUMN = {"A": 6671, "h": 350, "b_f": 140, "t_f": 14.2, "r_z": 142.9, "r_y": 28.4}
COLUMN |= {"L_z": 6, "K_z": 1, "L_y": 3, "K_y": 0.8, "f_y": 250}
PROBLEMS = {
    "column": ("column-design-strength", COLUMN),
    "flat": ("plate-tension-strength", {"b": 180, "t": 10, "d": 16, "n": 3, "f_y": 250, "f_u": 410}),
    "bolt": ("bolt-shear-strength", {"d": 16, "f_ub": 400, "n_n": 2, "n_s": 0}),
    "count": (
        "fastener-count-from-strengths",
        {"P": 220, "action": "single_shear", "V_s": 40, "V_pb": 50, "T_d": 30},
    ),
    "web": (
        "web-crippling-strength",
        {"position": "end", "b_1": 75, "t_f": 11.4, "t_w": 8, "R": 12, "f_y": 250, "F": 300},
    ),
    "angle": (
        "bolted-angle-tension-strength",
        {
            "n_angles": 1,
            "l_c": 100,
            "w": 75,
            "t": 8,
            "A_g": 1336,
            "d": 20,
            "n": 6,
            "p": 50,
            "e": 50,
            "g": 50,
            "f_y": 250,
            "f_u": 420,
        },
    ),
}


def marked(bank, problem, script):
    id, given = PROBLEMS[problem]
    answers = dict(each.split("=") for each in script.split())
    result = grade(draw(bank[id], 1, "conventional", given), answers)
    return result, [part for part in result.parts if part.name in answers]


@pytest.mark.parametrize(
    ("problem", "script", "verdicts"),
    [
        ("column", "lam=0.951 phi=2.159 f_cd=55.47 P_d=370", "right wrong carried carried"),
        ("column", "phi=2.159 P_d=370", "wrong carried"),  # the blank f_cd follows their phi
        ("column", "phi=2.159 f_cd=142.8 P_d=952.6", "wrong right right"),  # a right value is always right
        ("column", "phi=2.159 f_cd=80 P_d=533.7", "wrong wrong carried"),  # two slips, each paid for once
        ("column", "phi=2.159 f_cd=55.47 P_d=400", "wrong carried wrong"),
        ("column", "slenderness=105.6 f_cc=177 lam=1.188", "wrong carried carried"),
        ("column", "axis=z-z buckling_class=a slenderness=41.99", "wrong carried carried"),
        ("column", "buckling_class=c phi=1.136 f_cd=129.3", "wrong carried carried"),
        ("column", "P_d=370", "wrong"),  # nothing of theirs to follow from
        ("column", "f_cd=0 P_d=0", "wrong wrong"),
        ("column", "f_cd=-142.8 P_d=-952.6", "wrong wrong"),
        ("column", "f_cd=142800 P_d=952600", "wrong wrong"),
        ("column", "f_cd=1.428 P_d=9.526", "wrong wrong"),
        ("column", "f_cd=1428 P_d=9526", "wrong carried"),  # one decimal place is a slip, not an absurdity
        (
            "column",
            "f_cc=27640 lam=0.0951 phi=0.4867",
            "wrong wrong wrong",
        ),  # nor does credit resume further on
        (
            "column",
            "f_cc=0 lam=0.951 phi=2.159 f_cd=55.47",
            "wrong right wrong carried",
        ),  # until they recover
        ("column", "phi=0.5 f_cd=142.8 P_d=952.6", "wrong right right"),  # their phi has no real root
        ("column", "phi=abc f_cd=55.47", "unreadable wrong"),
        ("column", "f_cd=100mm P_d=667.1", "wrong wrong"),
        (
            "flat",
            "d_0=16 A_n=1320 T_dg=409.1 T_dn=389.7 governs=rupture T_d=389.7",
            "wrong carried right carried right carried",
        ),
        ("flat", "A_n=1620 T_dn=478.2 governs=yielding T_d=409.1", "wrong carried carried carried"),
        ("flat", "T_dn=372 governs=yielding", "right wrong"),
        ("flat", "A_n=0 T_dg=409.1 T_dn=0 T_d=0", "wrong right wrong wrong"),
        ("flat", "A_n=1260 T_dn=380", "right wrong"),  # right values give no extra room
        ("bolt", "A_nb=156.62 V_dsb=57.94", "right right"),
        ("bolt", "A_nb=2.011cm2 V_dsb=74.3", "wrong carried"),
        ("count", "R=50 n=5", "wrong carried"),
        ("count", "R=50 n=4.4", "wrong wrong"),  # a carried count is still exact
        ("count", "R=30 n=7", "wrong wrong"),
        ("web", "n_2=117 F_w=349.1 safe=safe", "wrong carried carried"),
        ("web", "F_w=242.7 safe=safe", "right wrong"),
        ("angle", "A_nc=608 T_db1=411.7", "wrong carried"),  # the unasked hole size is paid for once
    ],
)
def test_script(bank, problem, script, verdicts):
    result, parts = marked(bank, problem, script)
    assert [part.verdict for part in parts] == verdicts.split()
    assert result.marks == sum(part.out_of for part in parts if part.verdict in ("right", "carried"))


@pytest.mark.parametrize(
    ("problem", "script", "words", "astray"),
    [
        ("column", "lam=0.951 phi=2.159 f_cd=55.47", "0.5", "phi"),
        ("column", "P_d=370", "0.5", "phi"),
        ("column", "P_d=1048", "1.10", "f_cd"),
        ("column", "slenderness=105.6", "actual length", "slenderness_y"),
        ("flat", "T_d=389.7", "hole", "d_0"),
        ("flat", "T_dn=413.3", "0.9", "T_dn"),
        ("flat", "A_n=1200 T_dn=393.6", "0.9", "A_n"),  # a mistake made on their own wrong area
        ("bolt", "V_dsb=28.97", "double shear", "V_dsb"),
        ("bolt", "V_dsb=57950", "1,000 times too large", "V_dsb"),
        ("bolt", "V_dsb=5.795", "10 times too small", "V_dsb"),
        ("bolt", "V_dsb=57.95N", "unit", "V_dsb"),
        ("bolt", "V_dsb=-57.95", "sign", "V_dsb"),
    ],
)
def test_the_mistake_is_named(bank, problem, script, words, astray):
    result, parts = marked(bank, problem, script)
    assert words in [part.mistake for part in parts if part.verdict == "wrong"][-1]
    assert result.astray == astray


@pytest.mark.parametrize(
    ("problem", "script"),
    [
        ("bolt", "V_dsb=41.3"),
        ("column", "P_d=700"),
        ("column", "phi=1.08 f_cd=55.47"),
        ("flat", "d_0=18 A_n=1320"),
        ("web", "safe=yes"),
    ],
)
def test_nothing_is_said_when_no_mistake_fits(bank, problem, script):
    _, parts = marked(bank, problem, script)
    assert (parts[-1].verdict, parts[-1].mistake) == ("wrong", None)


def test_a_wrong_dimension_is_explained(bank):
    _, (part,) = marked(bank, "bolt", "V_dsb=57.95mm")
    assert "in kN" in part.feedback
