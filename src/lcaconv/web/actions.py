"""What the page can ask for, as calls of the public interface."""

from __future__ import annotations

from pathlib import Path
from typing import Literal

from pydantic import BaseModel, ConfigDict

import lcaconv
from lcaconv.driver.registry import traits_of
from lcaconv.flowlists.names import FLOW_LISTS
from lcaconv.format_table import find_format
from lcaconv.web import outcomes
from lcaconv.web.outcomes import Outcome
from lcaconv.web.store import Job, Refusal, Store
from lcaconv.web.uploads import Upload


class Order(BaseModel):
    """Files are named by the ids of uploads. Nothing here is ever taken for a path."""

    model_config = ConfigDict(extra="forbid", strict=True)

    action: Literal["inspect", "convert", "validate", "diff"]
    input: str
    other: str | None = None
    lookup: str | None = None
    mapping: str | None = None
    to: str = ""
    profile: str | None = None
    flows: str | None = None
    carry: bool = True
    split: bool = False
    one_file: bool = False


class Task:
    def __init__(self, order: Order, store: Store) -> None:
        if order.flows not in (None, "keep", *FLOW_LISTS):
            raise Refusal(f"{order.flows!r} is not a flow list.")
        if order.action == "diff" and order.other is None:
            raise Refusal("A comparison needs two inputs.")
        self._order = order
        keys = (order.input, order.other, order.lookup, order.mapping)
        self._uploads = {key: store.find(Upload, key) for key in keys if key is not None}
        self.uploads = list(self._uploads.values())
        self._stem = self._uploads[order.input].stem or "data"

    def rename(self, text: str) -> str:
        for upload in self.uploads:
            text = upload.rename(text)
        return text

    def _paths(self, key: str | None) -> list[Path]:
        return [] if key is None else self._uploads[key].paths

    def run(self, job: Job) -> Outcome:
        order = self._order
        inputs, lookup = self._paths(order.input), self._paths(order.lookup)
        if order.action == "convert":
            return self._convert(job, inputs, lookup)
        if order.action == "inspect":
            return outcomes.of_inspection(lcaconv.inspect(inputs, progress=job.advance), self.rename)
        if order.action == "validate":
            validation = lcaconv.validate(inputs, lookup=lookup, progress=job.advance)
            if validation.errors or validation.warnings:
                self._save_list(job, "problems", validation.summary(full=True))
            return outcomes.of_validation(validation, self.rename)
        diff = lcaconv.diff(inputs, self._paths(order.other), lookup=lookup, progress=job.advance)
        if not diff.equal:
            self._save_list(job, "differences", diff.summary(full=True))
        return outcomes.of_diff(diff, self.rename)

    def _convert(self, job: Job, inputs: list[Path], lookup: list[Path]) -> Outcome:
        order, target = self._order, find_format(self._order.to)
        traits = traits_of(target)
        # A carry that is a file of its own would not be part of the download.
        endings = () if traits.carry_beside and order.carry else traits.one_file
        ending = endings[0] if order.one_file and endings else ".zip"
        name = f"{self._stem}-{target.name}"
        report = lcaconv.convert(
            inputs,
            self._offer(job, "result", name, ending),
            to=target.name,
            flows=self._paths(order.mapping)[0] if order.mapping else order.flows,
            carry=order.carry,
            profile=order.profile,
            split=order.split,
            lookup=lookup or None,
            progress=job.advance,
        )
        report.rename_files(self.rename)
        lcaconv.save_report(report, self._offer(job, "report", f"{name}-report", ".html"))
        if report.unmapped_flows:
            lcaconv.save_unmapped(report, self._offer(job, "unmapped", f"{name}-unmapped", ".csv"))
        return outcomes.of_conversion(report, target.title)

    def _save_list(self, job: Job, what: str, text: str) -> None:
        path = self._offer(job, "list", f"{self._stem}-{what}", ".txt")
        path.write_text(self.rename(text) + "\n", "utf-8", "replace")

    @staticmethod
    def _offer(job: Job, key: str, name: str, ending: str) -> Path:
        path = job.folder / (key + ending)
        job.files[key] = path, name + ending
        return path
