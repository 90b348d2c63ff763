"""The local page that follows a project as it is edited."""
