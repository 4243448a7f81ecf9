//! Layers one above another, each with its payer, and what they cost.

use super::funding::{Measures, Rates};
use super::payer::Payer;
use super::profile::Profile;

#[derive(Clone, Copy, Debug)]
pub struct Band {
    pub payer: Payer,
    pub from: f64,
    pub to: f64,
}

/// Bands from no loss upwards, with no space between them.
#[derive(Clone, Debug, Default)]
pub struct Stack(pub Vec<Band>);

impl Stack {
    pub fn top(&self) -> f64 {
        self.0.last().map_or(0.0, |band| band.to)
    }

    /// Gives `payer` all from the top of the stack up to `to`.
    pub fn raise(&mut self, payer: Payer, to: f64) {
        let from = self.top();
        match self.0.last_mut() {
            _ if to <= from => {}
            Some(last) if last.payer == payer => last.to = to,
            _ => self.0.push(Band { payer, from, to }),
        }
    }

    pub fn payer_above(&self, loss: f64) -> Payer {
        self.0.iter().find(|band| band.to > loss).map_or(Payer::Unfunded, |band| band.payer)
    }

    /// With what lies above it left unfunded. `paid` gives the premium of a band whose price is known.
    pub fn costed(mut self, profile: &Profile, rates: &Rates, paid: impl Fn(&Band) -> Option<f64>) -> Costed {
        if self.top() < profile.largest * (1.0 - 1e-9) {
            self.raise(Payer::Unfunded, profile.largest);
        }
        let mut fixed = Some(rates.fixed_premium);
        let layer = |band: &Band| {
            let mut measures = profile.layer(band.from, band.to);
            if band.payer == Payer::Insurance {
                let on_curve = || rates.price * measures.premium + fixed.take().unwrap_or(0.0);
                measures.premium = paid(band).unwrap_or_else(on_curve);
            }
            // An end that sits on a step but for rounding is read on its own side of that step.
            let chances = [profile.above(band.from * (1.0 + 1e-9)), profile.under(band.to * (1.0 - 1e-9))];
            let cost = rates.tariff(band.payer).cost(measures);
            CostedBand { band: *band, measures, chances: chances.map(|knot| knot.chance), cost }
        };
        let mut costed = Costed { bands: self.0.iter().map(layer).collect() };

        // The donor's limit is on all the insurance together, so its bands share what the donor gives.
        let premium = costed.premium();
        for layer in costed.bands.iter_mut().filter(|layer| layer.band.payer == Payer::Insurance) {
            layer.cost = if premium > 0.0 { rates.own_part(premium) * layer.measures.premium / premium } else { 0.0 };
        }
        costed
    }
}

pub struct CostedBand {
    pub band: Band,
    pub measures: Measures,
    /// The yearly chances that it is used at all, and in full.
    pub chances: [f64; 2],
    /// Yearly, to the government.
    pub cost: f64,
}

pub struct Costed {
    pub bands: Vec<CostedBand>,
}

impl Costed {
    fn sum(&self, payer: Payer, of: impl Fn(&CostedBand) -> f64) -> f64 {
        self.bands.iter().filter(|layer| layer.band.payer == payer).map(of).sum()
    }

    pub fn cost(&self) -> f64 {
        self.bands.iter().map(|layer| layer.cost).sum()
    }

    pub fn cost_of(&self, payer: Payer) -> f64 {
        self.sum(payer, |layer| layer.cost)
    }

    pub fn size(&self, payer: Payer) -> f64 {
        self.sum(payer, |layer| layer.measures.size)
    }

    pub fn uses(&self, payer: Payer) -> bool {
        self.size(payer) > 0.0
    }

    /// The whole premium, the donor's part included.
    pub fn premium(&self) -> f64 {
        self.sum(Payer::Insurance, |layer| layer.measures.premium)
    }

    /// The cost without the harm of gaps.
    pub fn spending(&self) -> f64 {
        Payer::instruments().map(|payer| self.cost_of(payer)).sum()
    }

    pub fn donors_part(&self) -> f64 {
        self.premium() - self.cost_of(Payer::Insurance)
    }

    /// Whether its gap is no likelier than `other`'s, and no larger on average.
    pub fn protects_as_well_as(&self, other: &Self) -> bool {
        self.gap() <= other.gap() * (1.0 + 1e-6) && self.gap_probability() <= other.gap_probability() * (1.0 + 1e-6)
    }

    pub fn cost_with_donor(&self) -> f64 {
        self.cost() + self.donors_part()
    }

    /// The loss left unfunded in an average year.
    pub fn gap(&self) -> f64 {
        self.sum(Payer::Unfunded, |layer| layer.measures.expected)
    }

    pub fn first(&self, payer: Payer) -> Option<&CostedBand> {
        self.bands.iter().find(|layer| layer.band.payer == payer)
    }

    pub fn gap_probability(&self) -> f64 {
        self.first(Payer::Unfunded).map_or(0.0, |layer| layer.chances[0])
    }

    /// What `payer` pays in a year with this loss.
    pub fn pays(&self, payer: Payer, loss: f64) -> f64 {
        self.sum(payer, |layer| (loss.min(layer.band.to) - layer.band.from).max(0.0))
    }
}
