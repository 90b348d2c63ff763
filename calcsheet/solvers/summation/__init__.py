"""Settlement by layer summation (СП 22.13330), for footings and pile fields. Its wording is in `summation.yaml`."""
