"""Sites and RIT piles from the whole range that the reader accepts."""

from tests.solvers.rit.belniis import layer, rit_pile
from tests.solvers.sampling import spread_evenly_in_log


def random_site_and_pile(random):
    length, diameter = spread_evenly_in_log(random, 0.3, 120), spread_evenly_in_log(random, 20, 4000)
    bulb = spread_evenly_in_log(random, 1.02 * diameter, 5000)
    spacing = {"bulb_spacing": f"{spread_evenly_in_log(random, max(0.05, length / 400), min(length, 50))} m"}
    count = {"bulb_count": random.randint(1, min(max(int(length * 1000 / bulb), 1), 500))}
    head = random.choice([0, 0, spread_evenly_in_log(random, 0.01, 50)])
    bulbs = random.choice([spacing, count, {"bulb_count": 1}])
    thicknesses = [*(spread_evenly_in_log(random, 0.01, 30) for _ in range(random.randint(0, 3))), 200]
    layers = [
        layer(
            thickness,
            random.choice([0, 1, 50, *(random.randint(2, 49) for _ in range(9))]),
            random.choice([0, spread_evenly_in_log(random, 1, 900)]),
            spread_evenly_in_log(random, 0.1, 2000),
        )
        for thickness in thicknesses
    ]
    return {
        "site": {"layers": layers},
        "piles": {"P": rit_pile(diameter, length, bulb, head_depth=f"{head} m", **bulbs)},
    }
