"""A pile's capacity from the code's tables, which `pile_capacity` and `rit_capacity` share."""
