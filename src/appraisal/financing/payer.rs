//! The ways to pay, and one value for each. Every match and literal here is exhaustive, so a new way does not compile
//! until it has been given its place.

use std::ops::{Index, IndexMut};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Payer {
    Reserve,
    Credit,
    Reallocation,
    Borrowing,
    Insurance,
    Unfunded,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ByPayer<T> {
    reserve: T,
    credit: T,
    reallocation: T,
    borrowing: T,
    insurance: T,
    unfunded: T,
}

impl Payer {
    /// Where two cost the same, the earlier is chosen.
    pub const ALL: [Self; 6] = ByPayer {
        reserve: Self::Reserve,
        credit: Self::Credit,
        reallocation: Self::Reallocation,
        borrowing: Self::Borrowing,
        insurance: Self::Insurance,
        unfunded: Self::Unfunded,
    }
    .in_order();

    pub const fn name(self) -> &'static str {
        match self {
            Self::Reserve => "reserve",
            Self::Credit => "credit",
            Self::Reallocation => "reallocation",
            Self::Borrowing => "borrowing",
            Self::Insurance => "insurance",
            Self::Unfunded => "unfunded",
        }
    }

    /// All that fund something.
    pub fn instruments() -> impl Iterator<Item = Self> + Clone {
        Self::ALL.into_iter().filter(|payer| *payer != Self::Unfunded)
    }

    /// Those with which the government bears the loss itself.
    pub fn own() -> impl Iterator<Item = Self> {
        Self::ALL.into_iter().filter(|payer| match payer {
            Self::Reserve | Self::Credit | Self::Reallocation | Self::Borrowing => true,
            Self::Insurance | Self::Unfunded => false,
        })
    }
}

impl<T: Copy> ByPayer<T> {
    /// `of` is called for each payer in order.
    pub fn of(mut of: impl FnMut(Payer) -> T) -> Self {
        Self {
            reserve: of(Payer::Reserve),
            credit: of(Payer::Credit),
            reallocation: of(Payer::Reallocation),
            borrowing: of(Payer::Borrowing),
            insurance: of(Payer::Insurance),
            unfunded: of(Payer::Unfunded),
        }
    }

    pub const fn in_order(self) -> [T; 6] {
        let Self { reserve, credit, reallocation, borrowing, insurance, unfunded } = self;
        [reserve, credit, reallocation, borrowing, insurance, unfunded]
    }
}

impl<T> Index<Payer> for ByPayer<T> {
    type Output = T;

    fn index(&self, payer: Payer) -> &T {
        match payer {
            Payer::Reserve => &self.reserve,
            Payer::Credit => &self.credit,
            Payer::Reallocation => &self.reallocation,
            Payer::Borrowing => &self.borrowing,
            Payer::Insurance => &self.insurance,
            Payer::Unfunded => &self.unfunded,
        }
    }
}

impl<T> IndexMut<Payer> for ByPayer<T> {
    fn index_mut(&mut self, payer: Payer) -> &mut T {
        match payer {
            Payer::Reserve => &mut self.reserve,
            Payer::Credit => &mut self.credit,
            Payer::Reallocation => &mut self.reallocation,
            Payer::Borrowing => &mut self.borrowing,
            Payer::Insurance => &mut self.insurance,
            Payer::Unfunded => &mut self.unfunded,
        }
    }
}
