//! A quote: its multiples, the loadings that it implies, and its place among sovereign bonds.

use super::{Case, Inputs};
use crate::distribution::Loss;
use crate::findings::{Axis, Chart, Findings, Kind, Listing, Mark, significant};
use crate::keys::{Range, Result};
use crate::numeric::{normal, spaced};
use crate::pricing::{Market, Verdict, Wang};
use crate::risk::Model;

pub(super) struct Quote {
    pub premium: f64,
    pub donor_share: f64,
    pub horizon: f64,
    pub market: Market,
}

impl Quote {
    pub fn read(inputs: &Inputs, model: &Model) -> Result<Option<Self>> {
        let keys = inputs.root.section("quote")?;
        keys.only(&["premium", "donor_share", "horizon", "bonds"])?;
        let donor_share = keys.number_or("donor_share", Range::SHARE, 0.0)?;
        let horizon =
            keys.number_or("horizon", Range::between(1.0, 1000.0), if model.term == 1.0 { 5.0 } else { model.term })?;
        let Some(premium) = keys.optional("premium", Range::AMOUNT)? else { return Ok(None) };
        Ok(Some(Self { premium, donor_share, horizon, market: Market::read(keys.section("bonds")?, inputs.files)? }))
    }

    pub fn verdict(&self, payout: &Loss) -> Option<Verdict> {
        self.market.verdict(self.premium, payout)
    }
}

pub(super) fn describe(case: &Case, findings: &mut Findings) {
    let Some(quote) = &case.quote else { return };
    let (payout, style, premium) = (&case.payout.loss, &case.style, quote.premium);
    let (wang, mean, limit) = (Wang::new(payout), crate::findings::finite(payout.mean), case.payout.contract.limit);
    let (multiple, terms) = (mean.map(|mean| premium / mean), quote.horizon / case.model.term);
    let market = quote.market.premiums(&wang);
    let figures = [
        ("quote", "Quote", Kind::Loss, Some(premium)),
        ("quote_multiple", "Quote’s multiple", Kind::Multiple, multiple),
        (
            "government_multiple",
            "Government’s multiple",
            Kind::Multiple,
            multiple.map(|multiple| multiple * (1.0 - quote.donor_share)),
        ),
        ("rate_on_line", "Rate on line", Kind::Percent, limit.map(|limit| premium / limit)),
        (
            "implied_sd_loading",
            "Implied standard-deviation loading",
            Kind::Number,
            crate::findings::finite(payout.sd()).map(|sd| (premium - payout.mean) / sd),
        ),
        ("implied_wang_shift", "Implied Wang shift", Kind::Number, wang.implied_shift(premium)),
        ("market_premium_low", "Market range, low", Kind::Loss, market.map(|range| range.0)),
        ("market_premium_high", "Market range, high", Kind::Loss, market.map(|range| range.1)),
        (
            "no_payout_probability",
            "Chance of nothing over the horizon",
            Kind::Percent,
            Some((1.0 - payout.curve.passes(0.0)).powf(terms)),
        ),
        ("premiums_over_horizon", "Premiums paid over the horizon", Kind::Loss, Some(premium * terms)),
    ];
    figures.into_iter().for_each(|(name, label, kind, value)| findings.add(name, label, kind, value));
    if let Some(multiple) = findings.figure("quote_multiple") {
        findings.work(
            "Quote’s multiple",
            format!("{} ÷ {} = {}", style.loss(premium), style.loss(payout.mean), significant(multiple, 3)),
            "",
        );
    }
    let (Some((low, high)), true) = (market, payout.mean > 0.0) else { return };
    let (least, most) = quote.market.shifts();
    let formula = format!(
        "∫ Φ(Φ⁻¹(S(x)) + shift) dx = {} at shift {least:.2}, and {} at {most:.2}",
        style.loss(low),
        style.loss(high)
    );
    findings.work(
        "Market range",
        formula,
        "S(x) is the chance that the payout passes x. The shifts are those of the cheapest and dearest bond.",
    );
    bonds(case, quote, (low, high), findings);
}

fn bonds(case: &Case, quote: &Quote, (low, high): (f64, f64), findings: &mut Findings) {
    let (bonds, mean) = (&quote.market.bonds, case.payout.loss.mean);
    let table = Listing::new("bonds", "The quote among sovereign catastrophe bonds")
        .with("bond", "Bond", Kind::Text, bonds.iter().map(|bond| bond.name.as_str()))
        .with("expected_loss", "Expected loss", Kind::Percent, bonds.iter().map(|bond| bond.expected_loss))
        .with("risk_margin", "Risk margin", Kind::Percent, bonds.iter().map(|bond| bond.margin))
        .with("multiple", "Multiple", Kind::Multiple, bonds.iter().map(|bond| bond.margin / bond.expected_loss))
        .with("wang_shift", "Wang shift", Kind::Number, bonds.iter().map(|bond| bond.shift()));
    let own = case.payout.contract.limit.map(|limit| mean / limit / case.model.term).filter(|share| *share < 1.0);
    let (rarest, commonest) = quote.market.expected_losses();
    let span = spaced(
        (0.8 * own.map_or(rarest, |own| own.min(rarest))).ln(),
        (1.25 * own.map_or(commonest, |own| own.max(commonest))).min(0.99).ln(),
        40,
    )
    .map(f64::exp);
    let edge = |shift: f64| {
        span.clone().map(|share| (share, normal::cdf(normal::quantile(share) + shift) / share)).collect::<Vec<_>>()
    };
    let (least, most) = quote.market.shifts();
    let (x, y) = (
        Axis::new("Expected payout a year, as a share of the limit", Kind::Percent).log(),
        Axis::new("Multiple of the expected payout", Kind::Count),
    );
    let chart = Chart::new("market", &table.title, x, y)
        .noting("Cover for rarer events, to the left, rightly costs a higher multiple.")
        .showing("bonds")
        .with("Range of the bonds", Mark::Band, 0, edge(most).into_iter().chain(edge(least).into_iter().rev()))
        .with_named(
            "Bonds",
            Mark::Dots,
            0,
            bonds.iter().map(|bond| (bond.name.clone(), (bond.expected_loss, bond.margin / bond.expected_loss))),
        );
    findings.charts.insert(
        0,
        match own {
            Some(own) => chart
                .with("Range for this cover", Mark::Line, 1, [(own, low / mean), (own, high / mean)])
                .with("This quote", Mark::Highlight, 1, [(own, quote.premium / mean)]),
            None => chart.with_level("This quote (the cover has no limit)", quote.premium / mean),
        },
    );
    findings.tables.push(table);
    let (style, range) = (&case.style, format!("{} to {}", case.style.percent(rarest), case.style.percent(commonest)));
    match own {
        Some(own) if (rarest..=commonest).contains(&own) => {}
        Some(own) => {
            let message = format!("This cover’s expected payout is {} of its limit, and the bonds’ run from {range}. The market range is an extrapolation.", style.percent(own));
            findings.warn("outside-bond-range", message);
        }
        None => findings.warn("outside-bond-range", "This cover has no limit, or always pays it, and every bond has one that is rarely paid. The market range is an extrapolation."),
    }
    if case.model.term > 1.0 {
        findings.warn("term-not-annual", "The bonds’ prices are for one year of risk, and this cover runs for several. Treat the market range as rough.");
    }
}
