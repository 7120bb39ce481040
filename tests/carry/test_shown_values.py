"""What a reader of the output is shown is not reported as lost, and all else still is."""

import lcaconv
from lcaconv import Kind, Parameter, Process
from lcaconv.carry.difference import Gap
from lcaconv.carry.loss import document_gap, log_gaps
from lcaconv.reporting.entries import Log

SHOWN = document_gap(
    "<c>Fired with &lt;dry&gt;\n   wood chips. 0.25 true loss_rate</c>", Process.create("x", unit="kg")
)


def lost(*gaps):
    log = Log()
    log_gaps([*gaps, SHOWN], False, log)
    return [value for entry in log.entries() if entry.kind is Kind.LOST for value in entry.values]


def test_only_whole_words_count():
    assert lost(Gap("technology.comment", None, "Fired with <dry> wood chips.")) == []
    assert lost(Gap("exchange.variable", None, "loss_rate"), Gap("exchange.variable", None, "loss")) == [
        "loss"
    ]
    assert lost(Gap("time.start", "2001-03-01", "2001-03"), Gap("time.end", "2003-01-01", "2004")) == ["2004"]


def test_chance_does_not_count():
    gaps = [
        Gap("exchange.share", None, 0.25),
        Gap("geography.location", None, "wood"),
        Gap("exchange.comment", None, "Fired with <dry> wood chips."),
    ]
    assert lost(*gaps) == ["0.25", "wood", "Fired with <dry> wood chips."]


def test_a_parameter_that_stands_in_a_comment(tmp_path):
    process = Process.create("firing", unit="kg")
    process.parameters = [
        Parameter(variable="breakage", amount=2, comment={"en": "Counted at the kiln door."})
    ]
    report = lcaconv.write(process, tmp_path / "out", to="es1", carry=False)
    assert not {"breakage", "Counted at the kiln door."} & {
        v for e in report.entries(Kind.LOST) for v in e.values
    }
    assert "Counted at the kiln door." in next((tmp_path / "out").glob("process*")).read_text()
