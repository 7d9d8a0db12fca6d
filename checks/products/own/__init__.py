"""What a team adds to the catalogue: editions of its own, and points read from diagrams."""
