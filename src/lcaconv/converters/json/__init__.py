"""The pivot itself, as versioned JSON."""

from __future__ import annotations

import re

from lcaconv.converter_kit.samples import Claim, Sample
from lcaconv.converter_kit.traits import Traits

TRAITS = Traits(one_file=(".json",), attachments="external_docs", holds_everything=True)

_MARKER = re.compile(r'"format"\s*:\s*"lcaconv"')


def recognise(sample: Sample) -> Claim | None:
    if not sample.head.startswith("{"):
        return None
    # A program that rewrites the JSON may put the marker last.
    is_ours = _MARKER.search(sample.head) or (
        sample.name.lower().endswith(".json") and b'"lcaconv"' in sample.read()
    )
    return Claim() if is_ours else None
