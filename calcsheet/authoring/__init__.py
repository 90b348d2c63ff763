"""Help with writing projects: starter files, descriptions of inputs and the schema, all from one declaration."""
