"""A second implementation of the rules in plain floats, which shares nothing with bearings.calc."""
