"""A search over the lengths of a pile, whatever gives its capacity. Its wording is in `lengths.yaml`."""
