//! Fitting a forest into a view: less detail first, then fewer trees, then folded subtrees.

use std::collections::{HashSet, VecDeque};
use std::ops::Range;

use super::Forest;
use super::layout::{Detail, Layout, lay_out};
use crate::codec::NodeId;
use crate::lesson::picture::Size;

/// What is drawn of a forest.
pub struct Fit {
    pub layout: Layout,
    /// The waiting trees that are in the layout, after all that were taken out.
    pub shown: Range<usize>,
}

impl Forest<'_> {
    pub(super) fn detail(&self, size: Size) -> Detail {
        let (full, compact) = (self.figure.size(Detail::Full), self.figure.size(Detail::Compact));
        // A tree that must be folded anyway keeps its weights, unless the lit path would not fit.
        let must_fold = !size.holds(compact) && (self.tray.is_some() || full.height <= size.height);
        if size.holds(full) || must_fold { Detail::Full } else { Detail::Compact }
    }

    pub fn unfolded(&self, detail: Detail) -> Fit {
        self.with(0..self.roots.len(), detail, 2, &|_, _| true)
    }

    fn with(&self, shown: Range<usize>, detail: Detail, gap: usize, open: &dyn Fn(NodeId, usize) -> bool) -> Fit {
        let roots = [self.taken(), &self.roots[shown.clone()]].concat();
        Fit { layout: lay_out(self, &roots, detail, gap, open), shown }
    }

    pub fn fit(&self, size: Size, detail: Detail) -> Fit {
        let above_active: HashSet<_> =
            self.active.into_iter().flat_map(|node| self.figure.ancestry(node).skip(1)).collect();
        let levels = |row: usize| {
            if detail == Detail::Full {
                3 + usize::from(self.figure.shown_weight(NodeId(0)).is_some())
            } else {
                2 + usize::from(row == 0)
            }
        };
        let has_room = |node, row| row + levels(row) <= size.height || above_active.contains(&node);
        let fits = |fit: &Fit| fit.layout.size.width + self.tray_padding(&fit.layout) <= size.width;
        // Checked first, so that a huge tree is never laid out only to be found too wide.
        let may_fit = |shown: &Range<usize>| {
            self.taken().iter().chain(&self.roots[shown.clone()]).map(|&root| self.figure.leaves(root)).sum::<usize>()
                <= size.width
        };
        let whole =
            |shown: Range<usize>, gap| may_fit(&shown).then(|| self.with(shown, detail, gap, &has_room)).filter(fits);

        let all = self.roots.len();
        if let Some(fit) = [3, 2, 1].into_iter().filter(|_| all <= size.width).find_map(|gap| whole(0..all, gap)) {
            return fit;
        }
        // The front of the queue if that reaches the active tree, and else that tree's neighbours.
        let active = self
            .active
            .and_then(|node| {
                self.figure.ancestry(node).find_map(|node| self.roots.iter().position(|&root| root == node))
            })
            .unwrap_or(0);
        let least = (active + 2).min(all);
        for start in [0, active.saturating_sub(3), active.saturating_sub(1)] {
            if let Some(fit) = largest(least..all.min(start + size.width / 2) + 1, |end| whole(start..end, 2)) {
                return fit;
            }
        }

        let shown = active.saturating_sub(1)..(active + 3).min(all);
        let order = self.opening_order(&shown, size.width);
        let opening = |count: usize| {
            let opened: HashSet<_> = order[..count].iter().collect();
            self.with(shown.clone(), detail, 2, &|node, row| {
                above_active.contains(&node) || opened.contains(&node) && has_room(node, row)
            })
        };
        largest(0..order.len() + 1, |count| Some(opening(count)).filter(fits)).unwrap_or_else(|| opening(0))
    }

    /// Inner nodes in the order they deserve to be open: the active one, then level by level.
    fn opening_order(&self, shown: &Range<usize>, most: usize) -> Vec<NodeId> {
        let mut order = Vec::from_iter(self.active);
        let mut pending: VecDeque<_> = self.taken().iter().chain(&self.roots[shown.clone()]).copied().collect();
        while let Some(node) = pending.pop_front().filter(|_| order.len() < most) {
            if self.figure.tree.symbol(node).is_none() {
                order.push(node);
                pending.extend(self.figure.tree.children(node).map(|(_, child)| child));
            }
        }
        order
    }
}

/// The result of the largest number for which `attempt` succeeds, by bisection.
fn largest<T>(mut range: Range<usize>, attempt: impl Fn(usize) -> Option<T>) -> Option<T> {
    let mut best = attempt(range.next()?)?;
    while !range.is_empty() {
        let middle = range.start.midpoint(range.end);
        match attempt(middle) {
            Some(result) => (best, range.start) = (result, middle + 1),
            None => range.end = middle,
        }
    }
    Some(best)
}
