"""Who may see a data set. Where formats differ, the narrower reading is taken."""

from __future__ import annotations

import re
from typing import Literal, TypeAlias, get_args

from lcaconv.pivot.process import Process

Access: TypeAlias = Literal["public", "licensees", "results only", "restricted"]
"""From the widest to the narrowest."""

NOTES = ("administration.access", "administration.licence", "administration.access_comment")
"""For the notes of a format that has no field for access."""

_LICENCES: dict[str, Access] = {"Free of charge for all users and uses": "public", "License fee": "licensees"}
_NO_RESTRICTION = re.compile(
    r"\W*(none|no|n/?a|public|open|unrestricted|no (access )?restrictions?|keine?|aucune?|\u65e0)?\W*", re.I
)


def access_of_licence(licence: str) -> Access:
    """ILCD's other types of licence admit only some users, and do not say which."""
    return _LICENCES.get(licence, "restricted")


def is_narrower(access: Access, than: Access) -> bool:
    return get_args(Access).index(access) > get_args(Access).index(than)


def access_of(process: Process) -> Access | None:
    """The level for a format that has only levels. None if the data set names no restriction at all."""
    known = process.administration
    if known.access:
        return known.access
    if any(party.role == "exclusive access" for party in process.parties):
        return "restricted"
    if known.licence:
        return access_of_licence(known.licence)
    in_words = any(not _NO_RESTRICTION.fullmatch(text) for text in known.access_comment.values())
    return "restricted" if in_words else None
