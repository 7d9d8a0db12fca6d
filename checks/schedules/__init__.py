"""Bearing schedules as CSV and Excel, in and out."""
