"""What engineers do with a bearing's calculation."""
