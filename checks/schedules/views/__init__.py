"""The pages and downloads of schedules."""
