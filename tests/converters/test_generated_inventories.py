"""Whatever a pivot holds, each writer's output is valid and reads back with the same amounts."""

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from support import XML_FORMATS, write_read

import lcaconv as lc

# Shrinking so large an example takes minutes.
UNSHRUNK = [Phase.generate]
# To the base unit, from the definitions of the units.
UNITS = {
    "kg": 1,
    "g": 1e-3,
    "t": 1e3,
    "kWh": 3.6,
    "MJ": 1,
    "m3": 1,
    "l": 1e-3,
    "pig place": 1,
    "<&>": 1,
    None: 1,
}

awkward = st.sampled_from(
    [
        "<a>&amp;]]>",
        "\x00\x1b",
        "  ",
        "\r\n\t",
        "中文 🌍",
        "x" * 600,
        "[Tags] a",
        "=1+1",
        "../../a",
        "{{a}}",
        "\n\n[Full text #abcde] x",
    ]
)
words = st.one_of(st.text(max_size=12), awkward)
maybe = st.one_of(st.none(), words)
texts = st.dictionaries(st.sampled_from(["en", "de", "zh-CN", "not a code"]), words, max_size=2)
numbers = st.one_of(
    st.floats(-1e290, 1e290).filter(lambda x: x == 0 or abs(x) > 1e-290),
    st.sampled_from([0.0, 1.0, 1e-30, 123456.789]),
)
distributions = st.one_of(
    st.builds(lc.LogNormal, log_variance=numbers),
    st.builds(lc.Normal, variance=numbers),
    st.builds(lc.Triangular, minimum=numbers, mode=numbers, maximum=numbers),
    st.builds(lc.Uniform, minimum=numbers, maximum=numbers),
    st.builds(lc.Beta, minimum=numbers, mode=numbers, maximum=numbers),
    st.builds(lc.Gamma, shape=numbers, scale=numbers),
    st.builds(lc.Binomial, n=st.integers(-1, 10**9), p=numbers),
    st.builds(lc.Undefined, spread95=numbers),
)
uncertainties = st.one_of(
    st.none(),
    st.builds(
        lc.Uncertainty,
        distribution=distributions,
        pedigree=st.sampled_from([None, (1, 2, 3, 4, 5)]),
        comment=texts,
    ),
)
amounts = {
    "amount": numbers,
    "variable": maybe,
    "formula": maybe,
    "uncertainty": uncertainties,
    "comment": texts,
}
citations = st.lists(
    st.builds(
        lc.Citation,
        source=st.builds(
            lc.Source,
            id=words,
            name=texts,
            year=maybe,
            volume=maybe,
            title=maybe,
            files=st.lists(words, max_size=1),
        ),
        role=st.sampled_from(["data", "publication", "icon", "general image"]),
        pages=maybe,
    ),
    max_size=2,
)
classifications = st.lists(
    st.builds(lc.Classification, system=words, levels=st.lists(words, max_size=12)), max_size=2
)


@st.composite
def exchanges(draw, number):
    unit = draw(st.sampled_from(list(UNITS)))
    flow = st.builds(
        lc.Flow,
        id=st.sampled_from(["a", "b", "c", "0" * 36]),
        name=texts,
        kind=st.sampled_from(["product", "waste", "elementary", "other"]),
        unit=st.just(unit),
        compartment=st.lists(st.one_of(st.just("air"), words), max_size=3),
        cas=maybe,
        classifications=classifications,
        properties=st.lists(st.builds(lc.Property, id=words, name=texts, unit=maybe, **amounts), max_size=1),
    )
    fixed = {"id": st.just(str(number)), "unit": st.just(unit), "reference": st.just(number == 1)}
    direction = st.sampled_from(["input", "output"])
    return draw(
        st.builds(
            lc.Exchange,
            flow=flow,
            direction=direction,
            citations=citations,
            location=maybe,
            **fixed,
            **amounts,
        )
    )


processes = st.builds(
    lc.Process,
    id=words,
    name=texts,
    comment=texts,
    version=st.lists(st.integers(0, 5000), max_size=4),
    tags=st.lists(words, max_size=2),
    classifications=classifications,
    geography=st.builds(lc.Geography, location=maybe, coordinates=maybe, comment=texts),
    time=st.builds(
        lc.Period, start=st.one_of(maybe, st.sampled_from(["2020", "2020-13", "2020-02-30"])), end=maybe
    ),
    administration=st.builds(
        lc.Administration, edited=maybe, status=maybe, permanent_uri=maybe, registration_number=maybe
    ),
    modelling=st.builds(
        lc.Modelling, principle=maybe, coverage_percent=st.one_of(st.none(), numbers), use_advice=texts
    ),
    reviews=st.lists(st.builds(lc.Review, date=maybe, type=maybe, details=texts), max_size=2),
    parties=st.lists(
        st.builds(
            lc.Party,
            contact=st.builds(lc.Contact, id=words, name=texts, email=maybe, country=maybe),
            role=st.sampled_from(["generator", "exclusive access"]),
        ),
        max_size=2,
    ),
    citations=citations,
    parameters=st.lists(st.builds(lc.Parameter, name=texts, **amounts), max_size=2),
    exchanges=st.integers(1, 4).flatmap(lambda n: st.tuples(*map(exchanges, range(1, n + 1))).map(list)),
)


def signed(process):
    return sorted(exchange.signed_amount * UNITS[exchange.unit] for exchange in process.exchanges)


@pytest.mark.parametrize("to", XML_FORMATS)
@settings(max_examples=60, phases=UNSHRUNK)
@given(process=processes)
def test_standard_fields_are_valid_and_keep_the_amounts(to, process, tmp_path_factory):
    back, _ = write_read([process], tmp_path_factory.mktemp("out"), to, carry=False)
    assert signed(back.processes[0]) == pytest.approx(signed(process), rel=1e-12, abs=0)


@pytest.mark.parametrize("to", [*XML_FORMATS, "json"])
@settings(max_examples=40, phases=UNSHRUNK)
@given(process=processes)
def test_the_carry_gives_the_process_back(to, process, tmp_path_factory):
    back, _ = write_read([process], tmp_path_factory.mktemp("out"), to)
    bookkeeping = {
        "remainder": True,
        "unplaced": True,
        "exchanges": {"__all__": {"provider": True, "flow": {"kind", "remainder"}}},
    }
    assert back.processes[0].model_dump(exclude=bookkeeping) == process.model_dump(exclude=bookkeeping)
