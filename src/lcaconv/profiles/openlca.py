"""openLCA, which reads ILCD's spread field in a way of its own."""

from lcaconv.converter_kit.writer_options import WriterOptions
from lcaconv.profiles.profile import Profile

PROFILE = Profile(writer=WriterOptions(for_importer=True, one_deviation=True))
