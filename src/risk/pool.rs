//! Several risks, each with its own cover, joined by a one-factor normal copula.

use super::assessment::{Account, Assessment, Context, Group, Model, examples};
use super::doubts::Cautions;
use super::resampling;
use crate::distribution::{Term, correlated_sum};
use crate::findings::{Findings, Style};
use crate::keys::{Range, Result, Section, keys, limits};
use crate::pricing::{Cover, Exposure, Payout};

pub(super) const MODEL: Model = Model {
    keys: Keys::block,
    assess,
    examples: examples!("pool", "sharma-wind-and-flood"),
    group: (Group::OwnData, 6),
    per_unit: false,
};

keys! {
    struct Keys = "pool", model = "pool" {
        correlation: f64 = number(Range::between(0.0, 1.0)).or(0),
        members: Vec<Member<'a>> = list(section(Member::block), limits::POOL_MEMBERS),
    }
    struct Member = "member" {
        name: Option<&'a str> = text(),
        risk: Section<'a> = super::key(),
        cover: Cover<'a> = section(Cover::block),
    }
}

struct Pool {
    correlation: f64,
    /// Each one's name, expected payout and own account.
    members: Vec<(String, f64, Box<dyn Account>)>,
    expected: f64,
}

fn assess_member(member: &Member, context: &Context) -> Result<(Assessment, Payout)> {
    let by_event = member.cover.keys.has("event");
    let assessed = super::assess(&member.risk, &Context { depth: context.depth + 1, by_event, ..*context })?;
    if assessed.per_unit {
        return member.keys.refuse("risk.model", say!("pool-claims-record-gives"));
    }
    let payout = member.cover.on(&assessed.outcomes)?;
    Ok((assessed, payout))
}

fn assess(risk: &Section, context: &Context) -> Result<Assessment> {
    let Keys { correlation, members, .. } = Keys::read(risk)?;
    if context.depth >= limits::POOL_DEPTH {
        let most = limits::POOL_DEPTH;
        return risk.refuse("model", say!("pool-pools-can-nested", most));
    }

    let (mut covered, mut payouts, mut accounts) = (Vec::new(), Vec::new(), Vec::new());
    let (mut term, mut basis_risk, mut limit, mut most) = (None, None, Some(0.0), 0.0);

    let (mut resampled, mut swings) = (Vec::new(), Vec::new());
    for (number, member) in (1_usize..).zip(risk.some("members", &members)?) {
        let name = member.name.map_or_else(|| say!("pool-member", number), Into::into);
        let (assessed, payout) = assess_member(member, context)?;
        if *term.get_or_insert(assessed.term) != assessed.term {
            return member.keys.refuse("risk.years", say!("pool-members-must-covered"));
        }
        basis_risk = basis_risk.max(assessed.basis_risk);
        (limit, most) = (limit.zip(payout.contract.limit).map(|(sum, own)| sum + own), most + payout.most());

        let cautions = Cautions::of(&assessed, &member.cover, &payout);
        swings.extend(cautions.swings(&assessed, &payout).map(|(fault, mean)| (payouts.len(), fault, mean)));
        accounts.push((name.clone(), payout.loss.mean, Box::new((assessed.account, cautions)) as Box<dyn Account>));
        let (contract, resampler) = (payout.contract.clone(), assessed.resampler);
        resampled.push(resampling::Member { contract, payout: payout.loss.clone(), resampler });
        covered.push((assessed.outcomes.exposure, payout.contract));
        payouts.push((name, payout.loss));
    }

    let total =
        correlated_sum(&payouts.iter().map(|(_, payout)| payout.clone().into()).collect::<Vec<Term>>(), correlation);
    let account = Pool { correlation, members: accounts, expected: total.mean };
    let mut pool = Assessment::new(Exposure::Pool { members: covered, correlation }, account);
    pool.outcomes.pooled = Some((limit, most));
    Ok(Assessment {
        outcomes: pool.outcomes.with_gross(total.into()),
        doubts: resampling::doubts(&resampled, &swings, correlation),
        resampler: resampling::of_pool(resampled, correlation),
        members: payouts,
        term: term.unwrap_or(1.0),
        basis_risk,
        ..pool
    })
}

impl Account for Pool {
    fn describe(&self, style: &Style, findings: &mut Findings) {
        for (name, _, account) in &self.members {
            let mut own = Findings::default();
            account.describe(style, &mut own);
            findings.take_warnings_of(name, own.warnings);
            findings.sources.extend(own.sources.iter().map(|source| format!("{name}: {source}")));
        }
        findings.assume(match self.correlation {
            0.0 => say!("pool-members-years-independent").into(),
            tie => say!("pool-members-years-tied", tie),
        });

        let each: Vec<String> = self.members.iter().take(8).map(|(_, mean, _)| style.loss(*mean)).collect();
        let more = if self.members.len() > each.len() { " + …" } else { "" };
        findings.work(
            say!("pool-expected-loss-pool"),
            format!("{}{more} = {}", each.join(" + "), style.loss(self.expected)),
            say!("pool-each-part-what"),
        );
    }
}
