"""What a target's standard fields cannot hold: measured, written beside them, and put back on reading."""
