import csv
import io

import pytest

from lcaconv.errors import UsageError
from lcaconv.flowlists import Translator
from lcaconv.flowlists.glad import COLUMNS, MappingRow, read_mapping, unmapped_csv
from lcaconv.pivot.flow import Flow

UUID = "11111111-2222-4333-8444-55555555555a"
HEADER = ",".join(COLUMNS)
PLAIN = f"{HEADER}\nRésine,,air/unspecified,kg,0.5,Resin,{UUID},air/urban,kg\n"
ROW = MappingRow("Résine", None, ("air", "unspecified"), "kg", 0.5, "Resin", UUID, ("air", "urban"), "kg")
SEMICOLONS = PLAIN.replace(",", ";").replace("0.5", "0,5")


@pytest.fixture
def read(tmp_path):
    def read(content):
        path = tmp_path / "map.csv"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_mapping(path)

    return read


@pytest.mark.parametrize(
    ("content", "number"),
    [
        (PLAIN, 2),
        (PLAIN.encode("utf-8-sig"), 2),
        (PLAIN.replace("\n", "\r"), 2),
        (PLAIN.replace(",", " , ").replace(UUID, UUID.upper()), 2),
        (PLAIN.replace("Resin", ' "Resin" ').replace("SourceFlowName", "source flow name"), 2),
        (SEMICOLONS.replace("\n", "\r\n").encode("cp1252"), 2),
        (PLAIN.replace(",", "\t").encode("utf-16"), 2),
        (PLAIN.encode("utf-16-le"), 2),
        ("sep=;\r\n" + SEMICOLONS, 2),
        ("Our mapping, draft;;\n\n" + SEMICOLONS + ";;;;;;;;\n\n", 4),
        (PLAIN.replace("\nR", "\nTar,,air,kg,,,,,\nPitch,,air,kg,n.a.,n.a.,n.a.,,\nR"), 4),
        (PLAIN + PLAIN, 2),
    ],
)
def test_as_spreadsheets_save_it(read, content, number):
    assert read(content) == [ROW._replace(number=number)]


def test_columns_are_found_by_name(read):
    rows = read("Mapper,TargetFlowName,MatchCondition,SourceFlowName\nsomeone,Resin,=,Tar\n")
    assert rows == [MappingRow(source_name="Tar", target_name="Resin", number=2)]


def factors(delimiter, *cells):
    rows = [("SourceFlowName", "TargetFlowName", "ConversionFactor")]
    rows += [(f"flow {n}", "Resin", f'"{cell}"') for n, cell in enumerate(cells)]
    return "\n".join(delimiter.join(row) for row in rows)


@pytest.mark.parametrize(
    ("content", "value"),
    [
        (factors(",", "1.234"), 1.234),
        (factors(";", "1,234"), 1.234),
        (factors(",", "0,001"), 0.001),
        (factors("\t", "1,234", "0,5"), 1.234),
        (factors(";", "1.234", "0.5"), 1.234),
        (factors(";", "1,5E-03"), 0.0015),
        (factors(";", "1.234,5"), 1234.5),
        (factors(",", "1,234,567"), 1234567),
        (factors(";", "560\xa0000"), 560000),
    ],
)
def test_numbers(read, content, value):
    assert read(content)[0].factor == value


@pytest.mark.parametrize(
    "content",
    [factors(",", "1,234"), factors("\t", "1,234"), factors(";", "1.234"), factors(";", "1,234", "0.5")],
)
def test_a_mark_that_can_mean_two_things_is_not_guessed(read, content):
    with pytest.raises(UsageError, match=r"row 2, column ConversionFactor: '1.234'.*thousands"):
        read(content)


@pytest.mark.parametrize("cell", ["half", "0", "-1", "nan", "1e999", "#N/A", "1.2.3", "."])
def test_a_factor_is_a_number_above_zero(read, cell):
    with pytest.raises(UsageError, match=rf"map\.csv, row 3, column ConversionFactor: '{cell}'"):
        read(factors(",", "2", cell))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (PLAIN.replace(UUID, "12-34"), "row 2, column TargetFlowUUID: '12-34'"),
        (PLAIN.replace("Résine", ""), "row 2, column SourceFlowName"),
        (PLAIN.replace("kg,0.5", "MJ,"), "row 2, column ConversionFactor.*kg in one MJ"),
        (PLAIN + PLAIN.splitlines()[1].replace("0.5", "2"), "row 3.*row 2 already"),
        (PLAIN.replace("0.5", "0,5"), "row 2: 10 cells"),
        (PLAIN.replace("Résine", '"Résine'), "row 2.*quotation"),
        (PLAIN.replace("ConversionFactor", "ConvertionFactor"), "expected ConversionFactor"),
        (PLAIN.replace("TargetUnit", "SourceUnit"), "two columns SourceUnit"),
        ("SourceFlowName,SourceUnit\n", "no column TargetFlowName"),
        ("", "no header"),
        (b"PK\x03\x04", "workbook"),
        (PLAIN.replace("Résine", "二氧化碳").encode("gbk"), "line 2.*UTF-8"),
        (PLAIN.encode() + b"\xe9", "line 3.*UTF-8"),
    ],
)
def test_mistakes_are_named(read, content, message):
    with pytest.raises(UsageError, match=rf"map\.csv.*{message}"):
        read(content)


def test_a_missing_file(tmp_path):
    with pytest.raises(UsageError, match=r"absent\.csv"):
        read_mapping(tmp_path / "absent.csv")


@pytest.mark.parametrize("name", ["=1+1", "+x", "-x", "@x", "'=x", "'x", "a;=1", 'Tar, "wet"\n≤ 2.5 µm'])
def test_unmapped_flows_can_be_filled_in_and_passed_back(read, name):
    flow = Flow(id=UUID, name={"en": name}, kind="elementary", compartment=["air", "in/out"])
    data = unmapped_csv([(flow, "g", ["=near"]), (flow, "g", [])])
    assert data.startswith(b"\xef\xbb\xbf")
    assert read(data) == []
    header, cells = csv.reader(io.StringIO(data.decode("utf-8-sig"), newline=""))
    assert tuple(header[:9]) == COLUMNS
    assert not any(part.startswith(tuple("=+-@")) for cell in cells for part in cell.split(";"))

    cells[header.index("TargetFlowName")] = "Benzene"
    cells[header.index("TargetFlowContext")] = "air/unspecified"
    filled = io.StringIO()
    csv.writer(filled, delimiter=";").writerows([header, cells])
    (row,) = read(filled.getvalue())
    assert row.source_name == name
    found = Translator("ecoinvent", [row]).match(flow, "g")
    assert (found.flow.cas, found.unit, found.factor) == ("71-43-2", "kg", 0.001)
