"""What stands beside the formulas of `pile_settlement`."""
