"""Beam, beam-column and purlin templates against their methods, written again in plain Python.

The functions take each input in the template's own unit, and work in N and mm.
"""

import random
from itertools import pairwise
from math import cos, pi, radians, sin, sqrt
from types import SimpleNamespace

import pytest

E = 200_000
CLASSES = ["plastic", "compact", "semi-compact", "slender"]
C_1 = [2.752, 2.927, 2.704, 2.281, 1.879, 1.563, 1.323, 1.141, 1.0]


def rank(ratio, limits, f_y):
    return sum(ratio > limit * sqrt(250 / f_y) for limit in limits)


def web_depth(x):
    return x.h - 2 * (x.t_f + x.R)


def rolled_class(x):
    return CLASSES[rank(x.b_f / 2 / x.t_f, (9.4, 10.5, 15.7), x.f_y)]


def shear(area, f_y):
    return area * f_y / sqrt(3) / 1.1e3


def bending(x, kind):
    return (x.Z_e if kind == "semi-compact" else min(x.Z_p, 1.2 * x.Z_e)) * x.f_y / 1.1e6


def with_shear(x, kind, V):
    V_d, M_d = shear(x.h * x.t_w, x.f_y), bending(x, kind)
    M_fd = (x.Z_p - x.t_w * x.h**2 / 4) * x.f_y / 1.1e6
    beta = 0 if V / V_d <= 0.6 else min(1, (2 * V / V_d - 1) ** 2)
    M_dv = M_d if kind == "semi-compact" else min(M_d, M_d - beta * (M_d - M_fd))
    return {"V_d": V_d, "beta": beta, "M_d": M_d, "M_fd": M_fd, "M_dv": M_dv}


def curve(lam, alpha):
    phi = 0.5 * (1 + alpha * (lam - 0.2) + lam**2)
    return min(1, 1 / (phi + sqrt(phi**2 - lam**2)))


def ltb_stress(lam, fabrication, f_y):
    chi = 1 if lam < 0.4 else curve(lam, 0.21 if fabrication == "rolled" else 0.49)
    return {"lam_LT": lam, "chi_LT": chi, "f_bd": chi * f_y / 1.1}


def torsion(x):
    return (2 * x.b_f * x.t_f**3 + (x.h - 2 * x.t_f) * x.t_w**3) / 3, x.I_y * (x.h - x.t_f) ** 2 / 4


def critical_moment(x, length):
    I_t, I_w = torsion(x)
    return sqrt(pi**2 * E * x.I_y / length**2 * (E / 2.6 * I_t + pi**2 * E * I_w / length**2))


def ltb(x, kind, M_cr, fabrication="rolled"):
    Z = x.Z_e if kind == "semi-compact" else x.Z_p
    found = ltb_stress(sqrt(min(Z, 1.2 * x.Z_e) * x.f_y / M_cr), fabrication, x.f_y)
    return found | {"M_cr": M_cr / 1e6, "M_d": min(Z * found["f_bd"], 1.2 * x.Z_e * x.f_y / 1.1) / 1e6}


def sag(w, x):
    return 5 * w * (1000 * x.L) ** 4 / (384 * E * x.I_z)


def beam_section_classification(x):
    outstand = {"rolled-i": x.b_f / 2, "welded-i": (x.b_f - x.t_w) / 2, "channel": x.b_f}[x.section]
    flange, web = outstand / x.t_f, web_depth(x) / x.t_w
    worst = max(
        rank(flange, (8.4, 9.4, 13.6) if x.section == "welded-i" else (9.4, 10.5, 15.7), x.f_y),
        rank(web, (42, 42, 42) if x.section == "channel" else (84, 105, 126), x.f_y),
    )
    return {
        "eps": sqrt(250 / x.f_y),
        "flange_ratio": flange,
        "web_ratio": web,
        "section_class": CLASSES[worst],
    }


def beam_shear_strength(x):
    depth = x.h if x.shear_case == "rolled-major" else x.h - 2 * x.t_f
    A_v = 2 * x.b_f * x.t_f if x.shear_case == "minor" else depth * x.t_w
    return {"A_v": A_v, "V_d": shear(A_v, x.f_y)}


def beam_shear_check(x):
    w_u, V_d = 1.5 * (x.w_d + x.w_l), shear(x.h * x.t_w, x.f_y)
    V = w_u * x.L / 2
    return {"w_u": w_u, "V": V, "V_d": V_d, "high_shear": V / V_d > 0.6, "safe": V_d >= V}


def bending_strength_low_shear(x):
    beta_b = x.Z_e / x.Z_p if x.section_class == "semi-compact" else 1
    M_cap = (1.2 if x.support == "simple" else 1.5) * x.Z_e * x.f_y / 1.1e6
    return {"beta_b": beta_b, "M_cap": M_cap, "M_d": min(beta_b * x.Z_p * x.f_y / 1.1e6, M_cap)}


def bending_strength_high_shear(x):
    return with_shear(x, x.section_class, x.V)


def ltb_strength_from_stress(x):
    beta_b = x.Z_e / x.Z_p if x.section_class == "semi-compact" else 1
    return {"beta_b": beta_b, "M_d": beta_b * x.Z_p * x.f_bd / 1e6}


def ltb_stress_from_slenderness(x):
    f_crb = 1.1 * pi**2 * E / x.slenderness**2 * sqrt(1 + (x.slenderness / x.hf_tf) ** 2 / 20)
    return {"f_crb": f_crb} | ltb_stress(sqrt(x.f_y / f_crb), x.fabrication, x.f_y)


def ltb_bending_strength(x):
    I_t, I_w = torsion(x)
    c_1, c_2 = {"udl": (1.132, 0.459), "central-point": (1.365, 0.553)}.get(x.loading, (1, 0))
    if x.loading == "end-moments":
        at = 4 * (x.psi + 1)
        c_1 = next(a + (b - a) * (at - n) for n, (a, b) in enumerate(pairwise(C_1)) if at <= n + 1)
    P_y = pi**2 * E * x.I_y / (1000 * x.L_LT) ** 2
    M_cr = c_1 * P_y * (sqrt(I_w / x.I_y + E / 2.6 * I_t / P_y + (c_2 * x.y_g) ** 2) - c_2 * x.y_g)
    found = ltb(x, x.section_class, M_cr, x.fabrication)
    return found | {"I_t": I_t, "I_w": I_w, "c_1": c_1, "safe": found["M_d"] >= x.M}


def beam_deflection_check(x):
    k_w, k_P = {"simple": (5 / 384, 1 / 48), "cantilever": (1 / 8, 1 / 3), "fixed": (1 / 384, 1 / 192)}[
        x.support
    ]
    L = 1000 * x.L
    delta = (k_w * x.w * L**4 + k_P * 1000 * x.P * L**3) / (E * x.I_z)
    return {"delta": delta, "delta_limit": L / x.n_limit, "safe": delta <= L / x.n_limit}


def web_buckling_strength(x):
    slenderness = (0.7 * sqrt(12) if x.rule == "code" else 2.5) * web_depth(x) / x.t_w
    f_cd = curve(slenderness / pi * sqrt(x.f_y / E), 0.49) * x.f_y / 1.1
    A_b = (x.b_1 + (x.h / 2 if x.position == "end" else x.h)) * x.t_w
    return {
        "d": web_depth(x),
        "slenderness": slenderness,
        "f_cd": f_cd,
        "A_b": A_b,
        "F_wb": A_b * f_cd / 1000,
    }


def web_crippling_strength(x):
    n_2 = (2.5 if x.position == "end" else 5) * (x.t_f + x.R)
    F_w = (x.b_1 + n_2) * x.t_w * x.f_y / 1.1e3
    return {"n_2": n_2, "F_w": F_w, "safe": F_w >= x.F}


def supported_beam_design(x):
    w, kind = x.w_d + x.w_l, rolled_class(x)
    M, V, delta, limit = 1.5 * w * x.L**2 / 8, 0.75 * w * x.L, sag(w, x), 1000 * x.L / x.n_limit
    M_d, V_d = bending(x, kind), shear(x.h * x.t_w, x.f_y)
    found = {
        "M": M,
        "V": V,
        "Z_p_req": 1.1e6 * M / x.f_y,
        "section_class": kind,
        "V_d": V_d,
        "M_d": M_d,
        "delta": delta,
    }
    return found | {"delta_limit": limit, "adequate": M_d >= M and V_d >= V and delta <= limit}


def supported_beam_load_capacity(x):
    I_z = (x.b_f * x.h**3 - (x.b_f - x.t_w) * (x.h - 2 * x.t_f) ** 3) / 12
    Z_p = x.b_f * x.t_f * (x.h - x.t_f) + x.t_w * (x.h - 2 * x.t_f) ** 2 / 4
    M_d = bending(SimpleNamespace(Z_e=2 * I_z / x.h, Z_p=Z_p, f_y=x.f_y), rolled_class(x))
    w_delta = 1.5 * 384 * E * I_z / (5 * x.n_limit * (1000 * x.L) ** 3)
    loads = {"w_M": 8 * M_d / x.L**2, "w_V": 2 * shear(x.h * x.t_w, x.f_y) / x.L, "w_delta": w_delta}
    return loads | {"I_z": I_z, "Z_p": Z_p, "M_d": M_d, "w_u": min(loads.values())}


def continuous_beam_design(x):
    w = 1.5 * x.w
    M_s = w * (x.L_1**3 + x.L_2**3) / (4 * (2 * x.L_1 + 3 * x.L_2))
    M_span = max(max(0, w * x.L_1 / 2 - M_s / x.L_1) ** 2 / (2 * w), w * x.L_2**2 / 8 - M_s)
    V = max(w * x.L_1 / 2 + M_s / x.L_1, w * x.L_2 / 2)
    found = with_shear(x, rolled_class(x), V)
    found |= {"M_s": M_s, "M_span": M_span, "V": V, "Z_p_req": 1.1e6 * max(M_s, M_span) / x.f_y}
    adequate = found["V_d"] >= V and M_s <= found["M_dv"] and M_span <= found["M_d"]
    return found | {"high_shear": V / found["V_d"] > 0.6, "adequate": adequate}


def unsupported_beam_design(x):
    M, V, delta = 1.5 * x.w * x.L**2 / 8, 0.75 * x.w * x.L, sag(x.w, x)
    found = ltb(x, rolled_class(x), critical_moment(x, 1000 * x.K * x.L))
    end = SimpleNamespace(**vars(x), position="end", rule="code", F=V)
    web = {"F_wb": web_buckling_strength(end)["F_wb"], "F_w": web_crippling_strength(end)["F_w"]}
    web["V_d"] = shear(x.h * x.t_w, x.f_y)
    adequate = found["M_d"] >= M and min(web.values()) >= V and delta <= 1000 * x.L / x.n_limit
    return found | web | {"M": M, "V": V, "delta": delta, "adequate": adequate}


def neutral_axis_from_stresses(x):
    return {"y_na": x.h * x.f_bottom / (x.f_top + x.f_bottom)}


def beam_column_section_check(x):
    N_d, elastic = x.A * x.f_y / 1.1e3, x.section_class == "semi-compact"
    n = x.N / N_d
    M_dz, M_dy = (Z * x.f_y / 1.1e6 for Z in ((x.Z_ez, x.Z_ey) if elastic else (x.Z_pz, x.Z_py)))
    linear = n + x.M_z / M_dz + x.M_y / M_dy
    M_ndz, M_ndy, ratio = M_dz * (1 - n), M_dy * (1 - n), linear
    if not elastic:
        M_ndz, M_ndy = min(M_dz, 1.11 * M_ndz), M_dy if n <= 0.2 else 1.56 * M_ndy * (n + 0.6)
        ratio = (x.M_y / M_ndy) ** max(1, 5 * n) + (x.M_z / M_ndz) ** 2
    return {
        "N_d": N_d,
        "M_ndz": M_ndz,
        "M_ndy": M_ndy,
        "ratio_linear": linear,
        "ratio": ratio,
        "safe": ratio <= 1,
    }


def beam_column_buckling_check(x):
    n_z, n_y = x.P / x.P_dz, x.P / x.P_dy
    C_mz, C_my = max(0.4, 0.6 + 0.4 * x.psi_z), max(0.4, 0.6 + 0.4 * x.psi_y)
    K_z, K_y = 1 + min(x.lam_z - 0.2, 0.8) * n_z, 1 + min(x.lam_y - 0.2, 0.8) * n_y
    K_LT = 1 - 0.1 * min(x.lam_LT, 1) * n_y / (C_mz - 0.25)
    y = n_y + K_y * C_my * x.M_y / x.M_dy + K_LT * x.M_z / x.M_dz
    z = n_z + 0.6 * K_y * C_my * x.M_y / x.M_dy + K_z * C_mz * x.M_z / x.M_dz
    return {
        "C_mz": C_mz,
        "K_z": K_z,
        "K_y": K_y,
        "K_LT": K_LT,
        "ratio_y": y,
        "ratio_z": z,
        "safe": max(y, z) <= 1,
    }


def purlin_biaxial_check(x):
    k, slope = 1.5 * x.L**2 / (10 if x.support == "continuous" else 8), radians(x.theta)
    M_z, M_y = k * (x.w_g * cos(slope) + x.w_w), k * x.w_g * sin(slope)
    M_dz, M_dy = x.Z_pz * x.f_y / 1.1e6, x.Z_py * x.f_y / 1.1e6
    ratio = M_z / M_dz + M_y / M_dy
    return {"M_z": M_z, "M_y": M_y, "M_dz": M_dz, "M_dy": M_dy, "ratio": ratio, "safe": ratio <= 1}


def channel_purlin_design(x):
    normal, along = x.s * cos(radians(x.theta)), x.s * sin(radians(x.theta)) * x.L**2 / (8, 32, 90)[x.n_sag]
    kind = CLASSES[rank(x.b_f / x.t_f, (9.4, 10.5), x.f_y)]
    major = SimpleNamespace(Z_e=x.Z_ez, Z_p=x.Z_pz, f_y=x.f_y)
    M_z, M_y, M_dz = 1.5 * (x.g + x.q) * normal * x.L**2 / 8, 1.5 * (x.g + x.q) * along, bending(major, kind)
    M_dy = min(x.Z_ey if kind == "semi-compact" else x.Z_py, x.k_y * x.Z_ey) * x.f_y / 1.1e6
    M_up = max(0, 1.5 * x.p_up * x.s - 0.9 * x.g * normal) * x.L**2 / 8
    M_d_LT, delta = ltb(major, kind, critical_moment(x, 1000 * x.L))["M_d"], sag(x.q * normal, x)
    ratio, ratio_up = M_z / M_dz + M_y / M_dy, M_up / M_d_LT + 0.9 * x.g * along / M_dy
    found = {
        "M_z": M_z,
        "M_y": M_y,
        "M_dz": M_dz,
        "M_dy": M_dy,
        "ratio": ratio,
        "delta": delta,
        "M_up": M_up,
        "M_d_LT": M_d_LT,
    }
    return found | {"ratio_up": ratio_up, "adequate": max(ratio, ratio_up) <= 1 and delta <= 1000 * x.L / 180}


def sample(method, rng):
    """A value for every input of any of the methods, over wider ranges than the templates draw."""
    u, pick = rng.uniform, rng.choice

    def load(most):
        return pick([0, u(0, most / 5), u(0, most / 2), u(0, most), u(0, most)])

    x = SimpleNamespace(f_y=pick([230, 250, 345, 450]), h=u(150, 700), n_limit=pick([150, 250, 325]))
    eps, channel = sqrt(250 / x.f_y), method is channel_purlin_design
    free = method is beam_section_classification
    x.t_f, x.R = x.h / u(18, 40), pick([0, u(5, 18), u(5, 18)])
    x.b_f = (1 if channel else 2) * x.t_f * eps * pick([u(4, 9), u(8, 11), u(10, 18 if free else 15.6)])
    x.t_w = (x.h - 2 * x.t_f) / eps / u(5, 150 if free else 41 if channel else 66)
    x.A = 2 * x.b_f * x.t_f + x.h * x.t_w
    x.Z_p = x.Z_pz = x.b_f * x.t_f * x.h + x.t_w * x.h**2 / 4
    x.Z_e = x.Z_ez = x.Z_p / pick([1.12, 1.17, 1.3, 1.6])
    x.I_z, x.I_y, x.Z_ey = x.Z_e * x.h / 2, x.t_f * x.b_f**3 / 6, x.t_f * x.b_f**2 / 3
    x.Z_py, x.k_y, x.n_sag = x.Z_ey * u(1.1, 1.9), pick([1.2, 1.5]), pick([0, 1, 2])
    x.L, x.L_LT, x.L_1, x.L_2 = (pick([u(0.6, 3), u(3, 14)]) for _ in range(4))
    x.w, x.w_d, x.w_l, x.P, x.F, x.M = u(1, 120), load(150), load(150), load(900), load(900), load(500)
    x.V, x.N = load(shear(x.h * x.t_w, x.f_y)), load(x.A * x.f_y / 1.1e3)
    x.M_z, x.M_y, x.b_1, x.K, x.y_g = load(400), load(60), load(250), u(0.7, 1.4), u(-0.5, 0.5) * x.h
    x.psi, x.psi_z, x.psi_y = (pick([-1, 0, 1, u(-1, 1), u(-1, 1)]) for _ in range(3))
    x.P_dz, x.P_dy, x.M_dz, x.M_dy = u(900, 3000), u(900, 2000), u(100, 500), u(30, 100)
    x.lam_z, x.lam_y, x.lam_LT = (u(0.1, 1.8) for _ in range(3))
    x.slenderness, x.hf_tf, x.f_bd, x.f_top, x.f_bottom = (
        u(10, 250),
        u(8, 60),
        u(20, 400),
        u(1, 250),
        load(250),
    )
    x.w_g, x.w_w, x.g, x.q, x.p_up, x.s, x.theta = (
        u(0.1, 30),
        load(20),
        u(0.1, 3),
        load(9),
        load(9),
        u(1, 3),
        load(60),
    )
    x.section, x.section_class = pick(["rolled-i", "welded-i", "channel"]), pick(CLASSES[:3])
    x.shear_case, x.fabrication = pick(["rolled-major", "welded-major", "minor"]), pick(["rolled", "welded"])
    x.loading = pick(["uniform-moment", "end-moments", "udl", "central-point"])
    x.position, x.rule = pick(["end", "interior"]), pick(["code", "rounded"])
    others = {beam_deflection_check: ["cantilever", "fixed"], purlin_biaxial_check: ["continuous"]}
    x.support = pick(["simple", *others.get(method, ["cantilever"])])
    return vars(x)


PLATES = "h b_f t_f t_w f_y"
INPUTS = {
    beam_section_classification: f"section R {PLATES}",
    beam_shear_strength: f"shear_case {PLATES}",
    beam_shear_check: "w_d w_l L h t_w f_y",
    bending_strength_low_shear: "section_class support Z_e Z_p f_y",
    bending_strength_high_shear: "section_class h t_w Z_e Z_p f_y V",
    ltb_strength_from_stress: "section_class Z_e Z_p f_bd",
    ltb_stress_from_slenderness: "slenderness hf_tf f_y fabrication",
    ltb_bending_strength: f"loading psi y_g L_LT M fabrication section_class I_y Z_e Z_p {PLATES}",
    beam_deflection_check: "support w P L I_z n_limit",
    web_buckling_strength: "position rule b_1 h t_f t_w R f_y",
    web_crippling_strength: "position b_1 t_f t_w R f_y F",
    supported_beam_design: f"w_d w_l L n_limit R I_z Z_e Z_p {PLATES}",
    supported_beam_load_capacity: f"L n_limit R {PLATES}",
    continuous_beam_design: f"w L_1 L_2 R Z_e Z_p {PLATES}",
    unsupported_beam_design: f"w L K n_limit b_1 R I_z I_y Z_e Z_p {PLATES}",
    neutral_axis_from_stresses: "h f_top f_bottom",
    beam_column_section_check: "section_class N M_z M_y A Z_ez Z_ey Z_pz Z_py f_y",
    beam_column_buckling_check: "P M_z M_y psi_z psi_y P_dz P_dy M_dz M_dy lam_z lam_y lam_LT",
    purlin_biaxial_check: "support w_g w_w theta L Z_pz Z_py f_y",
    channel_purlin_design: f"g q p_up s L theta n_sag k_y R I_z I_y Z_ez Z_ey Z_pz Z_py {PLATES}",
}


@pytest.mark.parametrize("method", INPUTS, ids=lambda method: method.__name__)
def test_template_follows_its_method(assert_gives, method):
    rng = random.Random(method.__name__)
    for _ in range(25):
        pool = sample(method, rng)
        given = {name: pool[name] for name in INPUTS[method].split()}
        expected = method(SimpleNamespace(**given))
        assert_gives(method.__name__.replace("_", "-"), given, expected)
