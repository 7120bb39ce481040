"""Random edits to converted files, as other tools and people make them. None uses lcaconv."""

import copy
import json
import shutil
from uuid import UUID

from lxml import etree

EDITS = ("amount", "unit", "direction", "flow", "name", "id", "link", "share")
EDITS += ("add_row", "delete_row", "move_row", "copy_file", "remove_file")
OTHER_UNITS = {"kg": "g", "g": "t", "t": "kg", "kWh": "MJ", "MJ": "kWh", "m3": "l", "l": "m3"}
OLCA = "{http://openlca.org/ilcd-extensions}"


class Editor:
    """Each method of EDITS changes one row or one data set of a folder."""

    def __init__(self, folder, rng):
        self.folder, self.rng = folder, rng

    def edit(self, name):
        paths = self.paths()
        self.path = self.rng.choice(paths)
        self.others = [self.load(path) for path in paths if path != self.path]
        self.data = self.load(self.path)
        self.row = self.rng.choice(self.rows(self.data))
        if getattr(self, name)() != "gone":
            self.save(self.data, self.path)

    def paths(self):
        return sorted(self.folder.glob(self.pattern))

    def uuid(self):
        return str(UUID(int=self.rng.getrandbits(128), version=4))

    def other_row(self, wanted=lambda row: True):
        rows = [row for data in (self.data, *self.others) for row in self.rows(data) if wanted(row)]
        return copy.deepcopy(self.rng.choice(rows))

    def copy_file(self):
        self.path = self.path.with_stem(self.rng.choice("0z") + self.uuid())
        if self.rng.random() < 0.8:
            self.id()

    def remove_file(self):
        files = [path for path in sorted(self.folder.rglob("*.*")) if path.name[0] != "."]
        side = [path for path in files if path.suffix == ".carry"]
        victim = self.rng.choice([self.path, self.rng.choice(files), *side])
        if len(self.paths()) > 2:
            victim.unlink()
        return "gone"


class XmlEditor(Editor):
    def load(self, path):
        return etree.parse(str(path)).getroot()

    def save(self, data, path):
        path.write_bytes(etree.tostring(data))

    def add_row(self):
        row = self.other_row(lambda row: row.tag == self.row.tag)
        self.renumber(row)
        self.row.addnext(row)

    def delete_row(self):
        if len(self.rows(self.data)) > 1:
            self.row.getparent().remove(self.row)

    def move_row(self):
        first = next(row for row in self.rows(self.data) if row.tag == self.row.tag)
        if first is not self.row:
            first.addprevious(self.row)

    def direction(self):
        group = next(self.row.iterchildren("{*}inputGroup", "{*}outputGroup"))
        is_input = group.tag.endswith("inputGroup")
        group.tag = group.tag.replace(*(("input", "output") if is_input else ("output", "input")))
        group.text = "4" if group.text == "4" else "2" if is_input else "5"


class Es1Editor(XmlEditor):
    pattern = "[!E]*.xml"

    def rows(self, data):
        return data.findall("*/{*}flowData/{*}exchange")

    def renumber(self, row):
        row.set("number", str(self.rng.randrange(100, 10**6)))

    def amount(self):
        self.row.set("meanValue", repr(float(self.row.get("meanValue")) * self.rng.choice([3, -2])))

    def unit(self):
        self.row.set("unit", OTHER_UNITS.get(self.row.get("unit"), "kg"))

    def flow(self, wanted=None):
        other = self.other_row(wanted or (lambda row: (row[0].text == "4") == (self.row[0].text == "4")))
        for name in ("name", "localName", "category", "subCategory", "location", "unit", "CASNumber"):
            self.row.attrib.pop(name, None)
            self.row.attrib.update({name: other.get(name)} if other.get(name) else {})

    def name(self):
        self.row.set("name", self.row.get("name") + ", special")

    def id(self):
        function = self.data.find(".//{*}referenceFunction")
        renamed = [row for row in self.rows(self.data) if row[0].text == "0" and self.rng.random() < 0.6]
        for element in (function, *renamed):
            element.set("name", element.get("name") + ", new")

    def link(self):
        self.row = next((row for row in self.rows(self.data) if row[0].text == "5"), None)
        if self.row is not None:
            self.flow(lambda row: row[0].text != "4")

    def share(self):
        rows = self.data.findall(".//{*}allocation")
        if rows and self.rng.random() < 0.5:
            for row in rows:
                row.set("fraction", repr(100 / len(rows)))
        else:
            for row in rows:
                row.getparent().remove(row)


class Es2Editor(XmlEditor):
    pattern = "datasets/*.spold"

    def rows(self, data):
        return list(
            data.find("*/{*}flowData").iterchildren("{*}intermediateExchange", "{*}elementaryExchange")
        )

    def renumber(self, row):
        row.set("id", self.uuid())
        row.attrib.pop("variableName", None)

    def amount(self):
        self.row.set("amount", repr(float(self.row.get("amount")) * self.rng.choice([3, -2])))

    def unit(self):
        unit = self.row.find("{*}unitName")
        unit.text = OTHER_UNITS.get(unit.text, "kg")

    def flow(self):
        other = self.other_row(lambda row: row.tag == self.row.tag)
        other.attrib.update({"id": self.row.get("id"), "amount": self.row.get("amount")})
        other.attrib.pop("variableName", None)
        self.row.getparent().replace(self.row, other)

    def name(self):
        self.row.find("{*}name").text += ", special"

    def id(self):
        self.data.find(".//{*}activity").set("id", self.uuid())

    def link(self):
        for row in [row for row in self.rows(self.data) if row.get("activityLinkId")][:1]:
            del row.attrib["activityLinkId"]
            if self.rng.random() < 0.8:
                row.set("activityLinkId", self.rng.choice(self.others).find(".//{*}activity").get("id"))

    def share(self):
        activity = self.data.find(".//{*}activity")
        key = activity.get("masterAllocationPropertyId")
        if key and self.rng.random() < 0.5:
            del activity.attrib["masterAllocationPropertyId"]
        for item in self.data.findall(f"*/{{*}}flowData/*/{{*}}property[@propertyId='{key}']")[:1]:
            item.set("amount", repr(3 * float(item.get("amount"))))


class IlcdEditor(XmlEditor):
    pattern = "ILCD/processes/*.xml"

    def rows(self, data):
        return data.findall("{*}exchanges/{*}exchange")

    def renumber(self, row):
        row.set("dataSetInternalID", str(self.rng.randrange(100, 10**6)))
        for part in row.iterchildren("{*}allocations", "{*}referenceToVariable"):
            row.remove(part)
        row.find("{*}meanAmount").text = row.findtext("{*}resultingAmount")

    def amount(self):
        factor = self.rng.choice([3, -2])
        for amount in self.row.iterchildren("{*}meanAmount", "{*}resultingAmount"):
            amount.text = repr(float(amount.text) * factor)

    def in_flow(self, change):
        path = (
            self.folder
            / "ILCD/flows"
            / f"{self.row.find('{*}referenceToFlowDataSet').get('refObjectId')}.xml"
        )
        if path.exists():
            change(flow := self.load(path))
            self.save(flow, path)

    def unit(self):
        def change(flow):
            if self.rng.random() < 0.5:
                flow.find(".//{*}flowProperty/{*}meanValue").text = "1000"
            else:
                volume = "93a60a56-a3c8-22da-a746-0800200c9a66"
                flow.find(".//{*}referenceToFlowPropertyDataSet").set("refObjectId", volume)

        self.in_flow(change)

    def direction(self):
        side = self.row.find("{*}exchangeDirection")
        side.text = "Input" if side.text == "Output" else "Output"

    def flow(self):
        pointer = "{*}referenceToFlowDataSet"
        self.row.replace(self.row.find(pointer), self.other_row().find(pointer))

    def name(self):
        self.in_flow(lambda flow: setattr(flow.find(".//{*}baseName"), "text", "something else"))

    def id(self):
        self.data.find(".//{*}UUID").text = self.uuid()

    def link(self):
        for row in [row for row in self.rows(self.data) if row.get(OLCA + "defaultProvider")][:1]:
            del row.attrib[OLCA + "defaultProvider"]
            if self.rng.random() < 0.8:
                row.set(OLCA + "defaultProvider", self.rng.choice(self.others).findtext(".//{*}UUID"))

    def share(self):
        remove = self.rng.random() < 0.5
        for shares in self.data.findall("{*}exchanges/*/{*}allocations"):
            for share in shares:
                share.set("allocatedFraction", "50")
            if remove:
                shares.getparent().remove(shares)


class JsonEditor(Editor):
    pattern = "processes/*.json"
    wrapper = {"format": "lcaconv", "version": 1}  # noqa: RUF012

    def load(self, path):
        return json.loads(path.read_bytes())["processes"][0]

    def save(self, data, path):
        path.write_text(json.dumps(self.wrapper | {"processes": [data]}))

    def rows(self, data):
        return data["exchanges"]

    def amount(self):
        self.row["amount"] *= self.rng.choice([3, -2])

    def unit(self):
        self.row["unit"] = OTHER_UNITS.get(self.row["unit"], "kg")
        if self.rng.random() < 0.5:
            self.row["flow"]["unit"] = self.row["unit"]

    def direction(self):
        self.row["direction"] = "input" if self.row["direction"] == "output" else "output"

    def flow(self):
        other = self.other_row()
        self.row.update(flow=other["flow"], unit=other["unit"])

    def name(self):
        self.row["flow"]["name"] = {"en": "something else"}

    def id(self):
        self.data["id"] = self.uuid()

    def link(self):
        for row in [row for row in self.rows(self.data) if "provider" in row][:1]:
            row["provider"]["id"] = self.rng.choice(self.others)["id"]

    def share(self):
        remove = self.rng.random() < 0.5
        for row in (row for row in self.rows(self.data) if "share" in row):
            row["share"] = None if remove else 50

    def add_row(self):
        self.rows(self.data).append(self.other_row() | {"id": self.uuid(), "variable": None, "share": None})

    def delete_row(self):
        if len(self.rows(self.data)) > 1:
            self.rows(self.data).remove(self.row)

    def move_row(self):
        self.rows(self.data).sort(key=lambda row: row is not self.row)


EDITORS = {"es1": Es1Editor, "es2": Es2Editor, "ilcd": IlcdEditor, "json": JsonEditor}


def edited_copy(source, folder, format_name, edits, rng):
    editor = EDITORS[format_name](shutil.copytree(source, folder), rng)
    for name in edits:
        editor.edit(name)
    return folder
