"""A pile's capacity from field tests, by СП 24.13330.2021."""
