//! Which of the assumed rates would change the advice, and at what value.

use super::{Appraisal, label};
use crate::appraisal::financing::{Payer, Places, Rate, Tried, Turning};
use crate::findings::{Advice, Findings, Kind, Line, Listing, Style, Topic};

/// Its key, its label and how its values are shown.
fn named(rate: Rate) -> (&'static str, &'static str, Kind) {
    match rate {
        Rate::Discount => ("discount_rate", say!("financing-rate-discount"), Kind::Percent),
        Rate::UnfundedCost => ("unfunded_cost", say!("financing-rate-unfunded"), Kind::Number),
        Rate::ReserveReturn => ("reserve.return", say!("financing-rate-return"), Kind::Percent),
        Rate::CreditInterest => ("credit.interest", say!("financing-rate-credit-interest"), Kind::Percent),
        Rate::Fee => ("credit.fee", say!("financing-rate-fee"), Kind::Percent),
        Rate::DrawFee => ("credit.draw_fee", say!("financing-rate-draw-fee"), Kind::Percent),
        Rate::Displaces => ("credit.displaces", say!("financing-rate-displaces"), Kind::Percent),
        Rate::ReallocationCost => ("reallocation.cost", say!("financing-rate-reallocation"), Kind::Number),
        Rate::BorrowingInterest => ("borrowing.interest", say!("financing-rate-borrowing-interest"), Kind::Percent),
        Rate::DelayCost => ("borrowing.delay_cost", say!("financing-rate-delay"), Kind::Percent),
        Rate::Price => ("insurance.price", say!("financing-rate-price"), Kind::Percent),
        Rate::DonorShare => ("insurance.donor_share", say!("financing-rate-donor"), Kind::Percent),
    }
}

fn shown(style: &Style, rate: Rate, value: f64) -> String {
    match named(rate).2 {
        Kind::Number => style.show_to(2, Kind::Number, value),
        kind => style.show(kind, value),
    }
}

/// What happens past a turning point. `is_mix` is false where the advice is a single way to pay.
fn change(before: Places, after: Option<Places>, is_mix: bool) -> String {
    let Some(after) = after else { return say!("financing-turn-unfundable").into() };
    let each = Payer::instruments().filter_map(|payer| {
        let instrument = label(payer);
        match (before[payer], after[payer]) {
            (false, true) if is_mix => Some(say!("financing-turn-joins", instrument)),
            (false, true) => Some(say!("financing-turn-cheapest", instrument)),
            (true, false) if is_mix => Some(say!("financing-turn-leaves", instrument)),
            _ => None,
        }
    });
    each.collect::<Vec<_>>().join(" ")
}

fn in_words(style: &Style, tried: &Tried, places: Places, is_mix: bool) -> String {
    let turns = tried.turns.iter().enumerate().filter_map(|(side, turn)| {
        let turn = turn.as_ref()?;
        let (value, change) = (shown(style, tried.rate, turn.at), change(places, turn.places, is_mix));
        Some(if side == 0 {
            say!("financing-turn-below", value, change)
        } else {
            say!("financing-turn-above", value, change)
        })
    });
    let [low, high] = tried.span.map(|end| shown(style, tried.rate, end));
    turns.reduce(|first, second| format!("{first} {second}")).unwrap_or_else(|| say!("financing-turn-none", low, high))
}

pub(super) fn describe(
    appraisal: &Appraisal,
    turning: &Turning,
    is_mix: bool,
    advice: &mut Advice,
    findings: &mut Findings,
) {
    let style = &appraisal.style;
    // The rates that are nearest to changing the advice, as a share of their span, come first.
    let nearness = |tried: &Tried| {
        let distances = tried.turns.iter().flatten().map(|turn| (turn.at - tried.value).abs());
        (distances.fold(f64::INFINITY, f64::min) / (tried.span[1] - tried.span[0]) * 100.0) as u32
    };
    let mut rates: Vec<&Tried> = turning.rates.iter().collect();
    rates.sort_by_key(|tried| nearness(tried));

    let each = || rates.iter().copied();
    let turn = |side: usize| each().map(move |tried| tried.turns[side].as_ref().map(|turn| turn.at));
    let words = each().map(|tried| in_words(style, tried, turning.places, is_mix));
    let table = Listing::new("turning_points", say!("financing-turning-points"))
        .about(Topic::Financing)
        .noting(if is_mix { say!("financing-turning-note-mix") } else { say!("financing-turning-note") })
        .with("label", say!("financing-rate"), Kind::Text, each().map(|tried| named(tried.rate).1))
        .with("rate", "", Kind::Text, each().map(|tried| named(tried.rate).0))
        .with("shown", say!("financing-assumed"), Kind::Text, each().map(|tried| shown(style, tried.rate, tried.value)))
        .with("value", "", Kind::Number, each().map(|tried| tried.value))
        .with("below", "", Kind::Number, turn(0))
        .with("above", "", Kind::Number, turn(1))
        .with("change", say!("financing-what-changes"), Kind::Text, words);
    findings.tables.push(table);

    let text = match rates.first().filter(|tried| tried.turns.iter().any(Option::is_some)) {
        Some(tried) => say!(
            "financing-nearest-turn",
            rate = named(tried.rate).1,
            value = shown(style, tried.rate, tried.value),
            turns = in_words(style, tried, turning.places, is_mix)
        ),
        None => say!("financing-no-turn").into(),
    };
    advice.views.push(Line::new(say!("financing-view-firm"), text, ""));
}
