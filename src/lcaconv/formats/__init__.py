"""XML to and from the generated dataclasses. Nothing here knows the pivot."""
