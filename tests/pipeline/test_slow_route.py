"""The oracle of the memo: without one, every exchange is read, lifted, lowered, read back and compared in full."""

import pickle
from concurrent.futures import ThreadPoolExecutor

import pytest
from invented import es2, flow, ilcd, row2, row3, save, uid
from repeating import DATABASES
from support import CORPUS, CORPUS_SETS, XML_FORMATS, contents, marked, needs_corpus, trees

import lcaconv
from lcaconv import memo
from lcaconv.carry import measure
from lcaconv.errors import InputError
from lcaconv.pipeline import input_reader, workers

TARGETS = (*XML_FORMATS, "jsonld", "simapro")
SEEDS = [*range(3), *(pytest.param(seed, marks=pytest.mark.whole) for seed in range(3, 60))]


def outcome(source, folder, to, size=memo.SIZE, **options):
    """The files and the whole report, with tables of this size."""
    out = folder / f"{to}.zip"
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(memo, "SIZE", size)
        try:
            report = lcaconv.convert(source, out, to=to, force=True, **options or {"jobs": 1})
        except InputError as error:
            return str(error)
    return contents(out), list(report), report.unmapped_flows, report.values, report.values_outside


def assert_same_by_both_routes(source, folder, to, size=memo.SIZE, **options):
    slow = outcome(source, folder, to, 0, jobs=1, **options)
    assert outcome(source, folder, to, size, jobs=1, **options) == slow
    return slow


@needs_corpus
@pytest.mark.parametrize(
    "to", [*XML_FORMATS, *(pytest.param(t, marks=pytest.mark.whole) for t in TARGETS[3:])]
)
@pytest.mark.parametrize("name", marked(*CORPUS_SETS))
def test_the_corpus(name, to, tmp_path):
    assert_same_by_both_routes(CORPUS / name, tmp_path, to)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("to", TARGETS)
@pytest.mark.parametrize("source", DATABASES)
def test_random_databases_there_and_back(source, to, seed, tmp_path):
    folder = save(DATABASES[source](f"{seed} {to}"), tmp_path / "in")
    options = ({}, {"carry": False}, {"flows": "keep"}, {"split": True})[seed % 4]
    files, report, *_ = assert_same_by_both_routes(folder, tmp_path, to, **options)
    assert files
    assert not [entry for entry in report if "unexpected error" in entry.message]
    (tmp_path / "back").mkdir()
    assert_same_by_both_routes(tmp_path / f"{to}.zip", tmp_path / "back", source)


@pytest.mark.parametrize("size", [1, 5])
@pytest.mark.parametrize(("source", "to"), [("es2", "ilcd"), ("ilcd", "es2")])
def test_tables_that_overflow(source, to, size, tmp_path):
    assert_same_by_both_routes(save(DATABASES[source](size), tmp_path / "in"), tmp_path, to, size)


@pytest.mark.parametrize(("source", "to"), [("es2", "ilcd"), ("ilcd", "es2"), ("ilcd", "ilcd")])
def test_each_worker_remembers_other_tasks(source, to, tmp_path, monkeypatch):
    monkeypatch.setattr(input_reader, "BATCH_FILES", 1)
    for module in (input_reader, workers):
        monkeypatch.setattr(module, "WORKERS_ABOVE", 0)
    folder = save(DATABASES[source]("workers"), tmp_path / "in")
    slow = outcome(folder, tmp_path, to, 0)
    with ThreadPoolExecutor(3) as executor:
        assert outcome(folder, tmp_path, to, executor=executor) == slow
    assert outcome(folder, tmp_path, to, jobs=2) == slow


def test_only_the_slow_route_compares_every_exchange(tmp_path, monkeypatch):
    files = {}
    for n in range(20):
        rows = [row2(f"dust {k}", n + k + 0.5, "out4", id=uid(f"{n} {k}")) for k in range(10)]
        files |= es2(f"kiln {n}", row2("clinker", 1, "out0"), *rows)
    folder, compared, in_full = save(files, tmp_path / "in"), [], measure._Rows._in_full
    monkeypatch.setattr(measure._Rows, "_in_full", lambda *given: compared.append(1) or in_full(*given))
    slow = outcome(folder, tmp_path, "ilcd", 0)
    assert len(compared) == 20 * 11
    compared.clear()
    assert outcome(folder, tmp_path, "ilcd") == slow
    assert len(compared) <= 4 * 11


def test_an_attribute_of_one_row_does_not_reach_its_like(tmp_path):
    files = flow("clinker") | flow("sand")
    for n in range(1, 7):
        own = {"olca_note": "weighed" if n == 4 else None, "olca_defaultProvider": uid("quarry")}
        files |= ilcd(f"kiln {n}", row3("clinker", 1, "Output"), *[row3("sand", n, "Input", **own)] * 2)
    assert_same_by_both_routes(save(files, tmp_path / "in"), tmp_path, "ilcd")
    rows = [row for tree in trees(tmp_path / "ilcd.zip") for row in tree.iter("{*}exchange")]
    assert [float(row.findtext("{*}resultingAmount")) for row in rows if "weighed" in row.values()] == [4, 4]
    found = [float(row.findtext("{*}resultingAmount")) for row in rows]
    assert sorted(found) == sorted([1] * 6 + [*range(1, 7)] * 2)


def test_editing_what_was_read_changes_one_exchange(tmp_path):
    files = {}
    for n in range(5):
        files |= es2(f"kiln {n}", row2("clinker", 1, "out0"), row2("dust", n + 1, "out4", id=uid(str(n))))
    inventory = lcaconv.read(save(files, tmp_path / "in"))
    edited = inventory.processes[3].exchanges[1]
    edited.unit, edited.comment["en"] = "g", "Weighed."
    lcaconv.write(inventory, tmp_path / "out.zip", to="ilcd", carry=False, flows="keep")
    found = {p.label: p.exchanges[1] for p in lcaconv.read(tmp_path / "out.zip").processes}
    assert [found[f"kiln {n}"].amount for n in range(5)] == [1, 2, 3, 0.004, 5]
    assert ["Weighed." in str(found[f"kiln {n}"].comment) for n in range(5)] == [0, 0, 0, 1, 0]


def test_a_table_is_bounded_and_keeps_what_is_asked_for():
    table = memo.Table(10)
    table.keep("often", 1)
    for n in range(1000):
        table.keep(n, n + 1)
        table.recurs(n)
        assert table["often"] == 1
    assert len(table) + len(table._older) <= 20
    assert len(table._seen) <= 80
    assert (table[999], table[995], table[5]) == (1000, 996, None)


def test_a_memo_reaches_a_worker_empty():
    own = memo.Memo()
    own.table("flows").keep("key", 1)
    with ThreadPoolExecutor(1) as executor:
        assert executor.submit(lambda: own.table("flows")["key"]).result() is None
    assert (pickle.loads(pickle.dumps(own)).table("flows")["key"], own.table("flows")["key"]) == (None, 1)
