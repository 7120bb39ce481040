"""Invented SimaPro files, and a reading of written ones that needs only the csv module."""

import csv
import io

import lcaconv

HEADER = """{SimaPro 9.5.0.0}
{processes}
{CSV Format version: 9.0.0}
{CSV separator: Semicolon}
{Decimal separator: .}
{Date separator: /}
{Short date format: dd/MM/yyyy}

"""
NONE = "Undefined;0;0;0;"


def block(kind="Process", **sections):
    """A heading's spaces are given as underscores, and its slash as two of them."""
    parts = [f"{name.replace('__', '/').replace('_', ' ')}\n{rows}\n" for name, rows in sections.items()]
    return "\n".join([f"{kind}\n", *parts, "End\n\n"])


def listing(kind, *rows):
    return "\n".join([kind, *rows, "", "End", "", ""])


def process(name, **sections):
    return block(Category_type="material", Products=f"{name};kg;1;100;not defined;Tests;", **sections)


TANNERY = (
    HEADER
    + block(
        PlatformId="0b7c1f9e-51a2-4d55-8a63-2f7d9c1e4a10",
        Category_type="processing",
        Process_identifier="Tannery1000000000000001",
        Type="Unit process",
        Process_name="tanning",
        Status="To be revised",
        Time_period="2015-2019",
        Geography="Europe, Western",
        Cut_off_rules="Less than 5% (physical criteria)",
        Infrastructure="No",
        Date="03/04/2021",
        Record="Data desk",
        Literature_references="Hide handbook;chapter 3",
        Collection_method="Weighed.",
        Verification="Balances close.",
        Comment='"Vegetable tanning; no chrome.\x7fCafé style."',
        Products="Leather {IT}| tanning | Cut-off, U;kg;200;share;Textile;Hides\\Finished;grain side\n"
        "Split leather {IT}| tanning | Cut-off, U;kg;50;100-share;not defined;Hides\\Splits;",
        Avoided_products=f"Glue;kg;4;{NONE}",
        Resources="Water, river, IT;in water;m3;1.5;Triangle;0;1;2.5;",
        Materials__fuels="Bark;sack;bark*2;Undefined;0;0;0;(2,3,1,1,4,na)Oak",
        Electricity__heat="Electricity, low voltage {IT}| market for | Cut-off, U;kWh;90;Lognormal;1.21;0;0;",
        Emissions_to_air="Carbon dioxide, biogenic;high. pop.;kg;iff(bark>2, 12, 7);Undefined;0;0;0;\n"
        "Methane, fossil;;g;250;Normal;40;0;0;;5d0c8a34-7b19-4f0e-9c55-1a2b3c4d5e6f",
        Waste_to_treatment=f"Sludge;ton;0.03;{NONE}",
        Input_parameters="hides;300;Uniform;0;250;350;Yes;Raw weight",
        Calculated_parameters="bark;hides/per_sack;\nshare;100*price/(price+5);",
    )
    + process("Bark", Emissions_to_air=f"Carbon dioxide, fossil;;kg;0.1;{NONE}")
    + block(
        Category_type="waste treatment",
        Waste_treatment="Sludge;kg;10;Compost;Landfill;",
        Emissions_to_air=f"Methane, biogenic;low. pop.;kg;0.5;{NONE}",
    )
    + block("Literature reference", Name="Hide handbook", Category="Books", Description="Invented, 2020.")
    + listing("Quantities", "Mass;Yes")
    + listing(
        "Units", "kg;Mass;1;kg", "g;Mass;0.001;kg", "ton;Mass;1000;kg", "sack;Mass;25;kg", "bale;Mass;90;kg"
    )
    + listing(
        "Airborne emissions", "Methane, fossil;kg;000074-82-8;Marsh gas;5d0c8a34-7b19-4f0e-9c55-1a2b3c4d5e6f"
    )
    + listing("Database Input parameters", "price;15;Undefined;0;0;0;No;", "per_sack;1;Undefined;0;0;0;No;")
    + listing(
        "Project Input parameters", "per_sack;100;Undefined;0;0;0;No;", "idle;7;Undefined;0;0;0;No;Unused"
    )
)
TANNING = {
    "Leather {IT}| tanning | Cut-off, U": (200, "kg"),
    "Split leather {IT}| tanning | Cut-off, U": (50, "kg"),
    "Glue": (4, "kg"),
    "Water, river, IT": (-1.5, "m3"),
    "Bark": (-150, "kg"),
    "Electricity, low voltage {IT}| market for | Cut-off, U": (-90, "kWh"),
    "Carbon dioxide, biogenic": (12, "kg"),
    "Methane, fossil": (250, "g"),
    "Sludge": (0.03, "t"),
}
"""Signed amounts, worked out on paper."""


def saved(folder, content, name="in.csv"):
    path = folder / name
    path.write_bytes(
        content if isinstance(content, bytes) else content.replace("\n", "\r\n").encode("cp1252")
    )
    return path


def read(folder, content):
    return lcaconv.read(saved(folder, content), jobs=1)


def amounts(item):
    return {e.flow.label: (e.signed_amount, e.unit) for e in item.exchanges}


def rows(path):
    text = path.read_bytes().decode("cp1252")
    return list(csv.reader(io.StringIO(text, newline=""), delimiter=";"))


def under(path, heading):
    """The rows of all sections with this heading."""
    found, inside = [], False
    for row in rows(path):
        if inside and row:
            found.append(row)
        inside = (inside and bool(row)) or row == [heading]
    return found


def messages(report, kind):
    return [str(entry) for entry in report.entries() if entry.kind == kind]
