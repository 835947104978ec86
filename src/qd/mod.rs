//! The qd algorithm: the rhombus rules, and the orders in which they are applied.

pub(crate) mod columns;
pub(crate) mod lanewise;
pub(crate) mod progressive;
pub(crate) mod rhombus;
pub(crate) mod rows;
pub(crate) mod table;
