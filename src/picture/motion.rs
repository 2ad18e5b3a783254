//! Animation: each frame is interpolated between two drawings.

use std::collections::HashMap;

use super::canvas::{Drawing, Item, Key, Shape};
use super::geometry::{Area, Point};
use super::line::{Line, Role};

/// Slow at both ends.
fn eased(fraction: f64) -> f64 {
    let t = fraction.clamp(0.0, 1.0);
    t * t * (3.0 - 2.0 * t)
}

fn part_way(from: i32, to: i32, t: f64) -> i32 {
    from + (f64::from(to - from) * t).round() as i32
}

/// The point that lies this share of the way along a path of straight legs.
fn along(path: &[Point], t: f64) -> Option<Point> {
    // A cell is twice as tall as it is wide.
    let length =
        |leg: &[Point]| f64::from((leg[1].x - leg[0].x).abs() + 2 * (leg[1].y - leg[0].y).abs());
    let mut left = t * path.windows(2).map(length).sum::<f64>();
    path.windows(2)
        .filter(|leg| length(leg) > 0.0)
        .find_map(|leg| {
            let share = left / length(leg);
            left -= length(leg);
            (share <= 1.0).then(|| Point {
                x: part_way(leg[0].x, leg[1].x, share),
                y: part_way(leg[0].y, leg[1].y, share),
            })
        })
}

impl Drawing {
    fn places(&self) -> HashMap<Key, Area> {
        self.items
            .iter()
            .filter_map(|item| Some((item.key?, item.area)))
            .collect()
    }

    /// Where each item was in `earlier`, which is where its animation starts.
    fn starts<'a>(&'a self, earlier: &Drawing) -> impl Iterator<Item = Area> + 'a {
        let (own, before) = (self.places(), earlier.places());
        self.items.iter().map(
            move |Item {
                      area, key, source, ..
                  }| match source.and_then(|key| own.get(&key)) {
                Some(source) => area.moved(
                    source.middle().x - area.middle().x,
                    source.middle().y - area.middle().y,
                ),
                None => key
                    .and_then(|key| before.get(&key))
                    .copied()
                    .unwrap_or(*area),
            },
        )
    }

    /// Whether any item has a different position than in `earlier`.
    pub fn moves_from(&self, earlier: &Drawing) -> bool {
        let moves = |(start, item): (Area, &Item)| start != item.area;
        self.size == earlier.size
            && (!self.track.is_empty() || self.starts(earlier).zip(&self.items).any(moves))
    }

    /// This drawing with each item moved part of the way from its position in `earlier`.
    pub fn on_the_way_from(&self, earlier: &Drawing, fraction: f64) -> Drawing {
        let (t, everywhere) = (
            eased(fraction),
            Area::new(0, 0, self.size.width, self.size.height),
        );
        let (mut items, mut flying) = (Vec::with_capacity(self.items.len()), Vec::new());
        for (start, item) in self.starts(earlier).zip(&self.items) {
            let end = item.area;
            let (x, y) = (part_way(start.x, end.x, t), part_way(start.y, end.y, t));
            let (right, bottom) = (
                part_way(start.right(), end.right(), t),
                part_way(start.bottom(), end.bottom(), t),
            );
            let rise = if start.x == end.x {
                0
            } else {
                part_way(0, item.hop, 4.0 * t * (1.0 - t))
            };
            // An item that changes rows may cross others, so it is drawn on top.
            let flies = item.source.is_some() || start.y != end.y || item.hop > 0;
            let (area, clip) = (
                Area::new(x, y - rise, right - x, bottom - y),
                if flies { everywhere } else { item.clip },
            );
            let is_on_top = flies && (item.hop > 0 || !matches!(item.shape, Shape::Edge { .. }));
            if is_on_top { &mut flying } else { &mut items }.push(Item {
                area,
                clip,
                ..item.clone()
            });
        }
        items.extend(flying);
        items.extend(along(&self.track, t).map(|Point { x, y }| Item {
            area: Area::around(x, y, 3, 1),
            shape: Shape::Tile(Role::Active, vec![Line::of(Role::Active, "●")]),
            clip: everywhere,
            key: None,
            source: None,
            hop: 0,
        }));
        Drawing {
            items,
            ..Drawing::new(self.size, self.look)
        }
    }
}
