"""The geological section through the boreholes, with the foundations in place."""
