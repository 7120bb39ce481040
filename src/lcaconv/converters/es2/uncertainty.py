"""EcoSpold 2's uncertainty element, which holds all eight distributions."""

from __future__ import annotations

import math

from lcaconv.converter_kit.interface import Lowering
from lcaconv.converter_kit.layout import Layout
from lcaconv.converter_kit.spreads import usable
from lcaconv.converter_kit.texts import lift_text, lower_text
from lcaconv.formats.es2.models import schema as m
from lcaconv.pivot import uncertainty as u
from lcaconv.reporting.entries import Kind, Log

U = m.Tuncertainty


def _distribution(x: m.Tuncertainty, amount: float) -> u.Distribution | None:
    # openLCA leaves the total at 0 beside a basic variance.
    if log := x.lognormal:
        total = log.variance_with_pedigree_uncertainty or log.variance
        return u.LogNormal(log_variance=total or 0.0, basic_log_variance=log.variance)
    if normal := x.normal:
        total = normal.variance_with_pedigree_uncertainty or normal.variance
        return u.Normal(variance=total or 0.0, basic_variance=normal.variance)
    if t := x.triangular:
        return u.Triangular(minimum=t.min_value, mode=t.most_likely_value, maximum=t.max_value)
    if flat := x.uniform:
        return u.Uniform(minimum=flat.min_value, maximum=flat.max_value)
    if beta := x.beta:
        return u.Beta(minimum=beta.min_value, mode=beta.most_frequent_value, maximum=beta.max_value)
    if gamma := x.gamma:
        return u.Gamma(shape=gamma.shape, scale=gamma.scale, shift=gamma.min_value)
    if x.binomial:
        return u.Binomial(n=x.binomial.n, p=x.binomial.p)
    other = x.undefined
    if other and (other.min_value, other.max_value, other.standard_deviation95) != (amount, amount, 0):
        return u.Undefined(
            minimum=other.min_value, maximum=other.max_value, spread95=other.standard_deviation95
        )
    return None


def lift_uncertainty(
    x: m.Tuncertainty | None, amount: float, name: str, language: str, log: Log
) -> u.Uncertainty | None:
    if x is None:
        return None
    try:
        distribution = usable(_distribution(x, amount), amount, name, log)
    except ValueError:
        log.add(Kind.REPAIRED, "uncertainty", "a value is missing; treated as no uncertainty", name)
        distribution = None
    pedigree = None
    if p := x.pedigree_matrix:
        scores = (
            p.reliability,
            p.completeness,
            p.temporal_correlation,
            p.geographical_correlation,
            p.further_technology_correlation,
        )
        pedigree = scores if set(scores) <= {1, 2, 3, 4, 5} else None
    comment = lift_text(x.comment, language)
    if distribution or pedigree or comment:
        return u.Uncertainty(distribution=distribution, pedigree=pedigree, comment=comment)
    return None


def lower_uncertainty(
    known: u.Uncertainty | None, amount: float, context: Lowering[Layout]
) -> m.Tuncertainty | None:
    log = context.log
    if known is None:
        return None
    x = U(comment=lower_text(m.Tstring32000, known.comment))
    match known.distribution:
        case u.LogNormal(log_variance=total, basic_log_variance=basic) if amount:
            if basic is None and known.pedigree and not context.native:
                basic = total - u.pedigree_log_variance(known.pedigree)
                basic = basic if basic >= 0 else None
            x.lognormal = U.Lognormal(
                mean_value=amount,
                mu=math.log(abs(amount)),
                variance=basic,
                variance_with_pedigree_uncertainty=total,
            )
        case u.Normal() as d:
            x.normal = U.Normal(
                mean_value=amount, variance=d.basic_variance, variance_with_pedigree_uncertainty=d.variance
            )
        case u.Triangular() as d:
            x.triangular = U.Triangular(min_value=d.minimum, most_likely_value=d.mode, max_value=d.maximum)
        case u.Uniform() as d:
            x.uniform = U.Uniform(min_value=d.minimum, max_value=d.maximum)
        case u.Beta() as d:
            x.beta = U.Beta(min_value=d.minimum, most_frequent_value=d.mode, max_value=d.maximum)
        case u.Gamma() as d if d.scale > 0:
            x.gamma = U.Gamma(shape=d.shape, scale=d.scale, min_value=d.shift)
        case u.Binomial() as d if d.factor == 1:
            x.binomial = U.Binomial(n=d.n, p=d.p)
        case u.Undefined() as d:
            if None in (d.minimum, d.maximum, d.spread95):
                message = "a missing bound is written as the amount, and a missing spread as 0"
                log.add(Kind.FILLED_IN, "uncertainty", message, d)
            low, high = (amount if bound is None else bound for bound in (d.minimum, d.maximum))
            x.undefined = U.Undefined(min_value=low, max_value=high, standard_deviation95=d.spread95 or 0.0)
        case other:
            if other is not None:
                log.add(
                    Kind.CHANGED, "uncertainty", "the distribution cannot be stated for this amount", other
                )
            if not (known.pedigree or known.comment):
                return None
            x.undefined = U.Undefined(min_value=amount, max_value=amount, standard_deviation95=0.0)
    if scores := known.pedigree:
        x.pedigree_matrix = U.PedigreeMatrix(
            reliability=scores[0],
            completeness=scores[1],
            temporal_correlation=scores[2],
            geographical_correlation=scores[3],
            further_technology_correlation=scores[4],
        )
    return x
