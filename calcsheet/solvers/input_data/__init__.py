"""The chapter on the site, the piles, the foundations and the equipment, written on a sheet like any calculation."""

from calcsheet.solvers.input_data.chapter import input_data

__all__ = ["input_data"]
