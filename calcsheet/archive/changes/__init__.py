"""What differs between two records: `diff`, `verify` and the chapter of changes."""
