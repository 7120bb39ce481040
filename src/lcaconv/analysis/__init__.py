"""Looking at data without converting it: validate, inspect and diff."""
