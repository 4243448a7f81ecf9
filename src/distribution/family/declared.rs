//! The families of sizes as a scenario gives them.

use super::{Beta, BoundedPareto, Gamma, Gev, Gpd, Lognormal, Pareto, Size, Weibull, poisson, uniform::Uniform};
use crate::distribution::{Curve, Loss};
use crate::keys::{self, Key, Range, Result, Section, Variant, keys, kinds};

const MOST_VALUES: usize = 100_000;
const BETA_SHAPE: Range = Range::between(0.001, 1e5);

keys! {
    struct FixedKeys = "size-fixed", family = "fixed" {
        value: f64 = amount(),
    }
    struct DiscreteKeys = "size-discrete", family = "discrete" {
        values: Vec<f64> = list(amount(), MOST_VALUES),
        probabilities: Vec<f64> = list(chance(), MOST_VALUES),
    }
    struct UniformKeys = "size-uniform", family = "uniform" {
        minimum: f64 = amount(),
        maximum: f64 = amount().positive(),
    }
    struct ExponentialKeys = "size-exponential", family = "exponential" {
        mean: f64 = amount().positive(),
    }
    struct GammaKeys = "size-gamma", family = "gamma" {
        shape: f64 = number(Gamma::SHAPE),
        scale: f64 = amount().positive(),
    }
    struct LognormalKeys = "size-lognormal", family = "lognormal" {
        mu: f64 = log_amount(Range::between(-42.0, 42.0).called("range-logarithm")),
        sigma: f64 = number(Lognormal::SIGMA),
    }
    struct WeibullKeys = "size-weibull", family = "weibull" {
        shape: f64 = number(Weibull::SHAPE),
        scale: f64 = amount().positive(),
    }
    struct ParetoKeys = "size-pareto", family = "pareto" {
        shape: f64 = number(Pareto::SHAPE),
        minimum: f64 = amount().positive(),
    }
    struct BoundedParetoKeys = "size-bounded-pareto", family = "bounded-pareto" {
        shape: f64 = number(BoundedPareto::SHAPE),
        minimum: f64 = amount().positive(),
        maximum: f64 = amount().positive(),
    }
    struct GpdKeys = "size-gpd", family = "gpd" {
        shape: f64 = number(Gpd::SHAPE),
        scale: f64 = amount().positive(),
        location: f64 = amount().or(0),
    }
    struct GevKeys = "size-gev", family = "gev" {
        location: f64 = amount().within(Range::ANY),
        scale: f64 = amount().positive(),
        shape: f64 = number(Gpd::SHAPE),
    }
    struct GumbelKeys = "size-gumbel", family = "gumbel" {
        location: f64 = amount().within(Range::ANY),
        scale: f64 = amount().positive(),
    }
    struct BetaKeys = "size-beta", family = "beta" {
        alpha: f64 = number(BETA_SHAPE),
        beta: f64 = number(BETA_SHAPE),
        maximum: f64 = amount().positive().or(1),
    }
    struct PoissonKeys = "size-poisson", family = "poisson" {
        mean: f64 = number(Range::between(1e-9, 1e7)),
        scale: f64 = amount().positive().or(1),
    }
}

type Reader = fn(&Section) -> Result<Size>;

const FAMILIES: [Variant<Reader>; 14] = [
    (FixedKeys::block, |keys| Ok(Size::Discrete(Loss::fixed(FixedKeys::read(keys)?.value)))),
    (DiscreteKeys::block, discrete),
    (UniformKeys::block, |keys| {
        let UniformKeys { minimum, maximum, .. } = UniformKeys::read(keys)?;
        Size::of(Uniform { minimum, maximum: keys.above_minimum("maximum", maximum, minimum)? })
    }),
    (ExponentialKeys::block, |keys| Size::of(Weibull { shape: 1.0, scale: ExponentialKeys::read(keys)?.mean })),
    (GammaKeys::block, |keys| {
        let GammaKeys { shape, scale, .. } = GammaKeys::read(keys)?;
        Size::of(Gamma { shape, scale })
    }),
    (LognormalKeys::block, |keys| {
        let LognormalKeys { mu, sigma, .. } = LognormalKeys::read(keys)?;
        Size::of(Lognormal { mu, sigma })
    }),
    (WeibullKeys::block, |keys| {
        let WeibullKeys { shape, scale, .. } = WeibullKeys::read(keys)?;
        Size::of(Weibull { shape, scale })
    }),
    (ParetoKeys::block, |keys| {
        let ParetoKeys { shape, minimum, .. } = ParetoKeys::read(keys)?;
        Size::of(Pareto { shape, minimum })
    }),
    (BoundedParetoKeys::block, |keys| {
        let BoundedParetoKeys { shape, minimum, maximum, .. } = BoundedParetoKeys::read(keys)?;
        Size::of(BoundedPareto { shape, minimum, maximum: keys.above_minimum("maximum", maximum, minimum)? })
    }),
    (GpdKeys::block, |keys| {
        let GpdKeys { shape, scale, location, .. } = GpdKeys::read(keys)?;
        Size::of(Gpd { location, scale, shape })
    }),
    (GevKeys::block, |keys| {
        let GevKeys { location, scale, shape, .. } = GevKeys::read(keys)?;
        Size::of(Gev { location, scale, shape })
    }),
    (GumbelKeys::block, |keys| {
        let GumbelKeys { location, scale, .. } = GumbelKeys::read(keys)?;
        Size::of(Gev { location, scale, shape: 0.0 })
    }),
    (BetaKeys::block, |keys| {
        let BetaKeys { alpha, beta, maximum, .. } = BetaKeys::read(keys)?;
        Size::of(Beta { alpha, beta, maximum })
    }),
    (PoissonKeys::block, |keys| {
        let PoissonKeys { mean, scale, .. } = PoissonKeys::read(keys)?;
        Ok(Size::Discrete(poisson::steps(mean).scaled(scale)))
    }),
];

fn discrete(keys: &Section) -> Result<Size> {
    let DiscreteKeys { values, probabilities, .. } = DiscreteKeys::read(keys)?;
    if values.len() != probabilities.len() {
        let (values, chances) = (values.len(), probabilities.len());
        return keys.refuse("probabilities", say!("declared-there-values-chances", values, chances));
    }
    let total: f64 = probabilities.iter().sum();
    if (total - 1.0).abs() > 1e-6 {
        return keys.refuse("probabilities", say!("declared-chances-add-up", total = format!("{total:.6}")));
    }

    let atoms = values.into_iter().zip(probabilities).map(|(value, probability)| (value, probability / total));
    Ok(Size::Discrete(Loss::bounded(Curve::of_atoms(atoms.collect()))))
}

impl Size {
    pub(crate) fn key() -> Key {
        kinds::variants("family", || FAMILIES.map(|(block, _)| block()).into())
    }

    pub(crate) fn read(section: &Section) -> Result<Self> {
        keys::variant(section, "family", &FAMILIES)?(section)
    }
}
