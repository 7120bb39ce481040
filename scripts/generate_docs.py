"""Write the mapping tables and the JSON Schema of the pivot: `make docs`."""

from __future__ import annotations

import json
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from mapping_tables.pages import Rows, index, page
from mapping_tables.tracing import SPECIMENS, Tracer

from lcaconv.converters.json.converter import PivotDocument

DOCS = Path(__file__).resolve().parents[1] / "docs"


def traced_rows(source: str) -> Rows:
    tracer = Tracer(source)
    return {field: tracer.traced(field) for field in tracer.rows}


def mapping_pages(rows: dict[str, Rows]) -> dict[str, str]:
    """By path under docs."""
    return {"mapping.md": index(rows), **{f"mapping/{name}.md": page(name, rows[name]) for name in rows}}


def json_schema() -> str:
    schema = {"$schema": "https://json-schema.org/draft/2020-12/schema", **PivotDocument.model_json_schema()}
    return json.dumps(schema, indent=1) + "\n"


if __name__ == "__main__":
    with ProcessPoolExecutor() as pool:
        pages = mapping_pages(dict(zip(SPECIMENS, pool.map(traced_rows, SPECIMENS), strict=True)))
    for name, text in (pages | {"pivot.schema.json": json_schema()}).items():
        (DOCS / name).write_text(text, encoding="utf-8")
