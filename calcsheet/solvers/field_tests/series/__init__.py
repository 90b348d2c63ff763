"""What stands beside the formulas of `test_series`."""
