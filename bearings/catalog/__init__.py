"""Products and their editions: shipped as TOML files, kept as rows in the database."""
