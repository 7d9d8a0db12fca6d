"""A whole project with its history, out to a ZIP file and in again. See docs/records.md."""
