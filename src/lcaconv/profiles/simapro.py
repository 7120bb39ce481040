"""SimaPro, which expects the lengths of EcoSpold 1.0."""

from lcaconv.converter_kit.writer_options import WriterOptions
from lcaconv.profiles.profile import Profile

PROFILE = Profile(writer=WriterOptions(for_importer=True, short_texts=True))
