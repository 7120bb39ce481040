"""The model that all formats are converted through, and what holds in any format."""
