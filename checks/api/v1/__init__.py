"""Version 1 of the JSON API. Routes and fields may be added, never renamed."""
