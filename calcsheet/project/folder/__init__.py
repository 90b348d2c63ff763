"""The files that a project names: finding, decoding and checking them."""
