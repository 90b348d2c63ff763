"""What every reader shares: located nodes, the state of a reading, and its refusals."""
