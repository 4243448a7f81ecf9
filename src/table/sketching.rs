//! Keeping the figures that a model took from a table, for the user to see.

use super::{Along, Role, Sketch, Table};

/// A sketch is thinned to about this many points.
const SKETCHED_POINTS: usize = 400;

impl Table<'_> {
    /// Keeps the figures that were taken from the table, for the user to see.
    pub fn sketch(&self, along: Along, role: &Role, mut points: Vec<(f64, f64)>, average: Option<f64>) {
        let groups = |(name, _): &(String, Vec<String>)| {
            let column = self.header.names.iter().position(|known| known == name)?;
            Some((name.clone(), self.values(column, super::rows::filter::MOST_VALUES).len()))
        };
        let groups: Vec<(String, usize)> = self.preview.borrow().filters.iter().filter_map(groups).collect();
        let ends = points.first().zip(points.last()).map(|(first, last)| (first.0 as i32, last.0 as i32));
        // The rarest points are the ones that tell.
        let (count, stride, mut index) = (points.len(), points.len().div_ceil(SKETCHED_POINTS), 0);
        points.retain(|_| {
            index += 1;
            index % stride == 0 || index + SKETCHED_POINTS / 2 > count
        });

        let mut preview = self.preview.borrow_mut();
        preview.groups = groups.into_iter().filter(|(_, groups)| *groups > 1).collect();
        preview.span = ends.filter(|_| matches!(along, Along::Years | Along::Seasons));
        preview.sketch = Some(Sketch { along, heading: self.heading(role).into(), points, average });
    }
}
