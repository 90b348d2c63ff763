"""The parts that speak of all the calculations at once: summary, conventions, conclusions and sources."""
