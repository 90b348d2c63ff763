"""The engineer's own formulas."""
