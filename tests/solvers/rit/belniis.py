"""The BelNIIS test sites OP1 and OP2, with the settlements (mm) that the RIT paper measured and computed."""

OP1_LOADS = [30, 60, 90, 120, 150]
OP1_MEASURED = [0.3, 1.7, 5.2, 12, 24.6]
OP1_COMPUTED = [0.33, 1.94, 5.49, 11.47, 20.3]

OP2_LOADS = [600, 1000, 1400, 1800]
OP2_MEASURED = {"2": [1.0, 2.3, 5.1, 10.4], "3": [1.0, 2.5, 6.3, 13.8], "4": [1.0, 2.8, 7.5, 16.8]}
OP2_COMPUTED = {"2": [0.39, 1.93, 5.6, 12.4], "3": [0.47, 2.35, 6.8, 15.1], "4": [0.53, 2.69, 7.8, 17.17]}
_OP2_LAYERS = [(0.6, 23, 8, 8), (1.4, 17, 14, 3), (9, 28, 4, 18), (1.5, 30, 1, 25), (4.7, 33, 1, 28)]
_OP2_SPACINGS = {"2": 0.5, "3": 0.75, "4": 1}


def layer(thickness, φ, c, E):
    return {"thickness": f"{thickness} m", "friction_angle": f"{φ} deg", "cohesion": f"{c} kPa", "modulus": f"{E} MPa"}


def rit_pile(diameter, length, bulb, **rest):
    return {"type": "rit", "diameter": f"{diameter} mm", "length": f"{length} m", "bulb_diameter": f"{bulb} mm", **rest}


def readings(loads, settlements):
    return [{"load": f"{P} kN", "settlement": f"{W} mm"} for P, W in zip(loads, settlements, strict=True)]


def settlement(name, pile, loads, **inputs):
    return {"id": name, "method": "rit_settlement", "pile": pile, "loads": [f"{P} kN" for P in loads], **inputs}


def op1(*calculations, φ=23, **pile):
    return {
        "site": {"layers": [layer(6, φ, 18, 6)]},
        "piles": {"1": rit_pile(151, 3, 460, bulb_count=1) | pile},
        "calculations": list(calculations),
    }


def op2(*calculations):
    """The paper omits the bulbs' size; 700 mm is back-calculated from its results."""
    return {
        "site": {"layers": [layer(*own) for own in _OP2_LAYERS]},
        "piles": {name: rit_pile(250, 16.7, 700, bulb_spacing=f"{s} m") for name, s in _OP2_SPACINGS.items()},
        "calculations": list(calculations),
    }


def op2_test(pile, **inputs):
    """The pile's calculation, under its own name, averaged over the whole profile as the paper does."""
    measured = readings(OP2_LOADS, OP2_MEASURED[pile])
    return settlement(pile, pile, OP2_LOADS, **{"averaging_depth": "17.2 m", "measured": measured, **inputs})


def mean_error(computed, measured):
    return 100 * sum(abs(own / seen - 1) for own, seen in zip(computed, measured, strict=True)) / len(measured)
