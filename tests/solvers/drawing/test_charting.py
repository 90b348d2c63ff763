"""Thinning a record for a chart. The turning points are found apart, by comparing each point with its neighbours."""

import math

from calcsheet.solvers.drawing.charting import outline


def test_a_short_record_is_drawn_whole():
    points = [(load, load / 100) for load in range(50)]
    assert outline(points, 50) == points


def test_a_thinned_record_keeps_its_ends_its_order_and_every_turning_point():
    points = [(500 + 400 * math.sin(index / 800), index / 1000) for index in range(20_000)]
    points[7777] = (0, 7.777)
    kept = outline(points, 300)
    assert len(kept) <= 300
    assert kept == sorted(kept, key=lambda point: point[1])
    turns = [b for a, b, c in zip(points, points[1:], points[2:], strict=False) if b[0] > max(a[0], c[0], 899)]
    assert len(turns) >= 4
    assert {points[0], points[7777], points[-1], *turns} <= set(kept)
