"""A result as a drawing, as HTML and as PDF."""
