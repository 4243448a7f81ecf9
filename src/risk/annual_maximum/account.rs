//! The test of the fit, the probable maximum loss, and the thresholds.

use crate::distribution::family::PoissonWeibull;
use crate::findings::{Findings, Kind, Line, Listing, Style, significant};
use crate::risk::assessment::Account;
use crate::risk::fitting::Fitted;

pub(super) struct FitTest {
    pub fitted: Fitted,
    /// The p-value that allows for the fit, and how many simulated records it rests on.
    pub simulated: Option<(f64, usize)>,
}

impl Account for FitTest {
    fn describe(&self, style: &Style, findings: &mut Findings) {
        let goodness = &self.fitted.goodness;
        self.fitted.describe(style, findings);
        findings.add("ks_p_value", "Its p-value, for known parameters", Kind::Number, goodness.ks_p_value());

        let (gap, chance) = (format!("{:.3}", goodness.ks_statistic), significant(goodness.ks_p_value(), 2));
        let text = match self.simulated {
            Some((p_value, records)) => {
                findings.add("ks_bootstrap_p_value", "Its p-value, allowing for the fit", Kind::Number, p_value);
                let allowing = significant(p_value, 2);
                format!(
                    "Kolmogorov–Smirnov D = {gap}, p = {chance}; allowing for the parameters having been fitted, p = {allowing} from {records} simulated records. A p-value under 0.05 is evidence against the curve."
                )
            }
            None if self.fitted.fit.parameters.is_empty() => format!(
                "Kolmogorov–Smirnov D = {gap}, p = {chance}. A p-value under 0.05 is evidence against the curve. All three parameters are given, so the record does not move the price. Leave them blank to fit it."
            ),
            None => format!(
                "Kolmogorov–Smirnov D = {gap}, p = {chance}. A p-value under 0.05 is evidence against the curve."
            ),
        };
        findings.views.push(Line::new("Goodness of fit", text, ""));
    }
}

pub(super) struct Tail {
    pub family: PoissonWeibull,
    pub is_typed: bool,
    pub level: f64,
    pub probable_maximum: f64,
    pub largest: Option<f64>,
    pub beyond_largest: Option<f64>,
    pub thresholds: Vec<Above>,
    /// The share of a loss that is insured, and the average year's worst loss.
    pub insured: Option<(f64, f64)>,
}

/// Expected losses from the years whose worst lies between a threshold and a ceiling.
pub(super) struct Above {
    pub threshold: f64,
    pub chance_below: f64,
    pub to_largest: Option<f64>,
    pub to_probable_maximum: f64,
}

impl Tail {
    fn work(&self, findings: &mut Findings) {
        let [rate, shape, scale] =
            [self.family.rate, self.family.each.shape, self.family.each.scale].map(|value| significant(value, 6));
        let below = if self.family.rate > 0.0 {
            format!("(exp(−{rate} S(y)) − exp(−{rate})) ÷ (1 − exp(−{rate}))")
        } else {
            "1 − S(y)".into()
        };
        findings.work(
            "Chance that the worst loss is below y",
            format!("{below}, with S(y) = exp(−(y ÷ {scale})^{shape})"),
            "",
        );
    }

    fn thresholds(&self) -> Listing {
        let each = || self.thresholds.iter();
        Listing::new("thresholds", "Chance and expected loss above each threshold")
            .noting("Each expected loss counts only years whose worst loss lies between the threshold and the stated ceiling.")
            .with("threshold", "Threshold", Kind::Loss, each().map(|above| above.threshold))
            .with("probability_below", "Chance of staying below", Kind::Percent, each().map(|above| above.chance_below))
            .with("expected_to_largest", "Up to the largest observed", Kind::Loss, each().map(|above| above.to_largest))
            .with("expected_to_pml", "Up to the probable maximum", Kind::Loss, each().map(|above| above.to_probable_maximum))
    }

    fn describe_gap(&self, (insured, average): (f64, f64), style: &Style, findings: &mut Findings) {
        findings.add(
            "insured_part",
            "Insured part of the probable maximum loss",
            Kind::Loss,
            insured * self.probable_maximum,
        );
        findings.add("uninsured_gap", "Gap left by it", Kind::Loss, (1.0 - insured) * self.probable_maximum);

        let rows = [
            ("An average year", Some(average)),
            ("The largest observed", self.largest),
            ("The probable maximum", Some(self.probable_maximum)),
        ];
        let (part, share) = (|share: f64| rows.map(|(_, loss)| loss.map(|loss| loss * share)), style.percent(insured));
        let table = Listing::new("gap", "The insured part and the gap")
            .noting(format!("With {share} of each loss insured. The gap falls on reserves or the capital markets."))
            .with("case", "Worst loss of", Kind::Text, rows.map(|(name, _)| name))
            .with("loss", "Loss", Kind::Loss, part(1.0))
            .with("insured", "Insured", Kind::Loss, part(insured))
            .with("gap", "Gap", Kind::Loss, part(1.0 - insured));
        findings.tables.push(table);
    }
}

impl Account for Tail {
    fn describe(&self, style: &Style, findings: &mut Findings) {
        findings.sources.extend(self.is_typed.then(|| "The parameters as typed.".into()));
        let chance = style.show(Kind::Chance, 1.0 - self.level);
        findings.add("probable_maximum_loss", "Probable maximum loss", Kind::Loss, self.probable_maximum);
        findings.key_figures.push(Line::new(
            "Probable maximum loss",
            style.loss(self.probable_maximum),
            format!("Passed {chance} years"),
        ));
        findings.add(
            "expected_beyond_largest",
            "Expected loss from years worse than any observed",
            Kind::Loss,
            self.beyond_largest,
        );

        self.work(findings);
        findings.tables.extend((!self.thresholds.is_empty()).then(|| self.thresholds()));
        self.insured.into_iter().for_each(|insured| self.describe_gap(insured, style, findings));
        findings.assume("Only each year’s largest loss is priced. Its other losses are left out.");
    }
}
