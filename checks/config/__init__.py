"""Settings, root URLs, WSGI and the `bearings` command."""
