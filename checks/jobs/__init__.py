"""Work that takes too long for a request: queued in the database, shown with a progress bar."""
