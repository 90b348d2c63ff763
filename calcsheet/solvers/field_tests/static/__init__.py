"""What stands beside the formulas of `load_test`."""
