"""The bolt templates against plain calculations, on data far outside what they draw."""

import random
from math import ceil, cos, hypot, pi, radians, sin, sqrt
from types import SimpleNamespace

import pytest

DIAMETERS = [12, 14, 16, 18, 20, 22, 24, 27, 30, 36]
JOINTS = ["lap", "single_cover", "double_cover"]


def hole(d):
    return d + (1 if d <= 14 else 2 if d <= 24 else 3)


def shear(v, n_n, n_s):
    return v.f_ub * (0.78 * n_n + n_s) * pi * v.d**2 / 4 / sqrt(3) / 1250


def bearing(v, t, p, d_0=None):
    d_0 = d_0 or hole(v.d)
    k_b = min(v.e / (3 * d_0), p / (3 * d_0) - 0.25 if p else 1, v.f_ub / v.f_u, 1)
    return {"k_b": k_b, "V_dpb": 2.5 * k_b * v.d * t * v.f_u / 1250}


def long_joint(l_j, d):
    return min(1, max(0.75, 1.075 - l_j / (200 * d)))


def packing(t_pk):
    return 1 - 0.0125 * t_pk if t_pk > 6 else 1


def grade_stresses(v):
    first, second = map(int, v.grade.split("."))
    return {"f_ub": 100 * first, "f_yb": 10 * first * second}


def spacing_limits(v):
    return {
        "d_0": hole(v.d),
        "e_min": (1.7 if v.edge == "sheared" else 1.5) * hole(v.d),
        "e_max": 12 * v.t * sqrt(250 / v.f_y),
        "spacing_max": min(32 * v.t, 300),
        "p_min": 2.5 * v.d,
        "p_max": min((16 if v.member == "tension" else 12) * v.t, 200),
    }


def shear_strength(v):
    return {"A_nb": 0.78 * pi * v.d**2 / 4, "V_dsb": shear(v, v.n_n, v.n_s)}


def bearing_strength(v):
    if v.hole == "standard":
        return {"d_0": hole(v.d), **bearing(v, v.t, v.p)}
    d_0 = v.d + (3 if v.d <= 14 else 4 if v.d <= 22 else 6 if v.d <= 24 else 8)
    full = bearing(v, v.t, v.p, d_0)
    return {"d_0": d_0, "k_b": full["k_b"], "V_dpb": 0.7 * full["V_dpb"]}


def value_in_joint(v):
    m = 2 if v.joint == "double_cover" else 1
    t = min(v.t_1, v.t_2) if v.joint == "lap" else min(v.t_1, v.t_2, m * v.t_c)
    V_dsb = (1 if v.joint == "lap" else packing(abs(v.t_1 - v.t_2))) * shear(v, v.n_n, m - v.n_n)
    out = bearing(v, t, v.p)
    return {**out, "t": t, "V_dsb": V_dsb, "V_db": min(V_dsb, out["V_dpb"])}


def count_for_load(v):
    out = {"V_dsb": shear(v, v.n_n, v.n_s), **bearing(v, v.t, v.p)}
    V_db = min(out["V_dsb"], out["V_dpb"])
    return {**out, "V_db": V_db, "n": ceil(v.gamma_f * v.P / V_db)}


def reduced_shear(v):
    lj, pk = long_joint(v.l_j, v.d), packing(v.t_pk)
    lg = 1 if v.l_g <= 5 * v.d else min(8 * v.d / (3 * v.d + v.l_g), lj)
    V_dsb = lj * lg * pk * shear(v, v.n_n, v.n_s)
    factors = {"beta_lj": lj, "beta_lg": lg, "beta_pk": pk}
    return {**factors, "n_planes": v.n * (v.n_n + v.n_s), "V_dsb": V_dsb, "V_group": v.n * V_dsb}


def tension_strength(v):
    area = pi * v.d**2 / 4
    rupture, yielding = 0.9 * v.f_ub * 0.78 * area / 1250, v.f_yb * area / 1100
    return {"T_rupture": rupture, "T_yield": yielding, "T_db": min(rupture, yielding)}


def count_from_strengths(v):
    R = {"single_shear": min(v.V_s, v.V_pb), "double_shear": min(2 * v.V_s, v.V_pb), "tension": v.T_d}[
        v.action
    ]
    return {"R": R, "n": ceil(v.P / R)}


def interaction(v, V_sb, T_b, V_db):
    T_db = tension_strength(v)["T_db"]
    ratio = (V_sb / V_db) ** 2 + (T_b / T_db) ** 2
    return {"V_sb": V_sb, "T_b": T_b, "T_db": T_db, "ratio": ratio, "safe": ratio <= 1}


def shear_and_tension(v):
    V_db = min(shear(v, 1, 0), bearing(v, v.t, v.p)["V_dpb"])
    angle = radians(v.theta)
    return {"V_db": V_db, **interaction(v, v.P * sin(angle) / v.n, v.P * cos(angle) / v.n, V_db)}


def efficiency(v):
    P_d = min(v.V_shear, v.V_bearing, v.T_dn, v.T_solid)
    return {"P_d": P_d, "eta": 100 * P_d / v.T_solid}


def rows_of(v):
    return [v.n_1 + (i if v.pattern == "diamond" else 0) for i in range(v.n_rows)]


def joint_strength(v):
    rows, m, d_0 = rows_of(v), 2 if v.joint == "double_cover" else 1, hole(v.d)
    V_dsb = long_joint((v.n_rows - 1) * v.p, v.d) * shear(v, v.n_n, m - v.n_n)
    V_dpb = bearing(v, min(v.t, m * v.t_c), v.p if v.n_rows > 1 else 0)["V_dpb"]
    net = [0.9 * (v.B - across * d_0) * v.f_u / 1250 for across in rows]
    modes = {
        "V_shear": sum(rows) * V_dsb,
        "V_bearing": sum(rows) * V_dpb,
        "T_dn": min(each * v.t + sum(rows[:i]) * min(V_dsb, V_dpb) for i, each in enumerate(net)),
        "T_dn_cover": net[-1] * m * v.t_c,
        "T_dg": v.B * v.t * v.f_y / 1100,
    }
    P_d = min(modes.values())
    words = ["bolt_shear", "bolt_bearing", "plate_rupture", "cover_rupture", "plate_yield"]
    governs = next(
        word for word, each in zip(words, modes.values(), strict=True) if each <= P_d * (1 + 1e-12)
    )
    return {
        **modes,
        "V_dsb": V_dsb,
        "V_dpb": V_dpb,
        "P_d": P_d,
        "governs": governs,
        "eta": 100 * P_d / modes["T_dg"],
    }


def splice_design(v):
    out, d_0 = joint_strength(v), hole(v.d)
    del out["governs"], out["eta"]
    covers, t_o = (2 * v.t_c, v.t_c) if v.joint == "double_cover" else (v.t_c, min(v.t, v.t_c))
    fits = v.e >= 1.5 * d_0 and 3 * d_0 + (rows_of(v)[-1] - 1) * 2.5 * v.d <= v.B
    pitched = v.n_rows == 1 or 2.5 * v.d <= v.p <= min(16 * t_o, 200)
    ok = fits and pitched and covers >= v.t and v.t + covers <= 5 * v.d
    n_req = ceil(v.P / min(out["V_dsb"], out["V_dpb"]))
    return {**out, "n_req": n_req, "detailing_ok": ok, "adequate": ok and out["P_d"] >= v.P}


def slip_resistance(v):
    F_0 = 0.7 * v.f_ub * 0.78 * pi * v.d**2 / 4000
    K_h = {"standard": 1, "long_slot_along": 0.7}.get(v.hole, 0.85)
    V_dsf = min(v.mu_f, 0.55) * v.n_e * K_h * F_0 / (1.1 if v.slip_at == "service" else 1.25)
    return {"F_0": F_0, "V_dsf": V_dsf, "n": ceil(v.P / V_dsf)}


def prying(v):
    beta, f_0 = 1 if v.bolt == "pretensioned" else 2, 0.7 * v.f_ub
    l_e = min(v.e, 1.1 * v.t * sqrt(beta * f_0 / v.f_y))
    Q = max(0, v.l_v / (2 * l_e) * (v.T_e - beta * 1.5 * f_0 * v.b_e * v.t**4 / (27 * l_e * v.l_v**2) / 1000))
    return {"l_e": l_e, "Q": Q, "T_b": v.T_e + Q}


def unit_forces(v):
    """Each bolt's place and its force under a unit load, resolved and not by the cosine rule."""
    places = {
        (row, col): (((v.n_cols + 1) / 2 - col) * v.g, ((v.n_rows + 1) / 2 - row) * v.p)
        for row in range(1, v.n_rows + 1)
        for col in range(1, v.n_cols + 1)
    }
    J = sum(x * x + y * y for x, y in places.values())
    return J, {
        at: (hypot(x, y), hypot(1 / len(places) + v.e * x / J, v.e * y / J)) for at, (x, y) in places.items()
    }


def eccentric_force(v):
    J, bolts = unit_forces(v)
    r, force = bolts[v.row, v.col]
    return {"sum_r2": J, "F_1": v.P / len(bolts), "F_2": v.P * v.e * r / J, "F_R": v.P * force}


def eccentric_capacity(v):
    J, bolts = unit_forces(v)
    P_u = v.V_db / max(force for _, force in bolts.values())
    return {"r_max": max(bolts.values())[0], "sum_r2": J, "P_u": P_u, "P_service": P_u / 1.5}


def bracket_capacity(v):
    ys = [(i - (v.n_rows - 1) / 2) * v.p for i in range(v.n_rows)] * v.n_cols
    k_V, k_T = 1 / len(ys), v.e * max(ys) / sum(y * y for y in ys)
    return {"k_V": k_V, "k_T": k_T, "P_u": 1 / hypot(k_V / v.V_db, k_T / v.T_db)}


def bracket_check(v):
    h = v.e_b + (v.n_rows - 1) * v.p
    ys = [y for i in range(v.n_rows) if (y := v.e_b + i * v.p - h / 7) > 0] * v.n_cols
    squares = sum(y * y for y in ys)
    M_t = v.P * v.e / (1 + 2 * h / 21 * sum(ys) / squares)
    check = interaction(v, v.P / (v.n_rows * v.n_cols), M_t * max(ys) / squares, shear(v, 1, 0))
    return {"M_t": M_t / 1000, "V_dsb": shear(v, 1, 0), **check}


def lug_angle(v):
    F_o = v.P * (2 * v.l_2 - v.t) / (2 * (v.l_1 + v.l_2 - v.t))
    forces = {"n_main": v.P - F_o, "n_lug": 1.2 * F_o, "n_att": 1.4 * F_o}
    counts = {name: max(2, ceil(force / v.V_db)) for name, force in forces.items()}
    return {"F_o": F_o, "A_lug": 1200 * F_o * 1.1 / v.f_y, **counts}


# Where each input is picked from, unless a kind says otherwise.
POOLS = {
    **dict.fromkeys(["t", "t_1", "t_2", "t_c"], range(5, 26)),
    **dict.fromkeys(["V_s", "V_pb", "T_d", "V_db", "T_db", "T_e"], range(10, 150, 5)),
    **dict.fromkeys(["V_shear", "V_bearing", "T_dn", "T_solid", "P"], range(20, 800, 10)),
    **dict.fromkeys(["e", "e_b", "l_v"], range(20, 130)),
    **dict.fromkeys(["p", "g", "b_e", "l_1", "l_2"], range(40, 220)),
    **dict.fromkeys(["n_1", "n_cols", "n_e"], (1, 2, 3)),
    "d": DIAMETERS,
    "f_y": [230, 250, 350, 450],
    "f_u": [410, 490, 570],
    "f_ub": [400, 520, 800, 1040],
    "f_yb": [240, 320, 640, 940],
    "n": range(1, 14),
    "n_n": [0, 1, 2],
    "n_s": [0, 1, 2],
    "n_rows": [1, 1, 2, 3, 4, 7, 12],
    "B": range(100, 600, 10),
    "joint": JOINTS,
    "pattern": ["chain", "diamond"],
}
BOLT = "d e p f_u f_ub"
FLATS = f"{BOLT} joint pattern n_1 n_rows B t t_c n_n f_y"
GRID = "e n_rows n_cols p g"
PITCHES = [0, 0, 45, 60, 90, 150, 200]
HOLES = ["standard", "oversize", "short_slot", "long_slot_across", "long_slot_along"]
GRADES = ["4.6", "4.8", "5.6", "5.8", "6.8", "8.8", "9.8", "10.9", "12.9"]
KINDS = {
    "bolt-grade-stresses": (grade_stresses, "", {"grade": GRADES}),
    "bolt-spacing-limits": (
        spacing_limits,
        "d t f_y",
        {"member": ["tension", "compression"], "edge": ["sheared", "rolled"]},
    ),
    "bolt-shear-strength": (shear_strength, "d f_ub n_n n_s", {}),
    "bolt-bearing-strength": (bearing_strength, f"{BOLT} t", {"hole": HOLES[:2], "p": PITCHES}),
    "bolt-value-in-joint": (value_in_joint, f"{BOLT} joint t_1 t_2 t_c n_n", {"p": PITCHES}),
    "bolt-count-for-load": (count_for_load, f"{BOLT} P n_n n_s t", {"gamma_f": [1, 1.2, 1.5]}),
    "bolt-group-reduced-shear": (
        reduced_shear,
        "n d f_ub n_n n_s",
        {"l_j": [0, 75, 300, 425, 900, 2500], "l_g": range(20, 200), "t_pk": [0, 5, 6, 7, 18]},
    ),
    "bolt-tension-strength": (tension_strength, "d f_ub f_yb", {}),
    "fastener-count-from-strengths": (
        count_from_strengths,
        "P V_s V_pb T_d",
        {"action": ["single_shear", "double_shear", "tension"]},
    ),
    "bolt-shear-tension-check": (shear_and_tension, f"{BOLT} P n f_yb t", {"theta": [0, 12.5, 45, 70, 90]}),
    "joint-efficiency-from-strengths": (efficiency, "V_shear V_bearing T_dn T_solid", {}),
    "bolted-joint-strength": (joint_strength, FLATS, {}),
    "bolted-splice-design": (splice_design, f"{FLATS} P", {}),
    "hsfg-slip-resistance": (
        slip_resistance,
        "P d f_ub n_e",
        {"mu_f": [0.1, 0.48, 0.55, 0.7], "hole": HOLES, "slip_at": ["service", "ultimate"]},
    ),
    "bolt-prying-force": (
        prying,
        "T_e l_v e b_e f_y f_ub",
        {"t": range(8, 60), "bolt": ["pretensioned", "snug"]},
    ),
    "eccentric-bolt-force": (eccentric_force, f"{GRID} P", {"row": [1, 2, 3, 4], "col": [1, 2, 3]}),
    "eccentric-bolt-group-capacity": (eccentric_capacity, f"{GRID} V_db", {}),
    "bolted-bracket-tension-capacity": (bracket_capacity, "V_db T_db e n_cols p", {"n_rows": range(2, 10)}),
    "bolted-bracket-tension-check": (bracket_check, "P e n_cols p e_b d f_ub f_yb", {"n_rows": range(2, 14)}),
    "lug-angle-connection": (lug_angle, "l_1 l_2 t P V_db f_y", {}),
}


def possible(v):
    has = vars(v)
    faults = [
        has.get("n_n") == has.get("n_s") == 0,
        "joint" in has and v.n_n > (2 if v.joint == "double_cover" else 1),
        "pattern" in has and v.pattern == "diamond" and v.joint == "lap",
        "pattern" in has and rows_of(v)[-1] * hole(v.d) >= v.B,
        "l_g" in has and v.l_g > 8 * v.d,
        "g" in has and v.n_rows * v.n_cols == 1,
        "row" in has and (v.row > v.n_rows or v.col > v.n_cols),
    ]
    return not any(faults)


def data_sets(kind):
    _, names, own = KINDS[kind]
    pools = {name: POOLS[name] for name in names.split()} | own
    rng = random.Random(kind)
    while True:
        given = {name: rng.choice(pool) for name, pool in pools.items()}
        if given.get("n_rows") == 1 and ("g" in given or rng.random() < 0.5):
            given["p"] = 0
        if "g" in given and given["n_cols"] == 1:
            given["g"] = 0
        if "t_1" in given and given["joint"] == "lap":
            given["t_c"] = 0
        if possible(SimpleNamespace(**given)):
            yield given


@pytest.mark.parametrize("kind", KINDS)
def test_template_agrees_with_a_plain_calculation(assert_gives, kind):
    for _, given in zip(range(25), data_sets(kind), strict=False):
        expected = KINDS[kind][0](SimpleNamespace(**given))
        assert_gives(kind, given, expected)
