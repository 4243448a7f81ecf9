//! The jobs that a column can do, and the headers under which each is recognised.

use crate::table::lexicon::vocabulary;
use crate::table::lexicon::vocabulary::{names_a_reading, names_money, names_money_in_english};

/// A job for a column. Headers are compared as `letters::key` gives them: lower case, letters and digits only.
#[derive(Debug)]
pub struct Role {
    /// Its key under `columns`.
    pub key: &'static str,
    /// The id of the message that names it.
    label: &'static str,
    /// Headers that settle it, best first.
    pub names: &'static [&'static str],
    /// Failing those, a numeric column whose header passes one of these, best first, if there is just one.
    pub hints: &'static [fn(&str) -> bool],
}

impl Role {
    pub fn label(&self) -> &'static str {
        crate::words::plain(self.label)
    }
}

const fn role(key: &'static str, label: &'static str, names: &'static [&'static str]) -> Role {
    Role { key, label, names, hints: &[] }
}

pub const YEAR: Role = role(
    "year",
    "role-year",
    &["startyear", "year", "yr", "eventyear", "lossyear", "annee", "ano", "jahr", "wateryear"],
);
pub const DATE: Role = Role {
    hints: &[|key| key.contains("date"), |key| key.contains("fecha")],
    ..role(
        "date",
        "role-date",
        &["begindate", "startdate", "date", "eventdate", "dateofloss", "lossdate", "firstday", "time", "fecha"],
    )
};
pub const MONTH: Role =
    role("month", "role-month", &["month", "monthaverage", "mon", "monthname", "mo", "mois", "mes"]);
pub const DAY: Role = role("day", "role-day", &["day", "dayofmonth", "dy", "jour", "dia"]);
pub const DAY_OF_YEAR: Role = role(
    "day_of_year",
    "role-day-of-year",
    &["doy", "dayofyear", "julianday", "jday", "yday", "jourjulien", "diajuliano"],
);
/// The number of a dekad, pentad or week, within its month or its year.
pub const STEP: Role =
    role("step", "role-step", &["dekad", "dek", "decade", "decada", "pentad", "pentade", "pentada", "week"]);
pub const LOSS: Role = Role {
    hints: &[names_money_in_english, names_money],
    ..role(
        "loss",
        "role-loss",
        &[
            "totaldamageadjusted",
            "totaldamagesadjusted",
            "cpiadjustedcost",
            "totalcpiadjustedcost",
            "adjustedloss",
            "totaldamage",
            "totaldamages",
            "totaleconomicdamages",
            "loss",
            "losses",
            "meanloss",
            "totalloss",
            "damage",
            "cost",
            "perspvalue",
        ],
    )
};
/// The figure in the prices of its own year, where a publisher gives both.
pub const UNADJUSTED: Role = role("unadjusted", "role-unadjusted", &[]);

pub const PEOPLE: Role = Role {
    hints: &[|key| {
        ["affect", "afecta", "people", "person", "sinistres", "damnificad"].iter().any(|word| key.contains(word))
    }],
    ..role("people", "role-people", &["totalaffected", "peopleaffected", "affected", "people", "noaffected"])
};

pub const RATE: Role = role(
    "rate",
    "role-rate",
    &[
        "rate",
        "eventrate",
        "annualrate",
        "frequency",
        "freq",
        "lambda",
        "frequence",
        "frecuencia",
        "taux",
        "tasa",
        "yearlyrate",
        "annualfrequency",
        "frequenceannuelle",
        "frecuenciaanual",
        "tauxannuel",
        "tasaanual",
    ],
);
pub const MEAN: Role = Role {
    hints: LOSS.hints,
    ..role("mean", "role-mean", &["meanloss", "perspvalue", "mean", "loss", "expectedloss", "eventloss"])
};
pub const SD: Role = Role {
    hints: &[vocabulary::names_a_spread],
    ..role("sd", "role-sd", &["sdloss", "sd", "stddev", "stdev", "standarddeviation", "std", "sigma"])
};
pub const SD_INDEPENDENT: Role = role(
    "sd_independent",
    "role-sd-independent",
    &["stddevi", "sdevi", "sdi", "sdindep", "sdindependent", "sdlossind"],
);
pub const SD_CORRELATED: Role =
    role("sd_correlated", "role-sd-correlated", &["stddevc", "sdevc", "sdc", "sdcorr", "sdcorrelated", "sdlosscor"]);
pub const EXPOSURE: Role = Role {
    hints: &[|key| vocabulary::names_an_exposure(key) && !key.contains("impacted") && !key.contains("footprint")],
    ..role(
        "exposure",
        "role-exposure",
        &["expvalue", "exposure", "exp", "maxloss", "exposedvalue", "tiv", "exposurevalue"],
    )
};
pub const EVENT: Role =
    role("event", "role-event", &["eventid", "event", "id", "eventno", "stormid", "evenement", "evento"]);

pub const PERIOD: Role = role(
    "period",
    "role-period",
    &[
        "period",
        "periodid",
        "year",
        "yearid",
        "simyear",
        "trial",
        "simulation",
        "periodno",
        "annee",
        "ano",
        "periode",
        "periodo",
    ],
);
pub const SAMPLE: Role = role("sample", "role-sample", &["sampleid", "sample", "sidx"]);
pub const WEIGHT: Role = role("weight", "role-weight", &["periodweight", "weight", "yearweight"]);

pub const RETURN_PERIOD: Role = Role {
    hints: &[|key| key.contains("returnperiod"), |key| key.contains("retour") || key.contains("retorno")],
    ..role(
        "return_period",
        "role-return-period",
        &["returnperiod", "rp", "returnperiods", "periodederetour", "periododeretorno"],
    )
};
pub const PROBABILITY: Role = role(
    "probability",
    "role-probability",
    &["exceedanceprobability", "annualexceedanceprobability", "probability", "annualprobability", "ep"],
);

const A_READING: &[fn(&str) -> bool] = &[names_a_reading, |_| false, |_| true];
pub const INDEX: Role =
    Role { hints: A_READING, ..role("index", "role-index", &["index", "rainfall", "rain", "level", "value"]) };
pub const SPEED: Role =
    Role { hints: A_READING, ..role("speed", "role-speed", &["speed", "windspeed", "wind", "gust"]) };
pub const STATION: Role = role("station", "role-station", &["station", "stationname", "stationid", "estacion"]);

pub const AREA: Role = role("area", "role-area", &["area", "name", "ring", "dykering", "region"]);
pub const OBSERVED: Role = role("observed_damage", "role-observed", &["observeddamage", "observed"]);
pub const PRIOR: Role = role("prior_damage", "role-prior", &["priordamage", "prior", "expecteddamage"]);
pub const HOUSES: Role = role("houses", "role-houses", &["houses", "households", "homes"]);
pub const MINIMUM: Role = role("minimum", "role-minimum", &["minimum", "min", "minimumdamage"]);
pub const MAXIMUM: Role = role("maximum", "role-maximum", &["maximum", "max", "maximumdamage"]);

pub const NAME: Role = role("name", "role-name", &["name", "location", "site", "county", "bond"]);
pub const VALUE: Role =
    role("value", "role-value", &["value", "tiv", "insuredvalue", "suminsured", "replacementvalue"]);
pub const DEDUCTIBLE: Role = role("deductible", "role-deductible", &["deductible", "excess"]);
pub const LIMIT: Role = role("limit", "role-limit", &["limit"]);
pub const SPEED_FACTOR: Role = role("speed_factor", "role-speed-factor", &["speedfactor", "terrainfactor"]);
pub const HEIGHT: Role = role("height", "role-height", &["height"]);

pub const CONTRACTS: Role = role("contracts", "role-contracts", &["contracts", "policies"]);
pub const AVERAGE_VALUE: Role = role("average_value", "role-average-value", &["averagevalue", "averagesuminsured"]);
pub const CLAIMS: Role = role("claims", "role-claims", &["claims", "numberofclaims"]);
pub const AVERAGE_PAYMENT: Role = role("average_payment", "role-average-payment", &["averagepayment", "averageclaim"]);

pub const EXPECTED_LOSS: Role =
    role("expected_loss_percent", "role-expected-loss", &["expectedlosspercent", "expectedloss"]);
pub const RISK_MARGIN: Role =
    role("risk_margin_percent", "role-risk-margin", &["riskmarginpercent", "riskmargin", "spread"]);

/// The roles whose headers mark a row as the header.
pub(crate) const TELLING: [&Role; 9] = [&YEAR, &DATE, &LOSS, &RATE, &MEAN, &PERIOD, &RETURN_PERIOD, &INDEX, &NAME];
