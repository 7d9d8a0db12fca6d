"""The catalogue's pages, and a team's own editions and diagram readings."""
