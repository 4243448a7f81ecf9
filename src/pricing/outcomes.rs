//! An exposure with its distributions, each worked out once however often the cover, price or quote changes.

use super::{Annual, Exposure, Package};
use crate::distribution::Layer;
use std::cell::{OnceCell, RefCell};

pub struct Outcomes {
    pub exposure: Exposure,
    /// Set when the model's "loss" is already a payout, of at most this much.
    pub largest_payout: Option<f64>,
    /// For a pool: its members' limits added, if each has one, and the most that they can pay.
    pub pooled: Option<(Option<f64>, f64)>,
    pub package: Option<Package>,
    /// A ceding percentage has been applied already.
    pub is_after_ceding: bool,
    /// The return periods between which the loss is known, if it was given as a table.
    pub periods: Option<(f64, f64)>,
    gross: OnceCell<Annual>,
    largest: OnceCell<Option<Annual>>,
    layered: RefCell<Vec<(Layer, Annual)>>,
}

const KEPT_LAYERS: usize = 12;

impl Outcomes {
    pub fn new(exposure: Exposure) -> Self {
        Self {
            exposure,
            largest_payout: None,
            pooled: None,
            package: None,
            is_after_ceding: false,
            periods: None,
            gross: OnceCell::new(),
            largest: OnceCell::new(),
            layered: RefCell::default(),
        }
    }

    pub fn known_between(self, periods: Option<(f64, f64)>) -> Self {
        Self { periods, ..self }
    }

    /// For an exposure whose total has been worked out already.
    pub fn with_gross(self, gross: Annual) -> Self {
        Self { gross: gross.into(), ..self }
    }

    /// The year's total loss.
    pub fn gross(&self) -> &Annual {
        self.gross.get_or_init(|| self.exposure.total(Layer::WHOLE))
    }

    /// The year's largest event, where that is known.
    pub fn largest(&self) -> Option<&Annual> {
        self.largest.get_or_init(|| self.exposure.largest()).as_ref()
    }

    /// The year's total of what `event` pays on each event.
    pub fn total(&self, event: Layer) -> Annual {
        if event == Layer::WHOLE {
            return self.gross().clone();
        }
        if matches!(self.exposure, Exposure::Pool { .. }) {
            return self.gross().loss.layer(event).into();
        }
        let mut layered = self.layered.borrow_mut();
        let known = layered.iter().position(|(layer, _)| *layer == event).map(|index| layered.remove(index));
        let entry = known.unwrap_or_else(|| (event, self.exposure.total(event)));
        layered.truncate(KEPT_LAYERS);
        layered.insert(0, entry);
        layered[0].1.clone()
    }
}
