//! The keys of `[financing]`, and the checks that need no risk.

use super::funding::{Funding, Loan, Rates};
use super::payer::Payer;
use crate::appraisal::Case;
use crate::keys::{Key, Range, Result, Section, choices, keys, kinds};

const MOST_LAYERS: usize = 20;

choices!(Payer: &const {
    let (mut named, mut at) = ([("", Payer::Unfunded); Payer::ALL.len()], 0);
    while at < named.len() {
        named[at] = (Payer::ALL[at].name(), Payer::ALL[at]);
        at += 1;
    }
    named
});

choices! {
    pub enum PriceLevel { Quote = "quote", Market = "market" }
}

choices! {
    /// What must be funded where neither a return period nor the cost of a gap says.
    pub enum Need { Everything = "everything", Stated = "stated", WithinLimits = "within-limits" }
}

fn rate() -> Key {
    kinds::share().within(Range::between(0.0, 1.0).called("range-financing-rate"))
}

fn for_each_unit() -> Key {
    kinds::number(Range::between(0.0, 100.0).called("range-financing-unit-cost"))
}

fn whole_years(least: f64) -> Key {
    kinds::years(Range::whole(least, 100.0))
}

keys! {
    pub struct FinancingKeys = "financing" {
        discount_rate: f64 = rate(),
        unfunded_cost: Option<f64> = for_each_unit(),
        fund_up_to: Option<f64> = return_period(),
        must_fund: Need = choice::<Need>().or("everything"),
        reserve: Option<Reserve<'a>> = section(Reserve::block),
        credit: Option<Credit<'a>> = section(Credit::block),
        reallocation: Option<Reallocation<'a>> = section(Reallocation::block),
        borrowing: Option<Borrowing<'a>> = section(Borrowing::block),
        insurance: Option<Insurance<'a>> = section(Insurance::block),
        current: Vec<Held<'a>> = list(section(Held::block), MOST_LAYERS),
    }
    pub struct Reserve = "reserve" {
        r#return: f64 = yearly_change().or(0).small(),
        most: Option<f64> = amount(),
    }
    pub struct Credit = "credit" {
        interest: f64 = rate(),
        years: u32 = whole_years(1.0),
        grace: u32 = whole_years(0.0).or(0),
        fee: f64 = rate().or(0).small(),
        draw_fee: f64 = share().or(0).small(),
        displaces: f64 = share().or(0),
        most: Option<f64> = amount(),
    }
    pub struct Reallocation = "reallocation" {
        cost: f64 = for_each_unit(),
        most: Option<f64> = amount(),
    }
    pub struct Borrowing = "borrowing" {
        interest: f64 = rate(),
        years: u32 = whole_years(1.0),
        grace: u32 = whole_years(0.0).or(0),
        delay_cost: f64 = share().between(0.0, 10.0).or(0),
        most: Option<f64> = amount(),
    }
    pub struct Insurance = "insurance" {
        price: PriceLevel = choice::<PriceLevel>().or("quote"),
        donor_share: Option<f64> = share(),
        donor_most: Option<f64> = amount(),
        budget: Option<f64> = amount(),
        most: Option<f64> = amount(),
    }
    pub struct Held = "held" {
        instrument: Payer = choice::<Payer>(),
        size: f64 = amount(),
        premium: Option<f64> = amount(),
    }
}

/// The quote's cost, and the donor's share of it.
#[derive(Clone, Copy)]
pub(super) struct Quoted {
    pub cost: f64,
    pub donor_share: f64,
}

fn loan(keys: &Section, interest: f64, years: u32, grace: u32) -> Result<Loan> {
    if grace >= years {
        return keys.refuse("grace", say!("financing-grace-too-long", grace, years));
    }
    Ok(Loan { interest, years, grace })
}

impl FinancingKeys<'_> {
    /// The donor, the expenses and a budget that are entered elsewhere in `case` hold here too.
    pub(super) fn funding(&self, case: &Case, quote: Option<Quoted>) -> Result<Funding> {
        let mut funding = Funding::none(Rates::at(self.discount_rate));
        let (rates, most) = (&mut funding.rates, &mut funding.most);
        let mut offer = |payer: Payer, limit: Option<f64>| most[payer] = Some(limit.unwrap_or(f64::INFINITY));

        if let Some(reserve) = &self.reserve {
            if reserve.r#return > self.discount_rate {
                return reserve.keys.refuse("return", say!("financing-return-above-discount"));
            }
            rates.reserve_return = reserve.r#return;
            offer(Payer::Reserve, reserve.most);
        }
        if let Some(credit) = &self.credit {
            rates.credit = loan(&credit.keys, credit.interest, credit.years, credit.grace)?;
            (rates.fee, rates.draw_fee, rates.displaces) = (credit.fee, credit.draw_fee, credit.displaces);
            offer(Payer::Credit, credit.most);
        }
        if let Some(reallocation) = &self.reallocation {
            rates.reallocation_cost = reallocation.cost;
            offer(Payer::Reallocation, reallocation.most);
        }
        if let Some(borrowing) = &self.borrowing {
            rates.borrowing = loan(&borrowing.keys, borrowing.interest, borrowing.years, borrowing.grace)?;
            rates.delay_cost = borrowing.delay_cost;
            offer(Payer::Borrowing, borrowing.most);
        }
        if let Some(insurance) = &self.insurance {
            let quoted = quote.filter(|quote| insurance.donor_share.is_none() && quote.donor_share > 0.0);
            rates.donor_share = insurance.donor_share.or(quoted.map(|quote| quote.donor_share)).unwrap_or(0.0);
            rates.donor_most =
                insurance.donor_most.or(quoted.map(|it| it.donor_share * it.cost)).unwrap_or(f64::INFINITY);
            rates.fixed_premium = case.expenses.gross(0.0);
            match insurance.budget {
                Some(budget) => funding.budget = budget,
                None => funding.whole_budget = case.inputs.keys.design.clone()?.budget.unwrap_or(f64::INFINITY),
            }
            offer(Payer::Insurance, insurance.most);
        }

        rates.unfunded_cost = self.unfunded_cost.unwrap_or(0.0);
        offer(Payer::Unfunded, None);
        funding.within_limits = self.must_fund == Need::WithinLimits;
        Ok(funding)
    }

    /// Each layer that is held needs its instrument's terms, and only insurance has a premium.
    pub(super) fn check_held(&self, funding: &Funding) -> Result<()> {
        for held in &self.current {
            if !funding.offers(held.instrument) {
                return held
                    .keys
                    .refuse("instrument", say!("financing-held-without-terms", key = held.instrument.name()));
            }
            if held.premium.is_some() && held.instrument != Payer::Insurance {
                let removed = held.keys.answer(say!("financing-remove-unused"), &["premium"], serde_json::Value::Null);
                return Err(held
                    .keys
                    .error("premium", say!("financing-premium-not-insurance"))
                    .with_answers(vec![removed]));
            }
        }
        Ok(())
    }
}
