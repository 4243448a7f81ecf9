//! The jobs that a column can do, and the headers under which each is recognised.

/// A job for a column. Headers are compared as `header::key` gives them: lower case, letters and digits only.
#[derive(Debug)]
pub struct Role {
    /// Its key under `columns`.
    pub key: &'static str,
    pub label: &'static str,
    /// Headers that settle it, best first.
    pub names: &'static [&'static str],
    /// Failing those, a numeric column whose header holds one of these, if there is just one. "" is any header.
    pub hints: &'static [&'static str],
}

const fn role(key: &'static str, label: &'static str, names: &'static [&'static str]) -> Role {
    Role { key, label, names, hints: &[] }
}

pub const YEAR: Role =
    role("year", "Year", &["startyear", "year", "yr", "eventyear", "lossyear", "année", "año", "jahr"]);
pub const DATE: Role = Role {
    hints: &["date"],
    ..role(
        "date",
        "Date",
        &["begindate", "startdate", "date", "eventdate", "dateofloss", "lossdate", "firstday", "time"],
    )
};
pub const MONTH: Role = role("month", "Month", &["month", "monthaverage", "mon", "monthname"]);
pub const DAY: Role = role("day", "Day", &["day", "dayofmonth"]);
pub const LOSS: Role = Role {
    hints: &["loss", "damage", "cost", "amount", "norm", "paid"],
    ..role(
        "loss",
        "Loss",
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
/// EM-DAT's figure in the prices of its own year.
pub const UNADJUSTED: Role = role("unadjusted", "Unadjusted loss", &["totaldamage", "totaldamages"]);

pub const RATE: Role = role("rate", "Yearly rate", &["rate", "eventrate", "annualrate", "frequency", "freq", "lambda"]);
pub const MEAN: Role = Role {
    hints: LOSS.hints,
    ..role("mean", "Mean loss", &["meanloss", "perspvalue", "mean", "loss", "expectedloss", "eventloss"])
};
pub const SD: Role = role("sd", "Standard deviation", &["sdloss", "sd", "stddev", "stdev", "standarddeviation"]);
pub const SD_INDEPENDENT: Role =
    role("sd_independent", "Independent SD", &["stddevi", "sdevi", "sdi", "sdindep", "sdindependent", "sdlossind"]);
pub const SD_CORRELATED: Role =
    role("sd_correlated", "Correlated SD", &["stddevc", "sdevc", "sdc", "sdcorr", "sdcorrelated", "sdlosscor"]);
pub const EXPOSURE: Role =
    role("exposure", "Exposure", &["expvalue", "exposure", "exp", "maxloss", "exposedvalue", "tiv"]);
pub const EVENT: Role = role("event", "Event", &["eventid", "event", "id"]);

pub const PERIOD: Role =
    role("period", "Simulated year", &["period", "periodid", "year", "yearid", "simyear", "trial", "simulation"]);
pub const SAMPLE: Role = role("sample", "Sample", &["sampleid", "sample", "sidx"]);
pub const WEIGHT: Role = role("weight", "Weight of the year", &["periodweight", "weight", "yearweight"]);

pub const RETURN_PERIOD: Role = Role {
    hints: &["returnperiod"],
    ..role("return_period", "Return period", &["returnperiod", "rp", "returnperiods"])
};
pub const PROBABILITY: Role = role(
    "probability",
    "Yearly chance",
    &["exceedanceprobability", "annualexceedanceprobability", "probability", "annualprobability", "ep"],
);

pub const INDEX: Role =
    Role { hints: &[""], ..role("index", "Index", &["index", "rainfall", "rain", "level", "value"]) };
pub const SPEED: Role = Role { hints: &[""], ..role("speed", "Wind speed", &["speed", "windspeed", "wind", "gust"]) };

pub const AREA: Role = role("area", "Area", &["area", "name", "ring", "dykering", "region"]);
pub const OBSERVED: Role = role("observed_damage", "Observed damage", &["observeddamage", "observed"]);
pub const PRIOR: Role = role("prior_damage", "Prior damage", &["priordamage", "prior", "expecteddamage"]);
pub const HOUSES: Role = role("houses", "Houses", &["houses", "households", "homes"]);
pub const MINIMUM: Role = role("minimum", "Least damage", &["minimum", "min", "minimumdamage"]);
pub const MAXIMUM: Role = role("maximum", "Greatest damage", &["maximum", "max", "maximumdamage"]);

pub const NAME: Role = role("name", "Name", &["name", "location", "site", "county", "bond"]);
pub const VALUE: Role = role("value", "Value", &["value", "tiv", "insuredvalue", "suminsured", "replacementvalue"]);
pub const DEDUCTIBLE: Role = role("deductible", "Deductible", &["deductible", "excess"]);
pub const LIMIT: Role = role("limit", "Limit", &["limit"]);
pub const SPEED_FACTOR: Role = role("speed_factor", "Terrain factor", &["speedfactor", "terrainfactor"]);
pub const HEIGHT: Role = role("height", "Height", &["height"]);

pub const CONTRACTS: Role = role("contracts", "Contracts", &["contracts", "policies"]);
pub const AVERAGE_VALUE: Role = role("average_value", "Average value", &["averagevalue", "averagesuminsured"]);
pub const CLAIMS: Role = role("claims", "Claims", &["claims", "numberofclaims"]);
pub const AVERAGE_PAYMENT: Role = role("average_payment", "Average payment", &["averagepayment", "averageclaim"]);

pub const EXPECTED_LOSS: Role =
    role("expected_loss_percent", "Expected loss, %", &["expectedlosspercent", "expectedloss"]);
pub const RISK_MARGIN: Role =
    role("risk_margin_percent", "Risk margin, %", &["riskmarginpercent", "riskmargin", "spread"]);

/// The roles whose headers mark a row as the header.
pub(super) const TELLING: [&Role; 9] = [&YEAR, &DATE, &LOSS, &RATE, &MEAN, &PERIOD, &RETURN_PERIOD, &INDEX, &NAME];

/// Columns whose values are different views of the same losses, which must never be added.
pub(super) const VIEWS: [&str; 7] =
    ["sampletype", "summaryid", "perspective", "perspcode", "epcalc", "eptype", "analysisid"];

/// What one of Oasis's codes stands for.
pub(super) fn meaning(column: &str, code: &str) -> Option<&'static str> {
    let meanings: &[&str] = match column {
        "sampletype" => &["analytical mean", "sample mean"],
        "epcalc" => &["mean damage", "full uncertainty", "per-sample mean", "sample mean"],
        "eptype" => &["largest event, OEP", "OEP tail average", "year's total, AEP", "AEP tail average"],
        _ => return None,
    };
    meanings.get(code.parse::<usize>().ok()?.checked_sub(1)?).copied()
}
