"""A format that is not XML and not part of the package. It holds names, amounts and units, and no more."""

from lcaconv.converter_kit.samples import Claim
from lcaconv.converter_kit.traits import Traits
from lcaconv.format_table import Format
from tally.model import MAGIC

ROW = Format("tally", "Tally", (), __name__)
TRAITS = Traits(one_reference=True, has_ids=False)


def recognise(sample):
    return Claim() if sample.head.startswith(MAGIC) else None
