"""Bounds on input, far above real data, so that a hostile file is refused quickly. See docs/limits.md."""

DOCUMENT_BYTES = 256 * 1024**2
"""One XML or JSON document. A larger EcoSpold 1 file is read data set by data set."""

DOCUMENT_ELEMENTS = 2_000_000
"""A cumulated ecoinvent data set has about 30,000."""

UNKNOWN_PARTS = 250_000
"""Elements, attributes and texts of one data set that its schema has no place for, or leaves open."""

ATTRIBUTES = 1000
"""Of one element. The time that libxml2 takes to list them grows with the square of their number."""

ARCHIVE_BYTES = 200 * 1024**3
"""All that one archive expands to. Cumulated ecoinvent is about 40 GB."""

ARCHIVE_RATIO = 1000
"""Expanded bytes per packed byte, for archives that expand to more than DOCUMENT_BYTES."""

ARCHIVE_MEMBERS = 2_000_000
