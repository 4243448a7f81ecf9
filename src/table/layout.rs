//! The kinds of file that are recognised by their headers.

use super::header::key;
use super::role::{self, Role};
use crate::input::Unit;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    EmDat,
    Noaa,
    OurWorldInData,
    OasisPeriods,
    OasisEvents,
    OasisExceedance,
    EventTable,
    YearEvents,
    ReturnPeriods,
    Claims,
    DatedLosses,
}

impl Layout {
    pub(super) fn of(names: &[String]) -> Option<Self> {
        let keys: Vec<String> = names.iter().map(|name| key(name)).collect();
        let has = |name: &str| keys.iter().any(|key| key == name);
        let plays = |role: &Role| role.names.iter().any(|name| has(name));
        let has_loss =
            keys.iter().any(|key| role::LOSS.hints.iter().any(|hint| key.contains(hint))) || plays(&role::MEAN);
        let dated = plays(&role::YEAR) || plays(&role::DATE);
        let kinds = [
            (plays(&role::UNADJUSTED) && (has("disno") || has("disastertype") && has("startyear")), Self::EmDat),
            (has("begindate") && has("disaster") && keys.iter().any(|key| key.contains("cpiadjusted")), Self::Noaa),
            (
                has("entity") && has("year") && has_loss && (has("code") || has("totaleconomicdamages")),
                Self::OurWorldInData,
            ),
            (has("summaryid") && has("period"), Self::OasisPeriods),
            (has("summaryid") && has("eventrate"), Self::OasisEvents),
            (has("epcalc") && has("eptype"), Self::OasisExceedance),
            (plays(&role::RATE) && has_loss, Self::EventTable),
            (plays(&role::CONTRACTS) && plays(&role::CLAIMS), Self::Claims),
            (
                plays(&role::PERIOD) && (has("eventid") || !has("year")) && has_loss && !plays(&role::DATE),
                Self::YearEvents,
            ),
            (
                (plays(&role::RETURN_PERIOD) || plays(&role::PROBABILITY)) && has_loss && !plays(&role::PRIOR),
                Self::ReturnPeriods,
            ),
            (dated && has_loss, Self::DatedLosses),
        ];
        kinds.into_iter().find_map(|(matches, kind)| matches.then_some(kind))
    }

    /// What it is called, and the model that prices it.
    pub(super) fn described(self) -> (&'static str, &'static str) {
        match self {
            Self::EmDat => ("EM-DAT’s public table", "loss-history"),
            Self::Noaa => ("NOAA’s list of billion-dollar disasters", "loss-history"),
            Self::OurWorldInData => ("a series from Our World in Data", "loss-history"),
            Self::OasisPeriods => ("an Oasis period loss table", "year-table"),
            Self::OasisEvents => ("an Oasis event loss table", "event-table"),
            Self::OasisExceedance => ("an Oasis exceedance table", "return-periods"),
            Self::EventTable => ("an event loss table", "event-table"),
            Self::YearEvents => ("a year-event-loss table", "year-table"),
            Self::ReturnPeriods => ("a return-period table", "return-periods"),
            Self::Claims => ("a claims record", "claims-history"),
            Self::DatedLosses => ("a list of dated losses", "loss-history"),
        }
    }

    /// The unit that the publisher always uses, for when a copy has lost the line that says so.
    pub(super) fn unit(self) -> Option<Unit> {
        match self {
            Self::OurWorldInData => Some(Unit::One),
            Self::EmDat => Some(Unit::Thousand),
            Self::Noaa => Some(Unit::Million),
            _ => None,
        }
    }

    pub(super) fn currency(self) -> Option<&'static str> {
        matches!(self, Self::EmDat | Self::Noaa | Self::OurWorldInData).then_some("USD")
    }
}
