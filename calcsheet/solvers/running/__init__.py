"""What every calculation goes through, so that no solver has to: each borehole, and the conditions of a pass."""
