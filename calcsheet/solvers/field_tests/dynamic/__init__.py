"""The formulas of `dynamic_test`, their conditions and their chart."""
