//! The premium principles as a scenario gives them.

use super::{Price, Principle, distortion};
use crate::keys::{Block, Key, KeyValue, Range, Result, Section, Variant, keys, kinds, limits, variant};

const LOADING: Range = Range::between(0.0, 1e12).called("range-loading");

keys! {
    struct ExpectedValueKeys = "expected-value", principle = "expected-value" {
        loading: f64 = number(LOADING),
    }
    struct VarianceKeys = "variance", principle = "variance" {
        loading: f64 = per_amount().within(LOADING),
    }
    struct StandardDeviationKeys = "standard-deviation", principle = "standard-deviation" {
        loading: f64 = number(LOADING),
    }
    struct EsscherKeys = "esscher", principle = "esscher" {
        tilt: f64 = per_amount(),
    }
    struct ProportionalHazardKeys = "proportional-hazard", principle = "proportional-hazard" {
        exponent: f64 = number(Range::between(0.01, 1.0)),
    }
    struct WangKeys = "wang", principle = "wang" {
        shift: f64 = number(Range::between(-5.0, 5.0)),
    }
    struct DistortionKeys = "distortion", principle = "distortion" {
        points: Vec<(f64, f64)> = list(pair(share(), share()), limits::LIST),
    }
    struct ZeroUtilityKeys = "zero-utility", principle = "zero-utility" {
        risk_aversion: f64 = per_amount().not_money_with("wealth"),
        wealth: Option<f64> = amount().positive(),
    }
    struct SwissKeys = "swiss", principle = "swiss" {
        power: f64 = number(Range::between(1.0, 20.0)),
        share: f64 = share(),
    }
    struct DutchKeys = "dutch", principle = "dutch" {
        loading: f64 = number(LOADING),
        threshold: f64 = number(Range::between(0.0, 1e6)),
    }
    struct TvarKeys = "tvar", principle = "tvar" {
        level: f64 = share().within(Range::LEVEL),
    }
    struct MarketKeys = "market", principle = "market" {
        percentile: f64 = share().between(0.01, 0.99).or(0.5).aside(),
    }
    struct CostOfCapitalKeys = "cost-of-capital", principle = "cost-of-capital" {
        rate: f64 = share(),
        level: f64 = share().within(Range::LEVEL),
    }
}

type Reader = fn(&Section) -> Result<Price>;

/// Every principle, in the order in which they are offered, with its keys and how they are read.
macro_rules! principles {
    ($($principle:ident: $keys:ident => |$read:ident| $price:expr,)+) => {
        const PRINCIPLES: &[Variant<Reader>] = &[$(($keys::block, |section| {
            let $read = $keys::read(section)?;
            let (main, second, distortion) = $price;
            Ok(Price { principle: Principle::$principle, main, second, distortion })
        })),+];

        impl Principle {
            pub const ALL: &[Self] = &[$(Self::$principle),+];

            /// Its keys: the main parameter, then the second if it has one.
            pub fn block(self) -> &'static Block {
                match self {
                    $(Self::$principle => $keys::block()),+
                }
            }
        }
    };
}

principles! {
    ExpectedValue: ExpectedValueKeys => |keys| (keys.loading, None, None),
    Variance: VarianceKeys => |keys| (keys.loading, None, None),
    StandardDeviation: StandardDeviationKeys => |keys| (keys.loading, None, None),
    Esscher: EsscherKeys => |keys| (keys.tilt, None, None),
    ProportionalHazard: ProportionalHazardKeys => |keys| (keys.exponent, None, None),
    Wang: WangKeys => |keys| (keys.shift, None, None),
    ZeroUtility: ZeroUtilityKeys => |keys| (keys.risk_aversion, keys.wealth, None),
    Swiss: SwissKeys => |keys| (keys.power, Some(keys.share), None),
    Dutch: DutchKeys => |keys| (keys.loading, Some(keys.threshold), None),
    Tvar: TvarKeys => |keys| (keys.level, None, None),
    CostOfCapital: CostOfCapitalKeys => |keys| (keys.rate, Some(keys.level), None),
    Market: MarketKeys => |keys| (keys.percentile, None, None),
    Distortion: DistortionKeys => |keys| (0.0, None, Some(distortion::Distortion::through(&keys.keys, &keys.points)?)),
}

impl<'a> KeyValue<'a> for Price {
    fn read(section: &Section<'a>, name: &str, _: &'static Key) -> Result<Option<Self>> {
        let keys = section.section(name)?;
        variant(&keys, "principle", PRINCIPLES)?(&keys).map(Some)
    }
}

impl Price {
    pub(crate) fn key() -> Key {
        kinds::variants("principle", || PRINCIPLES.iter().map(|(block, _)| block()).collect())
    }
}
