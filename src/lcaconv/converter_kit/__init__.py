"""What the converters of all formats have in common."""
