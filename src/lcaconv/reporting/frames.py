"""pandas, which is optional."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from lcaconv.errors import UsageError

if TYPE_CHECKING:
    import pandas


def data_frame(columns: Sequence[str], rows: Iterable[tuple[object, ...]]) -> pandas.DataFrame:
    try:
        import pandas
    except ImportError:
        raise UsageError("to_pandas() needs pandas. Install it with: pip install pandas") from None
    return pandas.DataFrame(list(rows), columns=list(columns))
