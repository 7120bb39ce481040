"""Random edits to converted files, as other tools and people make them. None uses lcaconv."""

import copy
import json
import re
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


class JsonLdEditor(JsonEditor):
    def load(self, path):
        return json.loads(path.read_bytes())

    def save(self, data, path):
        path.write_text(json.dumps(data))

    def amount(self):
        super().amount()
        self.row.pop("amountFormula", None)

    def unit(self):
        other = self.other_row(lambda row: row["flowProperty"]["@id"] == self.row["flowProperty"]["@id"])
        self.row["unit"] = other["unit"]

    def direction(self):
        self.row["isInput"] = not self.row["isInput"]

    def flow(self):
        other = self.other_row()
        self.row.update({name: other[name] for name in ("flow", "unit", "flowProperty")})

    def name(self):
        if (path := self.folder / "flows" / f"{self.row['flow']['@id']}.json").exists():
            self.save(self.load(path) | {"name": "something else"}, path)

    def id(self):
        self.data["@id"] = self.uuid()

    def link(self):
        for row in [row for row in self.rows(self.data) if "defaultProvider" in row][:1]:
            row["defaultProvider"] = {"@type": "Process", "@id": self.rng.choice(self.others)["@id"]}

    def share(self):
        factors = self.data.pop("allocationFactors", [])
        if self.rng.random() < 0.5:
            self.data["allocationFactors"] = [factor | {"value": 0.5} for factor in factors]

    def add_row(self):
        row = self.other_row() | {
            "internalId": self.rng.randrange(100, 10**6),
            "isQuantitativeReference": False,
        }
        row.pop("amountFormula", None)
        self.rows(self.data).append(row)


class SimaProEditor(Editor):
    """The one file has a block for each process. A row is its section, its line's number and its cells."""

    TECHNOSPHERE = ("Materials/fuels", "Electricity/heat", "Waste to treatment", "Avoided products")
    PRODUCTS = ("Products", "Waste treatment")
    NATURE = ("Resources", "Emissions to air", "Emissions to water")

    def edit(self, name):
        (path,) = self.folder.glob("*.csv")
        head, *blocks = re.split(r"(?m)^(?=Process\r$)", path.read_bytes().decode("cp1252"))
        blocks[-1], end, tail = blocks[-1].partition("\r\nEnd\r\n")
        blocks[-1] += end
        self.blocks = [block.split("\r\n") for block in blocks]
        self.data = self.rng.choice(self.blocks)
        self.others = [block for block in self.blocks if block is not self.data]
        self.section, self.at, self.cells = self.rng.choice(self.rows(self.data))
        if getattr(self, name)() != "gone":
            self.data[self.at] = ";".join(self.cells)
        path.write_bytes("".join([head, *map("\r\n".join, self.blocks), tail]).encode("cp1252"))

    def rows(self, block):
        found, section = [], None
        for at, line in enumerate(block):
            if section and line:
                found.append((section, at, line.split(";")))
            else:
                section = line if line in self.TECHNOSPHERE + self.PRODUCTS + self.NATURE else None
        return found

    @property
    def unit_at(self):
        return 2 if self.section in self.NATURE else 1

    def amount(self):
        self.cells[self.unit_at + 1] = self.rng.choice(["0.125", "-3", "17"])

    def unit(self):
        self.cells[self.unit_at] = OTHER_UNITS.get(self.cells[self.unit_at], "kg")

    def direction(self):
        if self.section == "Materials/fuels":
            self.data.insert(self.data.index("Avoided products") + 1, self.data.pop(self.at))
        return "gone"

    def flow(self):
        self.cells[: self.unit_at + 1] = self.other_row(lambda row: row[0] == self.section)[2][
            : self.unit_at + 1
        ]

    def name(self):
        self.cells[0] = "special " + self.cells[0]

    def id(self):
        self.data[self.data.index("Process name") + 1] += ", new"
        self.section, self.at, self.cells = self.rows(self.data)[0]
        self.name()

    def link(self):
        if self.section in self.TECHNOSPHERE:
            self.cells[:2] = self.other_row(lambda row: row[0] in self.PRODUCTS)[2][:2]

    def share(self):
        for section, at, cells in self.rows(self.data):
            if section == "Products" and cells[3] != "100":
                self.data[at] = ";".join([*cells[:3], "50", *cells[4:]])
        return "gone"

    def add_row(self):
        if self.section not in self.PRODUCTS:
            self.data.insert(self.at + 1, self.data[self.at])

    def delete_row(self):
        if self.section not in self.PRODUCTS:
            del self.data[self.at]
        return "gone"

    def move_row(self):
        self.data.insert(self.data.index(self.section) + 1, self.data.pop(self.at))
        return "gone"

    def copy_file(self):
        self.blocks.insert(0, list(self.data))
        self.id()

    def remove_file(self):
        if self.rng.random() < 0.3:
            (self.folder / "lcaconv.carry").unlink(missing_ok=True)
        else:
            self.blocks.remove(self.data)
        return "gone"


EDITORS = {"es1": Es1Editor, "es2": Es2Editor, "ilcd": IlcdEditor, "json": JsonEditor}
EDITORS |= {"jsonld": JsonLdEditor, "simapro": SimaProEditor}


def edited_copy(source, folder, format_name, edits, rng):
    editor = EDITORS[format_name](shutil.copytree(source, folder), rng)
    for name in edits:
        editor.edit(name)
    return folder
