"""From input files to an output, in two passes: read everything, then link and write it."""
