"""The order of the steps, for any format: read, lift, restore; lower, write, read back, measure."""
