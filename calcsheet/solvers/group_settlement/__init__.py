"""The settlement of piles under one cap by СП 24.13330: a small group, or a field."""
