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

/// In the order of `Principle`.
const PRINCIPLES: [Variant<Reader>; 13] = {
    use Principle::*;
    [
        (ExpectedValueKeys::block, |keys| Ok(Price::new(ExpectedValue, ExpectedValueKeys::read(keys)?.loading, None))),
        (VarianceKeys::block, |keys| Ok(Price::new(Variance, VarianceKeys::read(keys)?.loading, None))),
        (StandardDeviationKeys::block, |keys| {
            Ok(Price::new(StandardDeviation, StandardDeviationKeys::read(keys)?.loading, None))
        }),
        (EsscherKeys::block, |keys| Ok(Price::new(Esscher, EsscherKeys::read(keys)?.tilt, None))),
        (ProportionalHazardKeys::block, |keys| {
            Ok(Price::new(ProportionalHazard, ProportionalHazardKeys::read(keys)?.exponent, None))
        }),
        (WangKeys::block, |keys| Ok(Price::new(Wang, WangKeys::read(keys)?.shift, None))),
        (ZeroUtilityKeys::block, |keys| {
            ZeroUtilityKeys::read(keys).map(|keys| Price::new(ZeroUtility, keys.risk_aversion, keys.wealth))
        }),
        (SwissKeys::block, |keys| SwissKeys::read(keys).map(|keys| Price::new(Swiss, keys.power, Some(keys.share)))),
        (DutchKeys::block, |keys| {
            DutchKeys::read(keys).map(|keys| Price::new(Dutch, keys.loading, Some(keys.threshold)))
        }),
        (TvarKeys::block, |keys| Ok(Price::new(Tvar, TvarKeys::read(keys)?.level, None))),
        (CostOfCapitalKeys::block, |keys| {
            CostOfCapitalKeys::read(keys).map(|keys| Price::new(CostOfCapital, keys.rate, Some(keys.level)))
        }),
        (MarketKeys::block, |keys| Ok(Price::new(Market, MarketKeys::read(keys)?.percentile, None))),
        (DistortionKeys::block, |keys| {
            let distortion = distortion::Distortion::through(keys, &DistortionKeys::read(keys)?.points)?;
            Ok(Price { distortion: Some(distortion), ..Price::new(Distortion, 0.0, None) })
        }),
    ]
};

impl Principle {
    pub const ALL: [Self; 13] = {
        use Principle::*;
        [
            ExpectedValue,
            Variance,
            StandardDeviation,
            Esscher,
            ProportionalHazard,
            Wang,
            ZeroUtility,
            Swiss,
            Dutch,
            Tvar,
            CostOfCapital,
            Market,
            Distortion,
        ]
    };

    /// Its keys: the main parameter, then the second if it has one.
    pub fn block(self) -> &'static Block {
        PRINCIPLES[self as usize].0()
    }
}

impl<'a> KeyValue<'a> for Price {
    fn read(section: &Section<'a>, name: &str, _: &'static Key) -> Result<Option<Self>> {
        let keys = section.section(name)?;
        variant(&keys, "principle", &PRINCIPLES)?(&keys).map(Some)
    }
}

impl Price {
    pub(crate) fn key() -> Key {
        kinds::variants("principle", || Principle::ALL.map(Principle::block).into())
    }
}
