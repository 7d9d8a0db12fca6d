"""Schedules, bills and templates as XLSX and CSV."""
