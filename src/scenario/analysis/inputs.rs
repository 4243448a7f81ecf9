//! The scenario's top-level keys.

use crate::findings::Style;
use crate::keys::{Range, Result, Section, Unit, limits};
use crate::pricing::{Price, Principle};
use crate::risk::{self, Context, Model, Progress};
use crate::table::Files;
use serde_json::Value;

const KEYS: [&str; 16] = [
    "format",
    "title",
    "currency",
    "unit",
    "seed",
    "return_periods",
    "risk",
    "cover",
    "layers",
    "prices",
    "expenses",
    "sweeps",
    "quote",
    "uncertainty",
    "what_if",
    "from_example",
];
const DEFAULT_PERIODS: [f64; 8] = [5.0, 10.0, 25.0, 50.0, 100.0, 200.0, 500.0, 1000.0];
const DEFAULT_PRICES: [Price; 4] = [
    Price::new(Principle::Wang, 0.45, None),
    Price::new(Principle::StandardDeviation, 0.2, None),
    Price::new(Principle::ExpectedValue, 0.5, None),
    Price::new(Principle::CostOfCapital, 0.06, Some(0.995)),
];

pub struct Inputs<'a> {
    pub(super) root: Section<'a>,
    pub(super) style: Style,
    pub(super) seed: u64,
    pub(super) files: &'a Files,
    pub(super) progress: Progress<'a>,
}

impl<'a> Inputs<'a> {
    pub(in crate::scenario) fn read(tree: &'a Value, files: &'a Files, progress: Progress<'a>) -> Result<Self> {
        let root = Section::root(tree);
        crate::scenario::file::check_format(&root)?;
        root.only(&KEYS)?;
        let currency = root.text("currency")?.unwrap_or_default().trim();
        if currency.chars().count() > 12 {
            return root.refuse("currency", "This is too long. Enter a code such as USD, or a sign.");
        }
        let style = Style {
            currency: currency.into(),
            unit: root.option("unit", &Unit::NAMED)?.unwrap_or_default(),
            per_unit: false,
        };
        let seed = root.number_or("seed", Range::whole(0.0, 9e15), 1.0)? as u64;
        Ok(Self { root, style, seed, files, progress })
    }

    pub(in crate::scenario) fn model(&self) -> Result<Model> {
        let context = Context {
            style: &self.style,
            seed: self.seed,
            files: self.files,
            progress: self.progress,
            depth: 0,
            by_event: self.by_event(),
        };
        risk::build(&self.root.section("risk")?, &context)
    }

    /// Whether the cover, or a layer beside it, has terms for each event.
    pub(in crate::scenario) fn by_event(&self) -> bool {
        let layers = self.root.get("layers").as_array().into_iter().flatten();
        layers.chain([self.root.get("cover")]).any(|cover| !cover["event"].is_null())
    }

    /// Never empty.
    pub(super) fn prices(&self) -> Result<Vec<Price>> {
        let given: Vec<Price> =
            self.root.sections("prices", limits::LIST)?.iter().map(Price::read).collect::<Result<_>>()?;
        Ok(if given.is_empty() { DEFAULT_PRICES.into() } else { given })
    }

    pub(super) fn has_prices(&self) -> bool {
        self.root.get("prices").as_array().is_some_and(|prices| !prices.is_empty())
    }

    pub(super) fn periods(&self) -> Result<Vec<f64>> {
        let given = self.root.numbers("return_periods", limits::LIST, Range::RETURN_PERIOD)?;
        Ok(if given.is_empty() { DEFAULT_PERIODS.into() } else { given })
    }
}
