"""CSV and XLSX files, read as the rows of a measurement table."""
