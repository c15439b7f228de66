"""Ties and column bases, each against a separate calculation in N and mm, on data wider than is drawn."""

from math import ceil, sqrt
from random import Random
from types import SimpleNamespace

import pytest

from steelprep.generator import draw

ARRANGEMENTS = ["single", "pair-untacked", "pair-same-side-tacked", "pair-both-sides-tacked"]
LIMITS = {"none": 400, "wind-earthquake": 350, "other-loads": 180}


def hole(d):
    return d + (1 if d <= 14 else 2 if d <= 24 else 3)


def plate(v, net):
    yielding, rupture = v.b * v.t * v.f_y / 1100, 0.9 * net * v.f_u / 1250
    return {"A_n": net, "T_dg": yielding, "T_dn": rupture, "T_d": min(yielding, rupture)}


def lag(v, net, gross, width, length):
    beta = 1.4 - 0.076 * v.w / v.t * v.f_y / v.f_u * width / length
    beta = max(0.7, min(beta, 0.9 * v.f_u * 1.1 / (v.f_y * 1.25)))
    strength = 0.9 * net * v.f_u / 1250 + beta * gross * v.f_y / 1100
    return {"A_nc": net, "A_go": gross, "b_s": width, "L_c": length, "beta": beta, "T_dn": strength}


def block(v, vg, vn, tg, tn):
    first = vg * v.f_y / sqrt(3) / 1100 + 0.9 * tn * v.f_u / 1250
    second = 0.9 * vn * v.f_u / sqrt(3) / 1250 + tg * v.f_y / 1100
    return {"T_db1": first, "T_db2": second, "T_db": min(first, second)}


def weakest(found):
    modes = {"yielding": found["T_dg"], "rupture": found["T_dn"], "block-shear": found["T_db"]}
    return found | {"governs": min(modes, key=modes.get), "T_d": min(modes.values())}


def path(v):
    width = v.b - v.n * v.d_0 + (v.n_diag * v.p_s**2 / (4 * v.g) if v.n_diag else 0)
    return {"b_n": width, "A_n": width * v.t}


def opened_angle(v):
    b, g = v.l_1 + v.l_2 - v.t, v.g_1 + v.g_2 - v.t
    one, two = (b - v.d_0) * v.t, (b - 2 * v.d_0 + v.p_s**2 / (4 * g)) * v.t
    return {"b": b, "g": g, "A_n_straight": one, "A_n_zigzag": two, "A_n": min(one, two)}


def flat(v):
    found = plate(v, (v.b - v.n * hole(v.d)) * v.t)
    return found | {"d_0": hole(v.d), "governs": "yielding" if found["T_dg"] <= found["T_dn"] else "rupture"}


def staggered(v):
    areas = [
        (v.b - (v.n_lines + 1 + j) // 2 * v.d_0 + j * v.p_s**2 / (4 * v.g)) * v.t for j in range(v.n_lines)
    ]
    found = plate(v, min(areas))
    efficiency = 100 * found["T_d"] / found["T_dg"]
    return found | {"A_n_straight": areas[0], "A_n_zigzag": areas[-1], "efficiency": efficiency}


def angle_rupture(v, d_0=None):
    both = v.n_angles * v.t
    net, gross = (v.l_c - v.t / 2 - (d_0 or v.d_0)) * both, (v.w - v.t / 2) * both
    return lag(v, net, gross, v.w + v.g - v.t, (v.n - 1) * v.p)


def alpha_rule(v):
    alpha, net = {1: 0.6, 2: 0.6, 3: 0.7}.get(v.n, 0.8), v.n_angles * (v.l_c + v.w - v.t - v.d_0) * v.t
    return {"alpha": alpha, "A_n": net, "T_dn": alpha * net * v.f_u / 1250}


def bolted_block(v):
    faces, length = 1 if v.block == "one-line" else 2, v.e + (v.n - 1) * v.p
    across = v.b_t * (2 if v.block == "edge-strips" else 1)
    lengths = faces * length, faces * (length - (v.n - 0.5) * v.d_0), across, across - faces * v.d_0 / 2
    areas = [each * v.t for each in lengths]
    return dict(zip(["A_vg", "A_vn", "A_tg", "A_tn"], areas, strict=True)) | block(v, *areas)


def welded_block(v, width=None):
    shear, tension = 2 * v.L_w * v.t_g, (width or v.b) * v.t_g
    return {"A_v": shear, "A_t": tension} | block(v, shear, shear, tension, tension)


def bolted_angle(v):
    d_0, length, toe = hole(v.d), v.e + (v.n - 1) * v.p, v.l_c - v.g
    areas = [v.n_angles * v.t * each for each in (length, length - (v.n - 0.5) * d_0, toe, toe - d_0 / 2)]
    return weakest({"T_dg": v.n_angles * v.A_g * v.f_y / 1100} | angle_rupture(v, d_0) | block(v, *areas))


def welded_angle(v):
    rupture = lag(v, (v.l_c - v.t / 2) * v.t, (v.w - v.t / 2) * v.t, v.w, v.L_w)
    return weakest({"T_dg": v.A_g * v.f_y / 1100} | rupture | welded_block(v, v.l_c))


def tie_design(v):
    found, bolts, ratio = bolted_angle(v), ceil(v.T / v.V_db), 1000 * v.L / v.r_min
    detailed = 2.5 * v.d <= v.p <= min(16 * v.t, 200) and min(v.e, v.l_c - v.g) >= 1.5 * hole(v.d)
    safe = found["T_d"] >= v.T and v.n >= bolts and detailed and ratio <= LIMITS[v.reversal]
    needs = {"A_g_req": 1100 * v.T / v.f_y, "n_req": bolts}
    return found | needs | {"slenderness": ratio, "detailing_ok": detailed, "adequate": safe}


def effective_area(v):
    one, two = (v.l_c - v.t / 2 - v.d_0) * v.t, (v.w - v.t / 2) * v.t
    factor = 5 if v.arrangement == "pair-same-side-tacked" else 3
    k = 1 if v.arrangement == "pair-both-sides-tacked" else factor * one / (factor * one + two)
    net = (one + k * two) * (1 if v.arrangement == "single" else 2)
    return {"A_1": one, "A_2": two, "k": k, "A_net": net, "P_t": 0.6 * v.f_y * net / 1000}


def working_stress_design(v):
    found, ratio = effective_area(v), 1000 * v.L / v.r_min
    safe = found["P_t"] >= v.P and ratio <= LIMITS[v.reversal]
    return found | {"A_net_req": 1000 * v.P / (0.6 * v.f_y), "slenderness": ratio, "adequate": safe}


def bearing(v):
    return {"f_b": 0.45 * v.f_ck, "A_req": 1000 * v.P / (0.45 * v.f_ck)}


def pressure(v):
    return 1000 * v.P / (v.L_p * v.B_p)


def grade(v):
    w = pressure(v)
    return {"w": w, "f_ck_req": w / 0.45, "f_ck": next(f for f in range(15, 1000, 5) if 0.45 * f >= w)}


def slab(v):
    b, a = sorted([max(0, v.L_p - v.h) / 2, max(0, v.B_p - v.b_f) / 2])
    thickness = sqrt(2.5 * pressure(v) * (a * a - 0.3 * b * b) * 1.1 / v.f_y)
    return {"w": pressure(v), "a": a, "b": b, "t_s": thickness, "t_min": max(thickness, v.t_f)}


def slab_design(v):
    found = bearing(v) | slab(v)
    safe = v.L_p >= v.h and v.B_p >= v.b_f and found["w"] <= found["f_b"] and v.t_p >= found["t_min"]
    return found | {"adequate": safe}


def splice(v):
    force = v.P / (4 if v.ends == "machined" else 2) + 1000 * v.M / v.h
    area = 1100 * force / v.f_y
    return {"P_s": force, "A_req": area, "t_req": area / v.b, "n": ceil(force / v.V_db)}


def gusseted(v):
    w, c = pressure(v), (v.L_p - v.h - 2 * v.t_g - 2 * v.t_a) / 2
    combined = c * sqrt(2.75 * w / v.f_y)
    sizes = {"t_b": combined, "t_min": max(combined - v.t_a, v.t_f), "n": ceil(v.P / 2 / 2 / v.V_db)}
    return bearing(v) | sizes | {"w": w, "c": c, "M_c": w * c * c / 2}


def eccentric_base(v):
    """No middle-third rule: the line of no pressure is found by bisection, from equilibrium alone."""

    def block_of_pressure(zero, end):
        """Force, and moment about the toe, of the pressure 1 - x/zero from the toe to `end`."""
        x = min(zero, end)
        return x - x**2 / (2 * zero), x**2 / 2 - x**3 / (3 * zero)

    e, c, low, high = 1000 * v.M / v.P, (v.L_p - v.h) / 2, 1e-3, 1e15
    for _ in range(100):
        zero = sqrt(low * high)
        force, moment = block_of_pressure(zero, v.L_p)
        low, high = (zero, high) if moment / force < v.L_p / 2 - e else (low, zero)
    peak = 1000 * v.P / (v.B_p * force)
    force, moment = block_of_pressure(zero, c)
    bending = peak * (force * c - moment)
    found = {"e": e, "y": min(zero, v.L_p), "f_max": peak, "bearing_ok": peak <= 0.45 * v.f_ck}
    return found | {"M_c": bending, "t_b": sqrt(5.5 * bending / v.f_y)}


def data(r, names, **special):
    """A possible value for every name that these kinds share, cut down to `names`."""
    u, pick = r.uniform, r.choice
    f_y, l_c, h, b_f = u(200, 480), u(75, 200), u(150, 600), u(100, 300)
    shared = {
        "f_y": f_y, "f_u": f_y * u(1.05, 1.9), "b": u(300, 600), "t": u(4, 16), "d_0": u(13, 30),
        "d": pick([12, 14, 16, 20, 24, 27]), "n": r.randint(2, 7), "p": u(35, 130), "e": u(25, 90),
        "p_s": u(10, 90), "n_angles": pick([1, 2]), "l_c": l_c, "w": u(40, 200), "g": l_c * u(0.35, 0.75),
        "A_g": u(400, 4000), "L_w": u(30, 300), "t_g": u(4, 16), "L": u(1, 6), "r_min": u(10, 40),
        "reversal": pick(list(LIMITS)), "arrangement": pick(ARRANGEMENTS), "T": u(30, 300),
        "V_db": u(30, 120), "P": u(100, 3000), "f_ck": u(15, 50), "h": h, "b_f": b_f, "t_f": u(6, 25),
        "L_p": h + u(-30, 300), "B_p": b_f + u(-30, 300), "t_p": u(10, 70),
    }  # fmt: skip
    return {name: shared[name] for name in names.split()} | special


def path_data(r):
    n = r.randint(1, 5)
    legs = r.randrange(n)
    return data(r, "b t d_0 p_s g", n=n, n_diag=legs) | ({} if legs else {"p_s": 0, "g": 0})


def gusseted_data(r):
    given = data(r, "P h b_f t_f f_y t_g V_db", t_a=r.uniform(8, 20), l_a=75, f_ck=r.uniform(45, 60))
    return given | {"L_p": given["h"] + r.uniform(190, 400), "B_p": r.uniform(450, 800)}


def eccentric_data(r):
    given = data(r, "P h b_f t_f f_y f_ck", L_p=r.uniform(620, 1000), B_p=r.uniform(300, 600))
    return given | {"M": given["P"] * given["L_p"] / 1000 * r.choice([0, 0.1, 1 / 6, 0.25, 0.35, 0.48])}


ANGLE = "n_angles l_c w t n p g f_y f_u"
SLAB = "P L_p B_p h b_f t_f f_y"
KINDS = {
    "plate-net-area": (path, path_data),
    "stagger-for-no-loss": (lambda v: {"p_s": 2 * sqrt(v.g * v.d_0)}, "g d_0"),
    "angle-staggered-net-area": (
        opened_angle,
        lambda r: (
            data(r, "t d_0", l_1=r.uniform(90, 200), l_2=r.uniform(60, 200), g_1=r.uniform(30, 80))
            | {"g_2": r.uniform(25, 50), "p_s": r.uniform(10, 150)}
        ),
    ),
    "tension-yield-strength": (lambda v: {"T_dg": v.A_g * v.f_y / 1100}, "A_g f_y"),
    "plate-tension-strength": (flat, lambda r: data(r, "b t d f_y f_u", n=r.randint(1, 6))),
    "staggered-plate-tension-strength": (
        staggered,
        lambda r: data(
            r, "b t d_0 p_s f_y f_u", n_lines=r.choice([2, 3, 4, 4, 5, 6, 6, 7]), g=r.uniform(25, 48)
        ),
    ),
    "angle-rupture-strength": (angle_rupture, f"{ANGLE} d_0"),
    "angle-rupture-alpha-method": (
        alpha_rule,
        lambda r: data(r, "n_angles l_c w t d_0 f_u", n=r.randint(1, 6)),
    ),
    "block-shear-bolted": (
        bolted_block,
        lambda r: (
            data(r, "t d_0 p e f_y f_u", n=r.randint(1, 6), b_t=r.uniform(32, 120))
            | {"block": r.choice(["one-line", "between-lines", "edge-strips"])}
        ),
    ),
    "block-shear-welded": (welded_block, "b L_w t_g f_y f_u"),
    "bolted-angle-tension-strength": (bolted_angle, f"{ANGLE} A_g d e"),
    "welded-angle-tension-strength": (welded_angle, "l_c w t A_g L_w t_g f_y f_u"),
    "angle-tie-design": (tie_design, f"{ANGLE} A_g d e T L reversal V_db r_min"),
    "angle-net-area-working-stress": (
        effective_area,
        lambda r: data(r, "arrangement l_c w t f_y", d_0=r.choice([0, 13.5, 21.5, 29])),
    ),
    "angle-tie-design-working-stress": (
        working_stress_design,
        lambda r: (
            data(r, "arrangement l_c w t f_y L reversal r_min", d_0=r.choice([0, 13.5, 21.5, 29]))
            | {"P": r.uniform(50, 700)}
        ),
    ),
    "base-plate-area": (bearing, "P f_ck"),
    "base-concrete-grade": (grade, "P L_p B_p"),
    "slab-base-thickness": (slab, SLAB),
    "slab-base-design": (slab_design, f"{SLAB} f_ck t_p"),
    "column-splice-plate": (
        splice,
        lambda r: data(
            r, "P h b f_y V_db", M=r.choice([0, 35, 210]), ends=r.choice(["machined", "not-machined"])
        ),
    ),
    "gusseted-base": (gusseted, gusseted_data),
    "base-with-moment": (eccentric_base, eccentric_data),
}


@pytest.mark.parametrize("kind", KINDS)
def test_a_template_agrees_with_a_separate_calculation(bank, kind):
    method, inputs = KINDS[kind]
    r = Random(kind)
    for _ in range(25):
        given = data(r, inputs) if isinstance(inputs, str) else inputs(r)
        values = draw(bank[kind], 0, "conventional", given).values
        expected = method(SimpleNamespace(**given))
        for name, value in expected.items():
            wanted = value if isinstance(value, str | bool) else pytest.approx(value, rel=1e-6)
            assert values[name] == wanted, (name, given)


@pytest.mark.parametrize("load", [50, 900, 4000, 12000])
@pytest.mark.parametrize(
    ("h", "b_f", "t_f", "f_ck"), [(150, 150, 9, 15), (600, 210, 20.8, 20), (400, 250, 5, 50)]
)
def test_a_slab_base_is_found_for_any_reasonable_load(bank, load, h, b_f, t_f, f_ck):
    given = {"P": load, "h": h, "b_f": b_f, "t_f": t_f, "f_ck": f_ck, "f_y": 250}
    values = draw(bank["slab-base-design"], 0, "design", given).values
    sizes = {name: values[name] for name in ("L_p", "B_p", "t_p")}
    assert slab_design(SimpleNamespace(**given, **sizes))["adequate"]
