"""Format models to the pivot (lift) and back (lower). No format imports another."""
