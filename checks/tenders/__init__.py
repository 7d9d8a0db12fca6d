"""Specification texts and the bill of quantities."""
