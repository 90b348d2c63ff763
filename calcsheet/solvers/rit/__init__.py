"""RIT piles: bored piles with bulbs formed by electric discharges."""
