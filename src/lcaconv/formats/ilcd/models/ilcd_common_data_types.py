from __future__ import annotations

from dataclasses import dataclass, field

__NAMESPACE__ = "http://lca.jrc.it/ILCD/Common"


@dataclass(slots=True, kw_only=True)
class FtmultiLang:
    """See the schema."""

    class Meta:
        name = "FTMultiLang"

    value: str = field(
        metadata={
            "min_length": 0,
        }
    )
    lang: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
            "namespace": "http://www.w3.org/XML/1998/namespace",
            "pattern": r"xs:language",
        },
    )


@dataclass(slots=True, kw_only=True)
class StmultiLang:
    """See the schema."""

    class Meta:
        name = "STMultiLang"

    value: str = field(
        metadata={
            "min_length": 0,
            "max_length": 1000,
        }
    )
    lang: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
            "namespace": "http://www.w3.org/XML/1998/namespace",
            "pattern": r"xs:language",
        },
    )


@dataclass(slots=True, kw_only=True)
class StringMultiLang:
    """See the schema."""

    value: str = field(
        metadata={
            "min_length": 0,
            "max_length": 500,
        }
    )
    lang: str | None = field(
        default=None,
        metadata={
            "type": "Attribute",
            "namespace": "http://www.w3.org/XML/1998/namespace",
            "pattern": r"xs:language",
        },
    )
