"""A static load test's record: its readings as taken, and the first-loading curve within them."""

from calcsheet.solvers.load_records.record import LOAD_RECORD, LoadReading, LoadRecord, first_loading, interpreted

__all__ = ["LOAD_RECORD", "LoadReading", "LoadRecord", "first_loading", "interpreted"]
