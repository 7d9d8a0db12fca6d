"""From a file's bytes to positions: cells, header, columns, values. Needs no Django."""
