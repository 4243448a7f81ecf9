//! The figures that were read from a table, as a chart.

use super::{Axis, Chart, Kind, Mark};
use crate::table::{Along, Sketch};

pub fn chart_of(sketch: &Sketch) -> Chart {
    let (years, loss) = (Axis::new("Year", Kind::Year), Axis::new("Loss", Kind::Money));
    let periods = |label: &str| Axis::new(label, Kind::Count).log();
    let (title, x, y, mark) = match sketch.along {
        Along::Years => ("Loss read for each year", years, loss, Mark::Bars),
        Along::Seasons => ("Index read for each season", years, Axis::new(&sketch.heading, Kind::Number), Mark::Bars),
        Along::ReturnPeriods => {
            ("Loss read at each return period", periods("Once in this many years"), loss, Mark::Line)
        }
        Along::Events => {
            ("Mean loss read for each event", periods("Years between events this large"), loss, Mark::Dots)
        }
    };
    Chart::new("read", title, x, y).with(&sketch.heading, mark, 0, sketch.points.iter().copied())
}
