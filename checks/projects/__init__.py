"""Projects, positions, revisions, sign-off and the project book."""
