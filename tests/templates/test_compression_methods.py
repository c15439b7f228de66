"""Each strut and built-up column template against its method, written out again in plain Python."""

import random
from math import cos, pi, radians, sin, sqrt, tan

import pytest

from steelprep.generator import draw

E = 200_000
ALPHA = {"a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}
ENDS = {
    "fixed-fixed": 0.65, "fixed-hinged": 0.8, "hinged-hinged": 1,
    "fixed-guided": 1.2, "hinged-guided": 2, "fixed-free": 2,
}  # fmt: skip
LIMITS = {
    "compression-dead-imposed": 180, "tie-reversed-by-other-loads": 180, "compression-wind-earthquake": 250,
    "beam-compression-flange": 300, "tie-reversed-by-wind-earthquake": 350, "always-tension": 400,
}  # fmt: skip
OTHER_CLASSES = {"hot-rolled-hollow": "a", "cold-formed-hollow": "b", "welded-box": "b"} | dict.fromkeys(
    ["channel", "angle", "tee", "solid", "built-up"], "c"
)
TABLE_9 = {
    "a": "227 226 220 213 205 195 182 167 149 132 115 101 88.3 "
    "77.8 68.9 61.4 55.0 49.5 44.7 40.7 37.1 34.0 31.2 28.8 26.6",
    "b": "227 225 216 206 194 181 166 150 134 118 104 91.7 81.0 "
    "71.8 64.0 57.3 51.5 46.5 42.2 38.5 35.2 32.3 29.8 27.5 25.5",
    "c": "227 224 211 198 183 168 152 136 121 107 94.6 83.7 74.3 "
    "66.2 59.2 53.3 48.1 43.6 39.7 36.3 33.3 30.6 28.3 26.2 24.3",
    "d": "227 223 204 185 167 150 133 118 105 92.6 82.1 73.0 65.2 "
    "58.4 52.6 47.5 43.1 39.3 35.9 33.0 30.4 28.0 26.0 24.1 22.5",
}
TABLE_5_1 = "150 148 145 139 132 122 112 101 90 80 72 64 57 51 45 41 37 33 30 28 25 23 21 20 18"


def read(table, slenderness):
    rows = [float(x) for x in table.split()]
    i, part = divmod(max(slenderness, 10) / 10 - 1, 1)
    return rows[int(i)] * (1 - part) + rows[min(int(i) + 1, 24)] * part


def curve(lam, f_y, buckling_class="c"):
    phi = 0.5 * (1 + ALPHA[buckling_class] * (lam - 0.2) + lam**2)
    return phi, min(1, 1 / (phi + sqrt(phi**2 - lam**2))) * f_y / 1.1


def stress(slenderness, f_y, buckling_class="c"):
    return curve(slenderness * sqrt(f_y / (pi**2 * E)), f_y, buckling_class)[1]


def rolled_classes(h, b_f, t_f):
    return "ab" if h / b_f > 1.2 and t_f <= 40 else "dd" if t_f > 100 else "bc"


def maximum_slenderness_ratio(member, r_min):
    return {"limit": LIMITS[member], "KL_max": LIMITS[member] * r_min / 1000}


def column_slenderness(ends, L, I_min, A, f_y):
    K, r = ENDS[ends], sqrt(I_min / A)
    s = K * L * 1000 / r
    f_cc = pi**2 * E / s**2
    return {"K": K, "KL": K * L, "r": r, "slenderness": s, "f_cc": f_cc, "lam": sqrt(f_y / f_cc)}


def strut_length_to_size_ratio(shape, hollow_ratio, ends, slenderness):
    r = sqrt((1 + hollow_ratio**2) / (16 if shape == "circle" else 12))
    return {"r_over_D": r, "L_over_D": slenderness * r / ENDS[ends]}


def double_angle_radius_of_gyration(A, I_z, I_y, C_y, t_g):
    r_z, r_y = sqrt(I_z / A), sqrt(I_y / A + (C_y + t_g / 2) ** 2)
    return {"r_z": r_z, "r_y": r_y, "r_min": min(r_z, r_y)}


def column_buckling_class(section, axis, h, b_f, t_f):
    if section in OTHER_CLASSES:
        both = OTHER_CLASSES[section] * 2
    else:
        both = rolled_classes(h, b_f, t_f) if section == "rolled-i" else "bc" if t_f <= 40 else "cd"
    found = both[axis == "y-y"]
    return {"buckling_class": found, "alpha": ALPHA[found]}


def column_design_strength(A, h, b_f, t_f, r_z, r_y, L_z, K_z, L_y, K_y, f_y):
    z, y = rolled_classes(h, b_f, t_f)
    axes = [("y-y", y, K_y * L_y * 1000 / r_y), ("z-z", z, K_z * L_z * 1000 / r_z)]
    axis, found, s = min(axes, key=lambda each: stress(each[2], f_y, each[1]))
    f_cc = pi**2 * E / s**2
    lam = sqrt(f_y / f_cc)
    phi, f_cd = curve(lam, f_y, found)
    working = {"slenderness": s, "f_cc": f_cc, "lam": lam, "phi": phi, "f_cd": f_cd}
    return working | {"axis": axis, "buckling_class": found, "P_d": A * f_cd / 1000}


def compressive_strength_from_table(A, r, L, K, buckling_class):
    s = K * L * 1000 / r
    f_cd = read(TABLE_9[buckling_class], s)
    return {"slenderness": s, "f_cd": f_cd, "P_d": A * f_cd / 1000}


def single_angle_strut_strength(b_1, b_2, t, A, r_vv, L, bolts, fixity, f_y):
    c = sqrt(250 / f_y) * sqrt(pi**2 * E / 250)
    lam_vv, lam_phi = L * 1000 / r_vv / c, (b_1 + b_2) / (2 * t) / c
    k_1, k_2, k_3 = {
        ("two-or-more", "fixed"): (0.2, 0.35, 20),
        ("two-or-more", "hinged"): (0.7, 0.6, 5),
        ("one", "fixed"): (0.75, 0.35, 20),
        ("one", "hinged"): (1.25, 0.5, 60),
    }[bolts, fixity]
    lam_e = sqrt(k_1 + k_2 * lam_vv**2 + k_3 * lam_phi**2)
    phi, f_cd = curve(lam_e, f_y)
    return {
        "lam_vv": lam_vv,
        "lam_phi": lam_phi,
        "lam_e": lam_e,
        "phi": phi,
        "f_cd": f_cd,
        "P_d": A * f_cd / 1000,
    }


def double_angle_strut_strength(L, K, f_y, **pair):
    r_z, r_y, _ = double_angle_radius_of_gyration(**pair).values()
    s = 1000 * max(K * L / r_z, L / r_y)
    return {
        "r_z": r_z,
        "r_y": r_y,
        "slenderness": s,
        "f_cd": stress(s, f_y),
        "P_d": pair["A"] * stress(s, f_y) / 500,
    }


def angle_strut_working_stress(A, I_x, I_y, I_xy, L, ends):
    mean, radius = (I_x + I_y) / 2, sqrt(((I_x - I_y) / 2) ** 2 + I_xy**2)
    r = sqrt((mean - radius) / A)
    s = (0.85 if ends == "two-or-more-rivets" else 1) * L * 1000 / r
    sigma = read(TABLE_5_1, s) * (0.8 if ends == "one-rivet" else 1)
    axes = {"I_uu": mean + radius, "I_vv": mean - radius, "r_min": r}
    return axes | {"slenderness": s, "sigma_ac": sigma, "P_c": sigma * A / 1000}


def strut_design(P, L, K, loads, f_y, A, r_min, buckling_class):
    s = K * L * 1000 / r_min
    f_cd = stress(s, f_y, buckling_class)
    adequate = A * f_cd / 1000 >= P and s <= (180 if loads == "dead-imposed" else 250)
    return {"slenderness": s, "f_cd": f_cd, "P_d": A * f_cd / 1000, "adequate": adequate}


def channel_spacing(arrangement, A, I_z, I_y, C_y):
    a_c = 2 * sqrt((I_z - I_y) / A)
    return {"a_c": a_c, "S": a_c - 2 * C_y if arrangement == "back-to-back" else a_c + 2 * C_y}


def built_up_column_strength(arrangement, system, A, I_z, I_y, C_y, S, KL, f_y):
    x = S / 2 + C_y if arrangement == "back-to-back" else S / 2 - C_y
    I_zz, I_yy = 2 * I_z, 2 * (I_y + A * x**2)
    r = sqrt(min(I_zz, I_yy) / (2 * A))
    s = (1.05 if system == "laced" else 1.1) * KL * 1000 / r
    f_cd = stress(s, f_y)
    return {
        "I_zz": I_zz,
        "I_yy": I_yy,
        "r_min": r,
        "slenderness_e": s,
        "f_cd": f_cd,
        "P_d": 2 * A * f_cd / 1000,
    }


def built_up_column_design(P, **column):
    found = built_up_column_strength(**column)
    return found | {"adequate": found["P_d"] >= P and found["slenderness_e"] <= 180}


def lacing_bar_force(P, system, theta):
    return {"V_t": 0.025 * P, "F": 0.025 * P / ((2 if system == "single" else 4) * sin(radians(theta)))}


def lacing_flat_design(P, system, connection, a, d, r_1, column_slenderness, f_y, f_u, theta, b, t):
    single, bolted = system == "single", connection == "bolted"
    F = lacing_bar_force(P, system, theta)["F"]
    a_1 = (2 if single else 1) * a / tan(radians(theta))
    l_e = (1 if single and bolted else 0.7) * a / sin(radians(theta))
    t_min, s = l_e / (40 if single else 60), l_e * sqrt(12) / t
    d_0 = d + (1 if d <= 14 else 2 if d <= 24 else 3) if bolted else 0
    P_d = b * t * stress(s, f_y) / 1000
    T_d = min(b * t * f_y / 1.1, 0.9 * (b - d_0) * t * f_u / 1.25) / 1000
    laid_out = 40 <= theta <= 70 and a_1 / r_1 <= min(50, 0.7 * column_slenderness)
    adequate = laid_out and b >= 3 * d and t >= t_min and s <= 145 and min(P_d, T_d) >= F
    sizes = {"a_1": a_1, "component_slenderness": a_1 / r_1, "l_e": l_e, "t_min": t_min, "slenderness": s}
    return sizes | {"F": F, "f_cd": stress(s, f_y), "P_d": P_d, "T_d": T_d, "adequate": adequate}


def tie_plate_size(arrangement, position, connection, S, C_y, b_f, g, e):
    sign = 1 if arrangement == "back-to-back" else -1
    a = S + sign * 2 * g
    D_eff = max(2 * b_f, (1 if position == "end" else 0.75) * (S + sign * 2 * C_y))
    L_p = a if connection == "welded" else S + 2 * b_f if sign > 0 else S
    return {"D_eff": D_eff, "D": D_eff + 2 * e, "L_p": L_p, "t_min": a / 50}


def batten_forces(P, C, S_b, r_1, column_slenderness):
    V_t = 0.025 * P
    C_max = r_1 * min(50, 0.7 * column_slenderness)
    return {"C_max": C_max, "V_t": V_t, "V_b": V_t * C / (2 * S_b), "M": V_t * C / 4000}


# A tuple is a range, a list is a choice, and a function reads the inputs drawn before it.
F_Y = [230, 250, 300, 350, 450]
PAIR = {"A": (500, 4000), "I_z": (2e5, 9e6), "I_y": (1e5, 9e6), "C_y": (10, 45), "t_g": [0, 6, 10, 16]}
ROLLED = {"h": [240, 300, 450], "b_f": [200, 250, 400], "t_f": [9, 12.7, 40, 41, 100, 110]}
ARRANGEMENT = {"arrangement": ["back-to-back", "toe-to-toe"]}
CHANNEL = ARRANGEMENT | {"A": (2000, 6500), "I_z": (2e7, 1.5e8), "I_y": (1e6, 5e6), "C_y": (18, 26)}
BUILT_UP = CHANNEL | {
    "system": ["laced", "battened"],
    "S": lambda v: [0, 40, 180, 400] if v["arrangement"] == "back-to-back" else (160, 450),
    "KL": [0.4, 3, 6, 10, 22],
    "f_y": F_Y,
}
CONNECTION = {"connection": ["bolted", "welded"]}
INPUTS = {
    maximum_slenderness_ratio: {"member": list(LIMITS), "r_min": (3, 90)},
    column_slenderness: {
        "ends": list(ENDS), "L": (0.5, 15), "I_min": (1e5, 2e8), "A": (500, 3e4), "f_y": F_Y,
    },
    strut_length_to_size_ratio: {
        "shape": ["circle", "square"], "hollow_ratio": [0, 0.33, 0.95], "ends": list(ENDS),
        "slenderness": (10, 400),
    },
    double_angle_radius_of_gyration: PAIR,
    column_buckling_class: {
        "section": ["rolled-i"] * 8 + ["welded-i"] * 4 + list(OTHER_CLASSES), "axis": ["z-z", "y-y"],
        "h": lambda v: ROLLED["h"] if v["section"] == "rolled-i" else [0],
        "b_f": lambda v: ROLLED["b_f"] if v["section"] == "rolled-i" else [0],
        "t_f": lambda v: [0] if v["section"] in OTHER_CLASSES else ROLLED["t_f"],
    },
    column_design_strength: ROLLED | {
        "A": (2000, 4e4), "r_z": (60, 250), "r_y": (20, 60), "L_z": [0.5, 4, 12], "K_z": [0.65, 1, 2],
        "L_y": [0.2, 2, 6], "K_y": [0.65, 0.8, 1.2], "f_y": F_Y,
    },
    compressive_strength_from_table: {
        "A": (500, 2e4), "r": (24, 60), "L": [0.2, 1.3, 3, 5], "K": (0.65, 1.2),
        "buckling_class": list(ALPHA),
    },
    single_angle_strut_strength: {
        "b_1": (40, 200), "b_2": (40, 200), "t": (5, 20), "A": (400, 7000), "r_vv": (8, 40), "L": (0.3, 5),
        "bolts": ["one", "two-or-more"], "fixity": ["fixed", "hinged"], "f_y": F_Y,
    },
    double_angle_strut_strength: PAIR | {"L": [0.2, 2, 3.3, 7], "K": (0.7, 0.85), "f_y": F_Y},
    angle_strut_working_stress: {
        "A": (1000, 2000), "I_x": (1.5e6, 5e6), "I_y": (1.5e6, 5e6), "I_xy": [-9e5, -4e5, 0, 8e5],
        "ends": ["effective-length-given", "two-or-more-rivets", "one-rivet"],
        "L": lambda v: [0.1, 1.7, 3] if v["ends"] == "one-rivet" else [0.1, 2.5, 4.3],
    },
    strut_design: {
        "P": [5, 40, 400], "L": [0.2, 2, 4, 6], "K": (0.65, 1.2),
        "loads": ["dead-imposed", "wind-earthquake"], "f_y": F_Y, "A": (500, 6000), "r_min": (15, 35),
        "buckling_class": list(ALPHA),
    },
    channel_spacing: CHANNEL,
    built_up_column_strength: BUILT_UP,
    built_up_column_design: BUILT_UP | {"P": [20, 600, 1500]},
    lacing_bar_force: {
        "P": [37, 900, 1234.5, 1500, 12345], "system": ["single", "double"], "theta": (40, 70),
    },
    lacing_flat_design: CONNECTION | {
        "P": [500, 1200, 9000], "system": ["single", "double"], "a": (80, 400),
        "d": lambda v: [12, 16, 20, 27] if v["connection"] == "bolted" else [0], "r_1": (12, 30),
        "column_slenderness": (25, 120), "f_y": F_Y, "f_u": [410, 490, 570],
        "theta": [35, 40, 45, 60, 70, 75], "b": [40, 60, 90], "t": [5, 8, 12, 16],
    },
    tie_plate_size: ARRANGEMENT | CONNECTION | {
        "position": ["end", "intermediate"], "C_y": (18, 26), "b_f": (70, 100), "g": (35, 60),
        "S": lambda v: [0, 90, 300] if v["arrangement"] == "back-to-back" else (200, 450),
        "e": lambda v: (20, 45) if v["connection"] == "bolted" else [0],
    },
    batten_forces: {
        "P": (100, 5000), "C": (300, 2500), "S_b": (100, 600), "r_1": (10, 45),
        "column_slenderness": (20, 150),
    },
}  # fmt: skip


def pick(ranges, rng):
    given = {}
    for name, spec in ranges.items():
        options = spec(given) if callable(spec) else spec
        given[name] = rng.choice(options) if isinstance(options, list) else round(rng.uniform(*options), 2)
    return given


@pytest.mark.parametrize("method", INPUTS, ids=lambda method: method.__name__)
def test_template_follows_its_method(assert_gives, method):
    rng = random.Random(method.__name__)
    for _ in range(25):
        given = pick(INPUTS[method], rng)
        assert_gives(method.__name__.replace("_", "-"), given, method(**given))


def test_tabulated_stresses_agree_with_the_formulas_behind_them():
    for slenderness in range(10, 251, 10):
        for buckling_class, table in TABLE_9.items():
            assert read(table, slenderness) == pytest.approx(
                stress(slenderness, 250, buckling_class), rel=0.005
            )
        merchant_rankine = 0.6 * (250**-1.4 + (pi**2 * E / slenderness**2) ** -1.4) ** (-1 / 1.4)
        assert read(TABLE_5_1, slenderness) == pytest.approx(merchant_rankine, abs=1)


# What the ends demand of u = L sqrt(P/EI) in EI y'''' + P y'' = 0, and a span that holds its least root.
BUCKLING = {
    "hinged-hinged": (sin, (2, 4)),
    "fixed-free": (cos, (1, 2)),
    "fixed-hinged": (lambda u: sin(u) - u * cos(u), (4, 5)),
    "fixed-fixed": (lambda u: 2 - 2 * cos(u) - u * sin(u), (5, 7)),
}


def buckling_load(ends, shape, D, B, L):
    """The load over E, by bisection and by strips: no effective length factor and no formula for I."""
    condition, (low, high) = BUCKLING[ends]
    for _ in range(50):
        u = (low + high) / 2
        low, high = (u, high) if condition(u) * condition(low) > 0 else (low, u)
    thin, wide = sorted([D, B if shape == "rectangle" else D])
    strips = [thin * ((i + 0.5) / 4000 - 0.5) for i in range(4000)]
    second_moment = sum(y**2 * (sqrt(D**2 - 4 * y**2) if shape == "circle" else wide) for y in strips)
    return u**2 * second_moment * thin / 4000 / L**2


def test_euler_load_ratio_agrees_with_the_buckling_equation(bank):
    rng = random.Random(1)
    ranges = {
        f"{name}_{i}": spec
        for i in (1, 2)
        for name, spec in [("ends", list(BUCKLING)), ("D", (20, 90)), ("L", (1, 8))]
    }
    ranges |= {"shape_1": ["circle", "square"], "shape_2": ["circle", "square", "rectangle"], "B_2": (20, 90)}
    for _ in range(25):
        given = pick(ranges, rng)
        first, second = (
            buckling_load(
                given[f"ends_{i}"], given[f"shape_{i}"], given[f"D_{i}"], given["B_2"], given[f"L_{i}"]
            )
            for i in (1, 2)
        )
        # The question states 0.7 for a factor that is 0.6992, which moves a load by 0.24%.
        rel = 0.003 if "fixed-hinged" in (given["ends_1"], given["ends_2"]) else 1e-4
        assert draw(bank["euler-load-ratio"], 0, "conventional", given).values["ratio"] == pytest.approx(
            second / first, rel=rel
        )
