"""The methods: a project's inputs in, a sheet out. One file for each, in a folder for its subject."""
