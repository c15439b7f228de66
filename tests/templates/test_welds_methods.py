"""The rivet and weld templates against plain calculations, in N and mm, well beyond their drawing ranges."""

import random
from math import ceil, hypot, pi, sqrt

import pytest

GAMMA = {"shop": 1.25, "site": 1.5}


def gross(d):
    return d + (1.5 if d <= 25 else 2)


def fillet_stress(f_u, fabrication):
    return f_u / (sqrt(3) * GAMMA[fabrication])


def least_size(*parts):
    thick = max(parts)
    return min(3 if thick <= 10 else 5 if thick <= 20 else 6 if thick <= 32 else 10, *parts)


def balanced(L_w, b, c, s, layout):
    end = b if layout == "three_sides" else 0
    return {
        "L_w": L_w,
        "L_heel": max(L_w * (b - c) / b - end / 2, 4 * s),
        "L_toe": max(L_w * c / b - end / 2, 4 * s),
    }


def butt(t_1, t_2, penetration, action, f_y, fabrication):
    t_e = min(t_1, t_2) * (1 if penetration == "complete" else 5 / 8)
    return t_e, f_y / GAMMA[fabrication] / (1 if action == "axial" else sqrt(3))


def rivet_size_and_pitch(t, member):
    d_unwin = 6.04 * sqrt(t)
    d = min(size for size in (12, 14, 16, 18, 20, 22, 24, 27, 30, 33, 36) if size >= d_unwin)
    p_max = min((16 if member == "tension" else 12) * t, 200)
    return {"d_unwin": d_unwin, "d": d, "d_g": gross(d), "p_min": 2.5 * d, "p_max": p_max}


def rivet_value_and_count(P, d, n_s, t, tau_vf, sigma_pf):
    P_s, P_b = n_s * pi * gross(d) ** 2 / 4 * tau_vf / 1e3, gross(d) * t * sigma_pf / 1e3
    return {"d_g": gross(d), "P_s": P_s, "P_b": P_b, "R_v": min(P_s, P_b), "n": ceil(P / min(P_s, P_b))}


def riveted_joint_efficiency(p, n, n_s, d, t, tau_vf, sigma_pf, sigma_at):
    P_s, P_b = n * n_s * pi * gross(d) ** 2 / 4 * tau_vf / 1e3, n * gross(d) * t * sigma_pf / 1e3
    P_t, P_solid = (p - gross(d)) * t * sigma_at / 1e3, p * t * sigma_at / 1e3
    modes = {"shear": P_s, "bearing": P_b, "tearing": P_t}
    governs = min(modes, key=modes.get)
    return {
        "P_s": P_s,
        "P_b": P_b,
        "P_t": P_t,
        "P_solid": P_solid,
        "governs": governs,
        "eta": 100 * modes[governs] / P_solid,
    }


def fillet_weld_size_limits(t_edge, t_other, edge):
    return {
        "s_min": least_size(t_edge, t_other),
        "s_max": t_edge - 1.5 if edge == "square" else 0.75 * t_edge,
    }


def fillet_weld_strength(s, angle, L, n_w, f_u, f_uw, fabrication):
    t_t = s * next(
        K for top, K in [(90, 0.7), (100, 0.65), (106, 0.6), (113, 0.55), (120, 0.5)] if angle <= top
    )
    f_wd, beta = fillet_stress(min(f_u, f_uw), fabrication), min(1, 1.2 - 0.2 * L / (150 * t_t))
    return {
        "t_t": t_t,
        "L_w": L - 2 * s,
        "f_wd": f_wd,
        "beta_lw": beta,
        "P_dw": beta * n_w * (L - 2 * s) * t_t * f_wd / 1e3,
    }


def fillet_weld_length(P, s, n_w, f_u, fabrication):
    q_w = 0.7 * s * fillet_stress(f_u, fabrication)
    L_each = max(1e3 * P / q_w / n_w, 4 * s)
    return {"q_w": q_w, "L_w": 1e3 * P / q_w, "L_each": L_each, "L_rounded": 5 * ceil(L_each / 5)}


def welded_lap_safe_load(B, t, s, L_side, n_end, tau_vw, sigma_at):
    L_w = 2 * L_side + n_end * B
    P_weld, P_plate = 0.7 * s * L_w * tau_vw / 1e3, B * t * sigma_at / 1e3
    return {"L_w": L_w, "P_weld": P_weld, "P_plate": P_plate, "P_safe": min(P_weld, P_plate)}


def butt_weld_strength(L_w, **joint):
    t_e, f_dw = butt(**joint)
    return {"t_e": t_e, "f_dw": f_dw, "P_dw": L_w * t_e * f_dw / 1e3}


def butt_weld_length(P, gamma_f, **joint):
    t_e, f_dw = butt(**joint)
    return {"P_u": gamma_f * P, "t_e": t_e, "L_w": 1e3 * gamma_f * P / (t_e * f_dw)}


def butt_weld_equivalent_stress(f_b, f_br, q, fabrication):
    f_e = sqrt(f_b**2 + f_br**2 + f_b * f_br + 3 * q**2)
    return {"f_e": f_e, "f_u_min": sqrt(3) * GAMMA[fabrication] * f_e}


def angle_weld_design(P, A_g, b, c, t, t_g, f_y, f_u, fabrication, layout, s):
    P_u, q_w = P or A_g * f_y / 1.1e3, 0.7 * s * fillet_stress(f_u, fabrication)
    lengths, s_min = balanced(1e3 * P_u / q_w, b, c, s, layout), least_size(t, t_g)
    adequate = s_min <= s <= 0.75 * t and lengths["L_heel"] <= 150 * 0.7 * s
    return dict(P_u=P_u, s_min=s_min, s_max=0.75 * t, q_w=q_w, adequate=adequate, **lengths)


def angle_weld_lengths_wsm(P, b, c, s, tau_vw, layout):
    return balanced(1e3 * P / (0.7 * s * tau_vw), b, c, s, layout)


def channel_slot_weld(A_g, h, t_w, L_lap, s, n_slots, f_y, f_u, fabrication):
    T_dg = A_g * f_y / 1.1e3
    L_w = 1e3 * T_dg / (0.7 * s * fillet_stress(f_u, fabrication))
    extra = max(0, L_w - 2 * L_lap - h)
    slots = {"w_slot": max(3 * t_w, 25), "L_slot": extra / (2 * n_slots)}
    return dict(T_dg=T_dg, L_w=L_w, L_available=2 * L_lap + h, L_extra=extra, **slots)


def circular_weld_torsion(T, D, s):
    Z_p = pi * D**2 * 0.7 * s / 2
    return {"t_t": 0.7 * s, "Z_p": Z_p, "q": 1e6 * T / Z_p}


def welded_bracket_torsion_size(P, a, b, d, shape, f_w):
    uprights = {"top_and_bottom": [], "three_sides": [0], "all_round": [0, b]}[shape]
    L = 2 * b + d * len(uprights)
    x_bar = (b * b + d * sum(uprights)) / L
    I_p = b * d**2 / 2 + b**3 / 6 + 2 * b * (b / 2 - x_bar) ** 2
    I_p += sum(d**3 / 12 + d * (x - x_bar) ** 2 for x in uprights)
    q_1, twist, r_max = 1e3 * P / L, 1e3 * P * (a - x_bar) / I_p, hypot(b - x_bar, d / 2)
    q_R = max(hypot(q_1 + twist * (x - x_bar), twist * d / 2) for x in (0, b))
    return {
        "x_bar": x_bar,
        "I_p": I_p,
        "r_max": r_max,
        "q_1": q_1,
        "q_2": twist * r_max,
        "q_R": q_R,
        "s_req": q_R / (0.7 * f_w),
    }


def welded_bracket_bending_stress(P, e, d, s, f_u, fabrication):
    q, f_a = 1e3 * P / (2 * d * 0.7 * s), 6e3 * P * e / (2 * 0.7 * s * d**2)
    f_e, f_wd = sqrt(f_a**2 + 3 * q**2), fillet_stress(f_u, fabrication)
    return {"q": q, "f_a": f_a, "f_e": f_e, "f_wd": f_wd, "safe": f_e <= f_wd}


def box_weld_biaxial_size(P_y, P_z, e, b, d, f_u, fabrication):
    I_zz, I_yy = b * d**2 / 2 + d**3 / 6, d * b**2 / 2 + b**3 / 6
    q_v, q_n = 1e3 * hypot(P_y, P_z) / (2 * (b + d)), 1e3 * e * (P_y * d / 2 / I_zz + P_z * b / 2 / I_yy)
    q_e = sqrt(q_n**2 + 3 * q_v**2)
    t_t = q_e / fillet_stress(f_u, fabrication)
    return {"I_zz": I_zz, "I_yy": I_yy, "q_v": q_v, "q_n": q_n, "q_e": q_e, "t_t": t_t, "s_req": t_t / 0.7}


def girder_flange_weld(d, t_w, b_f, t_f, V, f_u, fabrication):
    """By another route: a box less two voids, and the change in flange force over 1 mm of span."""
    h = d + 2 * t_f
    I_z = (b_f * h**3 - (b_f - t_w) * d**3) / 12
    outer, inner = 1e3 * V * (h / 2) / I_z, 1e3 * V * (d / 2) / I_z
    q = b_f * t_f * (outer + inner) / 2
    s_req = q / (2 * 0.7 * fillet_stress(f_u, fabrication))
    return {
        "I_z": I_z,
        "Q": b_f * (h**2 - d**2) / 8,
        "q": q,
        "s_req": s_req,
        "s": ceil(max(s_req, least_size(t_f, t_w))),
    }


# A list is a choice, and a tuple a range.
SIZE, F_Y = [3, 4, 5, 6, 8, 12], [230, 250, 350, 450]
METAL = {"f_u": [330, 410, 540], "fabrication": list(GAMMA)}
RIVET = {
    "d": [12, 20, 25, 27, 36],
    "n_s": [1, 2],
    "t": (4, 25),
    "tau_vf": [80, 90, 100],
    "sigma_pf": [250, 270, 300],
}
BUTT = {
    "t_1": (5, 40),
    "t_2": (5, 40),
    "penetration": ["complete", "incomplete"],
    "action": ["axial", "shear"],
}
BUTT |= {"f_y": F_Y, "fabrication": list(GAMMA)}
ANGLE = {"b": (50, 200), "c": (10, 24), "s": SIZE, "layout": ["two_sides", "three_sides"]}
INPUTS = {
    rivet_size_and_pitch: {"t": (6, 30), "member": ["tension", "compression"]},
    rivet_value_and_count: dict(P=(5, 900), **RIVET),
    riveted_joint_efficiency: dict(p=(45, 200), n=[1, 2, 3, 4], sigma_at=[140, 150, 210], **RIVET),
    fillet_weld_size_limits: {
        "t_edge": [5, 7.6, 10],
        "t_other": [10, 10.5, 20, 21, 32, 33],
        "edge": ["square", "rounded"],
    },
    fillet_weld_strength: {
        "s": [4, 6, 10],
        "angle": [60, 90, 91, 100, 101, 106, 107, 113, 114, 120],
        "L": (60, 900),
        "n_w": [1, 2, 3],
        "f_uw": [410, 480],
    }
    | METAL,
    fillet_weld_length: dict(P=[2, 19.4, 60, 110], s=SIZE[1:], n_w=[1, 2, 3, 4, 6], **METAL),
    welded_lap_safe_load: {
        "B": (30, 250),
        "t": (5, 20),
        "s": SIZE,
        "L_side": [0, 40, 300],
        "n_end": [0, 1, 2],
        "tau_vw": (80, 120),
        "sigma_at": (120, 210),
    },
    butt_weld_strength: dict(L_w=(40, 900), **BUTT),
    butt_weld_length: dict(P=(10, 2000), gamma_f=[1, 1.5], **BUTT),
    butt_weld_equivalent_stress: {
        "f_b": (5, 250),
        "f_br": [0, 35, 160],
        "q": (5, 150),
        "fabrication": list(GAMMA),
    },
    angle_weld_design: {
        "P": [0, 15, 120, 400],
        "A_g": (400, 4000),
        "t": [5, 8, 12, 20],
        "t_g": [4, 10, 12, 25, 36],
        "f_y": F_Y,
    }
    | ANGLE
    | METAL,
    angle_weld_lengths_wsm: dict(P=[8, 60, 155, 500], tau_vw=(80, 120), **ANGLE),
    channel_slot_weld: dict(
        A_g=(900, 7000),
        h=(75, 400),
        t_w=(7.5, 12),
        L_lap=(100, 420),
        s=[4, 5, 6],
        n_slots=[1, 2, 3],
        f_y=F_Y,
        **METAL,
    ),
    circular_weld_torsion: {"T": (0.1, 90), "D": (25, 500), "s": SIZE},
    welded_bracket_torsion_size: {
        "P": (5, 600),
        "a": (300, 900),
        "b": (50, 300),
        "d": (50, 600),
        "f_w": (90, 230),
        "shape": ["top_and_bottom", "three_sides", "all_round"],
    },
    welded_bracket_bending_stress: dict(P=(10, 400), e=(10, 400), d=(100, 700), s=SIZE, **METAL),
    box_weld_biaxial_size: dict(
        P_y=[0, 12, 300], P_z=[0, 35, 180], e=(20, 2000), b=(40, 400), d=(40, 400), **METAL
    ),
    girder_flange_weld: dict(d=(400, 2500), t_w=(5, 20), b_f=(150, 800), t_f=(8, 50), V=(100, 4000), **METAL),
}
# A joint needs a weld, and a cantilever a load.
NOT_BOTH_ZERO = [("L_side", "n_end"), ("P_y", "P_z")]


def data_sets(inputs, rng):
    for _ in range(25):
        given = {
            k: rng.choice(v) if isinstance(v, list) else round(rng.uniform(*v), 1) for k, v in inputs.items()
        }
        if not any(given.get(a) == 0 and given.get(b) == 0 for a, b in NOT_BOTH_ZERO):
            yield given


@pytest.mark.parametrize("method", INPUTS, ids=lambda method: method.__name__)
def test_template_agrees_with_plain_calculation(assert_gives, method):
    for given in data_sets(INPUTS[method], random.Random(method.__name__)):
        assert_gives(method.__name__.replace("_", "-"), given, method(**given))
