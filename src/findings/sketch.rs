//! The figures that were read from a table, as a chart.

use super::{Axis, Chart, Kind, Mark};
use crate::table::{Along, Sketch};

pub fn chart_of(sketch: &Sketch) -> Chart {
    let (years, loss) = (Axis::new(say!("sketch-year"), Kind::Year), Axis::new(say!("sketch-loss"), Kind::Money));
    let periods = |label: &str| Axis::new(label, Kind::Count).log();
    let (title, x, y, mark) = match sketch.along {
        Along::Years => (say!("sketch-loss-read-each"), years, loss, Mark::Bars),
        Along::Seasons => (say!("sketch-index-read-each"), years, Axis::new(&sketch.heading, Kind::Number), Mark::Bars),
        Along::ReturnPeriods => {
            (say!("sketch-loss-read-each-return"), periods(say!("sketch-once-many-years")), loss, Mark::Line)
        }
        Along::Events => {
            (say!("sketch-mean-loss-read"), periods(say!("sketch-years-between-events")), loss, Mark::Dots)
        }
    };
    Chart::new("read", title, x, y).with(&sketch.heading, mark, 0, sketch.points.iter().copied())
}
