"""Profiles bend an output to one importer's habits. Each is a module here, with the name of its row."""
