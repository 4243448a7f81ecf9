//! The values of the assumed rates at which the advice changes, each moved alone.

use super::funding::{Funding, Rates};
use super::payer::{ByPayer, Payer};

/// Each direction is tried at these shares of the way to its end, and the first change is then narrowed down.
const STRIDES: [f64; 3] = [0.15, 0.5, 1.0];
const HALVINGS: usize = 11;

/// Whether each instrument has a place.
pub type Places = ByPayer<bool>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rate {
    Discount,
    UnfundedCost,
    ReserveReturn,
    CreditInterest,
    Fee,
    DrawFee,
    Displaces,
    ReallocationCost,
    BorrowingInterest,
    DelayCost,
    Price,
    DonorShare,
}

/// Each rate, the payer that it belongs to, and the span in which it is plausible.
const RATES: [(Rate, Option<Payer>, f64, f64); 12] = [
    (Rate::Discount, None, 0.0, 0.25),
    (Rate::UnfundedCost, Some(Payer::Unfunded), 1.0, 10.0),
    (Rate::ReserveReturn, Some(Payer::Reserve), 0.0, 0.25),
    (Rate::CreditInterest, Some(Payer::Credit), 0.0, 0.25),
    (Rate::Fee, Some(Payer::Credit), 0.0, 0.05),
    (Rate::DrawFee, Some(Payer::Credit), 0.0, 0.05),
    (Rate::Displaces, Some(Payer::Credit), 0.0, 1.0),
    (Rate::ReallocationCost, Some(Payer::Reallocation), 0.0, 5.0),
    (Rate::BorrowingInterest, Some(Payer::Borrowing), 0.0, 0.4),
    (Rate::DelayCost, Some(Payer::Borrowing), 0.0, 3.0),
    (Rate::Price, Some(Payer::Insurance), 0.4, 2.5),
    (Rate::DonorShare, Some(Payer::Insurance), 0.0, 0.95),
];

impl Rate {
    fn of(self, rates: &mut Rates) -> &mut f64 {
        match self {
            Self::Discount => &mut rates.discount,
            Self::UnfundedCost => &mut rates.unfunded_cost,
            Self::ReserveReturn => &mut rates.reserve_return,
            Self::CreditInterest => &mut rates.credit.interest,
            Self::Fee => &mut rates.fee,
            Self::DrawFee => &mut rates.draw_fee,
            Self::Displaces => &mut rates.displaces,
            Self::ReallocationCost => &mut rates.reallocation_cost,
            Self::BorrowingInterest => &mut rates.borrowing.interest,
            Self::DelayCost => &mut rates.delay_cost,
            Self::Price => &mut rates.price,
            Self::DonorShare => &mut rates.donor_share,
        }
    }
}

pub struct Turn {
    pub at: f64,
    /// The advice just past it; `None` where the limits can no longer fund what they must.
    pub places: Option<Places>,
}

pub struct Tried {
    pub rate: Rate,
    pub value: f64,
    pub span: [f64; 2],
    /// The nearest change below the value, and above it.
    pub turns: [Option<Turn>; 2],
}

pub struct Turning {
    pub places: Places,
    pub rates: Vec<Tried>,
}

impl Turning {
    pub(super) fn of(funding: &Funding, mut advise: impl FnMut(&Funding) -> Option<Places>) -> Option<Self> {
        let places = advise(funding)?;
        let is_assumed =
            |payer: Payer| funding.offers(payer) && (payer != Payer::Unfunded || funding.rates.unfunded_cost > 0.0);
        let tried = |&(rate, _, low, high): &(Rate, Option<Payer>, f64, f64)| {
            let value = *rate.of(&mut { funding.rates });
            // A reserve may not earn more than the discount rate.
            let (low, high) = match rate {
                Rate::Discount => (funding.rates.reserve_return.max(low), high),
                Rate::ReserveReturn => (low, funding.rates.discount),
                _ => (low, high),
            };
            let span = [low.min(value), high.max(value)];
            let mut advise_at = |value: f64| {
                let mut moved = *funding;
                *rate.of(&mut moved.rates) = value;
                advise(&moved)
            };
            Tried { rate, value, span, turns: span.map(|end| nearest_turn(value, end, places, &mut advise_at)) }
        };
        let assumed = RATES.iter().filter(|(_, payer, ..)| payer.is_none_or(is_assumed));
        Some(Self { places, rates: assumed.map(tried).collect() })
    }
}

fn nearest_turn(
    value: f64,
    end: f64,
    places: Places,
    mut advise_at: impl FnMut(f64) -> Option<Places>,
) -> Option<Turn> {
    if end == value {
        return None;
    }
    let mut same = value;
    let mut changed_at = |at: f64| {
        let advice = advise_at(at);
        if advice == Some(places) {
            same = at;
        }
        (same, (advice != Some(places)).then_some(Turn { at, places: advice }))
    };
    let (mut last_same, mut turn) = STRIDES.iter().find_map(|share| {
        let (same, turn) = changed_at(value + share * (end - value));
        Some((same, turn?))
    })?;
    for _ in 0..HALVINGS {
        let (same, nearer) = changed_at((last_same + turn.at) / 2.0);
        (last_same, turn) = (same, nearer.unwrap_or(turn));
    }
    Some(Turn { at: (last_same + turn.at) / 2.0, ..turn })
}
