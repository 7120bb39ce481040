"""The syntax of SimaPro CSV. It has no specification; docs/simapro.md says what this follows."""
