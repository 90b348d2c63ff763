"""The strength of reinforced concrete piles, by СП 63.13330."""
