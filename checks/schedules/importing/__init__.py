"""From an upload through its preview into a project."""
