"""What a bearing can carry."""

__version__ = "0.1.0"
