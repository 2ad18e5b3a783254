//! The picture of the array: a row for each node, with its weight, its parent and its children.

use super::step::{ArrayStep, row_number};
use crate::codec::NodeId;
use crate::lesson::huffman::encoder_pictures::TILE_PADDING;
use crate::lesson::huffman::growth::TreeGrowth;
use crate::picture::{GridColumn, GridRow, Line, Role, width_of};

const NO_ROW: &str = "0";

/// The array's columns, each as wide as it will ever need to be.
pub fn columns(growth: &TreeGrowth) -> Vec<GridColumn> {
    let nodes = growth.record.tree.len();
    let number_width = width_of(&nodes.to_string());
    let mut weight_width = 1;
    for node in 0..nodes as u32 {
        weight_width = weight_width.max(width_of(&growth.weight(NodeId(node))));
    }
    let mut columns = vec![
        GridColumn::right("row", number_width),
        GridColumn::tiles("", growth.label_width() + TILE_PADDING),
        GridColumn::right("weight", weight_width),
        GridColumn::right("parent", number_width),
    ];
    if growth.radix().is_binary() {
        columns.push(GridColumn::right("left", number_width));
        columns.push(GridColumn::right("right", number_width));
    } else {
        let children = growth.radix().get() as i32;
        let gaps = children - 1;
        columns.push(GridColumn::left("children", children * number_width + gaps));
    }
    columns
}

/// The array as one step leaves it.
pub struct ArrayTable<'a> {
    growth: &'a TreeGrowth,
    step: ArrayStep,
}

impl<'a> ArrayTable<'a> {
    pub fn new(growth: &'a TreeGrowth, step: ArrayStep) -> Self {
        ArrayTable { growth, step }
    }

    /// How many rows are filled in.
    pub fn filled(&self) -> usize {
        match &self.step {
            ArrayStep::Opening => 0,
            ArrayStep::FillLeaves => self.growth.leaves(),
            ArrayStep::FindLightest(merge) => merge.parent.index(),
            ArrayStep::FillParent(merge) => merge.parent.index() + 1,
            ArrayStep::Climb { .. } | ArrayStep::Closing => self.growth.record.tree.len(),
        }
    }

    /// The row to keep in view.
    pub fn focus(&self) -> usize {
        match &self.step {
            ArrayStep::Opening | ArrayStep::FillLeaves => 0,
            ArrayStep::FindLightest(merge) => merge.lightest.first().map_or(0, |node| node.index()),
            ArrayStep::FillParent(merge) => merge.parent.index(),
            ArrayStep::Climb { leaf, .. } => leaf.index(),
            ArrayStep::Closing => self.filled() - 1,
        }
    }

    /// Whether this step fills in the node's row. Its number is then new in its children's rows.
    fn is_new(&self, node: NodeId) -> bool {
        matches!(&self.step, ArrayStep::FillParent(merge) if merge.parent == node)
    }

    /// Whether this step follows the node's link to its parent.
    fn is_climbed(&self, node: NodeId) -> bool {
        matches!(&self.step, ArrayStep::Climb { path, .. } if path.contains(&node))
    }

    fn is_merged_now(&self, node: NodeId) -> bool {
        match &self.step {
            ArrayStep::FindLightest(merge) | ArrayStep::FillParent(merge) => {
                merge.lightest.contains(&node)
            }
            _ => false,
        }
    }

    pub fn row(&self, node: NodeId) -> GridRow {
        let is_new = self.is_new(node);
        let number_role = if is_new { Role::Lit } else { Role::Faint };
        let mut cells = vec![Line::of(number_role, row_number(node))];
        if node.index() < self.filled() {
            cells.push(self.label_cell(node));
            cells.push(self.weight_cell(node));
            cells.push(self.parent_cell(node));
            cells.extend(self.children_cells(node));
        }
        let pointer = if is_new {
            Some(Role::Lit)
        } else if self.is_merged_now(node) || self.is_climbed(node) {
            Some(Role::Marked)
        } else {
            None
        };
        GridRow {
            pointer,
            cells,
            identity: node.0.into(),
            rule: None,
        }
    }

    /// `None` until the parent's row is filled in.
    fn parent(&self, node: NodeId) -> Option<NodeId> {
        let (parent, _) = self.growth.figure.parent(node)?;
        (parent.index() < self.filled()).then_some(parent)
    }

    fn label_cell(&self, node: NodeId) -> Line {
        let figure = &self.growth.figure;
        match figure.tree.symbol(node) {
            Some(symbol) => figure.labels.name(symbol),
            None if figure.is_dummy(node) => Line::of(Role::Neutral, figure.tag(node)),
            None => Line::default(),
        }
    }

    /// Except during a climb, a row that has a parent is faint: the search passes over it.
    fn weight_cell(&self, node: NodeId) -> Line {
        let is_climbing = matches!(self.step, ArrayStep::Climb { .. });
        let role = if self.is_new(node) {
            Role::Lit
        } else if is_climbing || self.parent(node).is_none() {
            Role::Strong
        } else {
            Role::Faint
        };
        Line::of(role, self.growth.weight(node))
    }

    /// A link is written in both the parent's row and the child's. Both are lit when it is made,
    /// and when it is climbed.
    fn link_role(&self, parent: NodeId, child: NodeId) -> Role {
        if self.is_new(parent) || self.is_climbed(child) {
            Role::Lit
        } else {
            Role::Plain
        }
    }

    fn parent_cell(&self, node: NodeId) -> Line {
        match self.parent(node) {
            Some(parent) => Line::of(self.link_role(parent, node), row_number(parent)),
            None => Line::faint(NO_ROW),
        }
    }

    /// A cell for each child in a binary tree. In any other tree they share one cell.
    fn children_cells(&self, node: NodeId) -> Vec<Line> {
        let mut links = Vec::new();
        for &child in self.growth.figure.tree.slots(node) {
            links.push(match child {
                Some(child) => Line::of(self.link_role(node, child), row_number(child)),
                None => Line::faint(NO_ROW),
            });
        }
        if self.growth.radix().is_binary() {
            return links;
        }
        let mut cell = Line::default();
        for (nth, link) in links.into_iter().enumerate() {
            if nth > 0 {
                cell = cell.and(Role::Plain, " ");
            }
            cell = cell.then(link);
        }
        vec![cell]
    }
}
