//! The values that a number may take, and the words that ask for them.

#[derive(Clone, Copy, Debug)]
pub(crate) struct Range {
    low: f64,
    high: f64,
    whole: bool,
    wanted: Option<&'static str>,
}

/// Beyond any sum of money, and small enough that fourth powers stay finite.
const LARGEST: f64 = 1e18;
const SMALLEST: f64 = 1e-18;

impl Range {
    pub const ANY: Self = Self::between(-LARGEST, LARGEST).called("a number");
    pub const AMOUNT: Self = Self::between(0.0, LARGEST).called("an amount of zero or more");
    pub const POSITIVE: Self = Self::between(SMALLEST, LARGEST).called("a number above zero");
    pub const CHANCE: Self = Self::between(0.0, 1.0).called("a chance from 0 to 1, such as 0.1 for 1 in 10");
    pub const SHARE: Self = Self::between(0.0, 1.0).called("a share from 0 to 1, such as 0.25 for 25%");
    pub const LEVEL: Self = Self::between(0.0, 0.999_999).called("a level from 0 to 0.999999, such as 0.99 for 99%");
    pub const YEARLY_CHANGE: Self =
        Self::between(-0.5, 1.0).called("a yearly rate from -0.5 to 1, which is from -50% to 100%");
    pub const RETURN_PERIOD: Self = Self::between(1.0, 1e6).called("a return period from 1 to 1,000,000 years");
    pub const YEAR: Self = Self::whole(0.0, 9999.0).called("a year, such as 1995");

    pub const fn between(low: f64, high: f64) -> Self {
        Self { low, high, whole: false, wanted: None }
    }

    pub const fn whole(low: f64, high: f64) -> Self {
        Self { whole: true, ..Self::between(low, high) }
    }

    pub const fn called(self, wanted: &'static str) -> Self {
        Self { wanted: Some(wanted), ..self }
    }

    /// NaN fails, and so does a number too near zero to compute with.
    pub fn holds(self, value: f64) -> bool {
        let computable = value == 0.0 || value.abs() >= 1e-100;
        value >= self.low && value <= self.high && computable && (!self.whole || value.fract() == 0.0)
    }

    pub fn wanted(self) -> String {
        let kind = if self.whole { "whole number" } else { "number" };
        self.wanted.map_or_else(|| format!("a {kind} from {} to {}", self.low, self.high), str::to_owned)
    }

    pub fn complaint(self, value: f64) -> String {
        let plain = value == 0.0 || (1e-9..1e21).contains(&value.abs());
        let shown = if plain { value.to_string() } else { format!("{value:e}") };
        let fault = match value.abs() {
            size if size > LARGEST => "is too large",
            size if size > 0.0 && size < SMALLEST => "is too near zero",
            _ => "cannot be used here",
        };
        format!("{shown} {fault}. Enter {}.", self.wanted())
    }
}
