//! Animation: each frame is interpolated between two drawings.

use std::collections::HashMap;

use super::drawing::{Drawing, Item, Key, Shape};
use super::geometry::{Area, Point};
use super::line::{Line, Role};

/// Slow at both ends: the smoothstep curve.
fn eased(fraction: f64) -> f64 {
    let t = fraction.clamp(0.0, 1.0);
    t * t * (3.0 - 2.0 * t)
}

fn part_way(from: i32, to: i32, t: f64) -> i32 {
    from + (f64::from(to - from) * t).round() as i32
}

/// How long a straight leg looks. A cell is twice as tall as it is wide.
fn leg_length(from: Point, to: Point) -> f64 {
    f64::from((to.x - from.x).abs() + 2 * (to.y - from.y).abs())
}

/// The point that lies this share of the way along a path of straight legs.
fn along(path: &[Point], t: f64) -> Option<Point> {
    let total: f64 = path.windows(2).map(|leg| leg_length(leg[0], leg[1])).sum();
    let mut remaining = t * total;
    for leg in path.windows(2) {
        let from = leg[0];
        let to = leg[1];
        let length = leg_length(from, to);
        if length > 0.0 {
            let share = remaining / length;
            if share <= 1.0 {
                let x = part_way(from.x, to.x, share);
                let y = part_way(from.y, to.y, share);
                return Some(Point { x, y });
            }
            remaining -= length;
        }
    }
    None
}

impl Item {
    /// Its area when it is this share of the way from `start`.
    fn area_on_the_way(&self, start: Area, t: f64) -> Area {
        let end = self.area;
        let x = part_way(start.x, end.x, t);
        let y = part_way(start.y, end.y, t);
        let right = part_way(start.right(), end.right(), t);
        let bottom = part_way(start.bottom(), end.bottom(), t);
        let area = Area::new(x, y, right - x, bottom - y);
        if start.x == end.x {
            return area;
        }
        // A parabola, which is 0 at both ends and 1 halfway.
        let arc = 4.0 * t * (1.0 - t);
        area.moved(0, -part_way(0, self.hop, arc))
    }
}

impl Drawing {
    fn places(&self) -> HashMap<Key, Area> {
        let mut places = HashMap::new();
        for item in &self.items {
            if let Some(key) = item.key {
                places.insert(key, item.area);
            }
        }
        places
    }

    /// Where each item's animation starts: on its source in this drawing, or else where it was in
    /// `earlier`.
    fn starts(&self, earlier: &Drawing) -> Vec<Area> {
        let places = self.places();
        let earlier_places = earlier.places();
        let mut starts = Vec::with_capacity(self.items.len());
        for item in &self.items {
            let source = item.source.and_then(|key| places.get(&key));
            let earlier_place = item.key.and_then(|key| earlier_places.get(&key));
            starts.push(match (source, earlier_place) {
                (Some(source), _) => item.area.centred_on(source.middle()),
                (None, Some(&place)) => place,
                (None, None) => item.area,
            });
        }
        starts
    }

    /// Whether any item has a different position than in `earlier`.
    pub fn moves_from(&self, earlier: &Drawing) -> bool {
        if self.size != earlier.size {
            return false;
        }
        let ends = self.items.iter().map(|item| item.area);
        !self.track.is_empty() || ends.ne(self.starts(earlier))
    }

    /// This drawing with each item moved part of the way from its position in `earlier`.
    pub fn on_the_way_from(&self, earlier: &Drawing, fraction: f64) -> Drawing {
        let t = eased(fraction);
        let everywhere = Area::new(0, 0, self.size.width, self.size.height);
        let mut items = Vec::with_capacity(self.items.len());
        let mut on_top = Vec::new();
        for (item, start) in self.items.iter().zip(self.starts(earlier)) {
            let mut moved = item.clone();
            moved.area = item.area_on_the_way(start, t);
            // An item that changes rows may leave its own canvas and cross others, so it is not
            // clipped, and is drawn on top. An edge stays under the nodes, unless its tree hops.
            let hops = item.hop > 0;
            let flies = hops || item.source.is_some() || start.y != item.area.y;
            let is_edge = matches!(item.shape, Shape::Edge { .. });
            if flies {
                moved.clip = everywhere;
            }
            if hops || (flies && !is_edge) {
                on_top.push(moved);
            } else {
                items.push(moved);
            }
        }
        items.extend(on_top);
        if let Some(Point { x, y }) = along(&self.track, t) {
            let marker = Shape::Tile(Role::Active, vec![Line::of(Role::Active, "●")]);
            items.push(Item::new(Area::around(x, y, 3, 1), marker, everywhere));
        }
        Drawing {
            items,
            ..Drawing::new(self.size, self.look)
        }
    }
}
