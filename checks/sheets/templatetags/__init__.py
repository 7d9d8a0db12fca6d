"""The tag library `sheets`."""
