//! Each area's damage given a flood, and its premiums for each house.

use super::areas::Area;
use super::damage::Damage;
use super::posterior::Posterior;
use crate::keys::Unit;

/// An area with what is believed about its damage.
pub(super) struct Assessed {
    pub area: Area,
    pub posterior: Posterior,
    pub shape: f64,
    pub damage: Damage,
    /// Mean, SD, skewness and kurtosis.
    pub moments: [f64; 4],
    /// The mean and SD of simulated floods.
    pub simulated: Option<(f64, f64)>,
}

/// How a premium is loaded and shared among houses.
#[derive(Clone, Copy)]
pub(super) struct Loadings {
    pub household_share: f64,
    pub sd: f64,
    pub risk_aversion: f64,
}

impl Assessed {
    /// In whole currency: on the prior damage, with the paper's SD and variance loadings, and with the yearly SD's.
    pub fn house_premiums(&self, loadings: Loadings, unit: Unit) -> [Option<f64>; 4] {
        let (q, [mean, sd, ..]) = (self.area.chance, self.moments);
        let annual_sd = (q * sd * sd + q * (1.0 - q) * mean * mean).sqrt();
        let totals = [
            self.area.prior_damage.map(|prior| q * prior),
            Some(q * (mean + loadings.sd * sd)),
            Some(q * (mean + loadings.risk_aversion * sd * sd / 2.0)),
            Some(q * mean + loadings.sd * annual_sd),
        ];
        totals.map(|total| Some(unit.convert(total?, Unit::One) * loadings.household_share / self.area.houses?))
    }
}
