//! Stacked columns, evenly spaced whatever their x.

use super::Frame;
use super::pen::{Drawn, Pen, Spot, text_width};
use crate::findings::{Mark, Series};
use plotters::prelude::{Color, DrawingBackend, RGBColor};
use plotters::style::text_anchor::HPos;

const HATCH: f64 = 7.0;

/// An outline with slanting lines inside it.
fn hatch<B: DrawingBackend>(pen: &Pen<B>, (left, top): Spot, (right, bottom): Spot, colour: RGBColor) -> Drawn<B> {
    pen.rectangle((left, top), (right, bottom), pen.theme.paper.filled())?;
    // Along each line, x + y is constant.
    let sums = (1..).map(|line| left + top + HATCH * f64::from(line)).take_while(|sum| *sum < right + bottom);
    for sum in sums {
        let ends = [left.max(sum - bottom), right.min(sum - top)].map(|x| (x, sum - x));
        pen.line(&ends, colour, 1.0)?;
    }
    let corners = [(left, top), (right, top), (right, bottom), (left, bottom), (left, top)];
    corners.windows(2).try_for_each(|side| pen.line(side, colour, 1.0))
}

impl Frame<'_> {
    /// The room for each column.
    fn pitch(&self) -> f64 {
        (self.right - self.left) / self.chart.columns().len() as f64
    }

    fn middle(&self, x: f64) -> f64 {
        self.left + self.pitch() * (self.chart.columns().partition_point(|column| *column < x) as f64 + 0.5)
    }

    /// The top left and bottom right corners of one series' part of a column.
    fn block(&self, index: usize, (x, y): (f64, f64)) -> (Spot, Spot) {
        let (middle, half, foot) =
            (self.middle(x), (0.36 * self.pitch()).min(36.0), self.chart.stacked_height(index, x));
        ((middle - half, self.down(foot + y)), (middle + half, self.down(foot)))
    }

    pub(super) fn columns<B: DrawingBackend>(&self, pen: &Pen<B>, index: usize, series: &Series) -> Drawn<B> {
        let colour = pen.theme.colour(series.colour);
        let mut blocks = series.points.iter().filter(|point| point.1 > 0.0).map(|point| self.block(index, *point));
        blocks.try_for_each(|(from, to)| match series.mark {
            Mark::Shortfall => hatch(pen, from, to, colour),
            _ => pen.rectangle(from, to, colour.filled()),
        })
    }

    /// Each column's x below it and, where there is room, its total above.
    pub(super) fn column_labels<B: DrawingBackend>(&self, pen: &Pen<B>) -> Drawn<B> {
        let (chart, columns) = (self.chart, self.chart.columns());
        let total = |x: f64| chart.stacked_height(chart.series.len(), x);
        let names: Vec<String> = columns.iter().map(|x| self.style.show(chart.x.kind, *x)).collect();
        let totals: Vec<String> = columns.iter().map(|x| self.style.show(chart.y.kind, total(*x))).collect();
        let room = |labels: &[String]| labels.iter().map(|label| text_width(label)).fold(1.0, f64::max) / self.pitch();

        for (x, name) in columns.iter().zip(&names).step_by((room(&names).ceil() as usize).max(1)) {
            pen.text(name, (self.middle(*x), self.bottom + 15.0), HPos::Center, pen.theme.quiet)?;
        }
        for (x, label) in columns.iter().zip(&totals).filter(|_| room(&totals) <= 1.0) {
            let (across, down, half) = (self.middle(*x), self.down(total(*x)) - 9.0, text_width(label) / 2.0);
            pen.rectangle((across - half, down - 7.0), (across + half, down + 7.0), pen.theme.paper.filled())?;
            pen.text(label, (across, down), HPos::Center, pen.theme.ink)?;
        }
        Ok(())
    }

    pub(super) fn column_readings(&self) -> Vec<(Spot, String)> {
        let (chart, style) = (self.chart, self.style);
        let each = chart.series.iter().enumerate().flat_map(|(index, series)| {
            series.points.iter().filter(|point| point.1 > 0.0).map(move |&(x, y)| {
                let (from, to) = self.block(index, (x, y));
                let (amount, across) = (style.show(chart.y.kind, y), style.show(chart.x.kind, x));
                (
                    (self.middle(x), (from.1 + to.1) / 2.0),
                    format!("{}: {amount}\n{}: {across}", series.label, chart.x.label),
                )
            })
        });
        each.collect()
    }
}
