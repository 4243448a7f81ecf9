//! What sovereign catastrophe bonds imply for a cover, and the verdict on a quote.

use super::Wang;
use crate::keys::{Range, Result, Section};
use crate::numeric::normal;
use crate::table::{Files, Table, role};

const SHIPPED: &str = include_str!("../../public/sovereign_cat_bonds.csv");

pub struct Bond {
    pub name: String,
    /// As shares of the bond's principal, each year.
    pub expected_loss: f64,
    pub margin: f64,
}

impl Bond {
    pub fn shift(&self) -> f64 {
        normal::quantile(self.margin) - normal::quantile(self.expected_loss)
    }
}

pub struct Market {
    pub bonds: Vec<Bond>,
    pub is_shipped: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    BelowExpectedPayout,
    BelowMarket,
    WithinMarket,
    AboveMarket,
}

impl Verdict {
    pub fn code(self) -> &'static str {
        ["below-expected-payout", "below-market", "within-market", "above-market"][self as usize]
    }

    /// To follow "the quote is".
    pub fn words(self) -> &'static str {
        ["below the expected payout", "below the market range", "within the market range", "above the market range"]
            [self as usize]
    }
}

impl Market {
    pub const SHIPPED: &str = SHIPPED;

    /// The user's table of bonds if `section` has one, or else the shipped list.
    pub(crate) fn read(section: Section, files: &Files) -> Result<Self> {
        let is_shipped = section.keys().next().is_none();
        let (shipped, own_files) = (serde_json::json!({ "text": SHIPPED }), Files::default());
        let (section, files) = if is_shipped { (Section::root(&shipped), &own_files) } else { (section, files) };
        let table = Table::open(section, files, &[&role::NAME, &role::YEAR, &role::EXPECTED_LOSS, &role::RISK_MARGIN])?;
        let share = Range::between(1e-6, 0.99).called("a percentage above 0 and below 99");
        let losses = table.filled_numbers(&role::EXPECTED_LOSS, share)?;
        let margins = table.filled_numbers(&role::RISK_MARGIN, share)?;
        if let Some(row) = (0..table.len()).find(|row| margins[*row] < losses[*row]) {
            let message = "The risk margin is below the expected loss, which no investor would take. Check that the columns are the right way round.";
            return Err(table.cell_error(row, &role::RISK_MARGIN, message));
        }
        if margins.iter().all(|margin| *margin < 0.01) && !table.text(0, &role::RISK_MARGIN).contains('%') {
            let message = "Every margin is below 1, so these look like fractions. Write 4 or 4% for four per cent.";
            return Err(table.cell_error(0, &role::RISK_MARGIN, message));
        }
        let bond = |(row, (expected_loss, margin)): (usize, (f64, f64))| {
            let name = format!("{} {}", table.text(row, &role::NAME), table.text(row, &role::YEAR));
            Bond { name: name.trim().into(), expected_loss, margin }
        };
        Ok(Self { bonds: losses.into_iter().zip(margins).enumerate().map(bond).collect(), is_shipped })
    }

    fn span(&self, of: impl Fn(&Bond) -> f64) -> (f64, f64) {
        self.bonds.iter().map(of).fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), x| (low.min(x), high.max(x)))
    }

    pub fn shifts(&self) -> (f64, f64) {
        self.span(Bond::shift)
    }

    pub fn expected_losses(&self) -> (f64, f64) {
        self.span(|bond| bond.expected_loss)
    }

    /// The payout priced at the cheapest and the dearest bond's shift.
    pub fn premiums(&self, payout: &Wang) -> Option<(f64, f64)> {
        let (low, high) = self.shifts();
        payout.premium(low).zip(payout.premium(high))
    }

    /// `None` if the cover never pays or has no finite price.
    pub fn verdict(&self, quote: f64, payout: &crate::distribution::Loss) -> Option<Verdict> {
        let (low, high) = self.premiums(&Wang::new(payout)).filter(|_| payout.mean > 0.0)?;
        // A quote that equals a bound but for rounding is on it.
        let below = |bound: f64| quote < bound * (1.0 - 1e-12);
        Some(match () {
            () if below(payout.mean) => Verdict::BelowExpectedPayout,
            () if below(low) => Verdict::BelowMarket,
            () if quote <= high * (1.0 + 1e-12) => Verdict::WithinMarket,
            () => Verdict::AboveMarket,
        })
    }
}
