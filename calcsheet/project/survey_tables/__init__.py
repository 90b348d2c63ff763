"""The surveyors' own tables of soil elements and borehole logs, read as if they were typed into the project."""
