"""The pages under docs/mapping, traced through real conversions."""
