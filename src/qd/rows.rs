//! Row 0 of every table in a batch. `lanewise` does a vector of them at once, and a problem that needs the careful
//! rules, or an explanation, gets a table of its own. Both give the same bits.

use super::lanewise::top_rows;
use super::rhombus::{is_extreme, with_rules};
use super::table::Table;
use super::table::shape::place;
use crate::arith::dispatch::vectorized;
use crate::arith::field::Field;
use crate::arith::lanes::{Lanes, MAX_WIDTH};
use crate::arith::pair::Pair;
use crate::arith::planes::Pairs;
use crate::base::error::{Error, Result, at_least, at_most};
use crate::base::memory::Aligned;
use crate::base::options::{Method, Options};
use crate::base::place::Place;
use crate::series::batch::Problems;
use crate::series::coefficients::Given;

/// The most coefficients that a whole table can have.
const MAX_ROW_LEN: usize = 23_170;

pub(crate) fn check_len(len: usize) -> Result<()> {
    at_most("len", len, MAX_ROW_LEN)?;
    at_least(len, 2)
}

/// One problem's row, in its lane. Entries that are undefined are NaN.
pub(crate) struct Row<'a, 'b, F> {
    entries: &'a Pairs<'b, F>,
    lane: usize,
    width: usize,
}

impl<F: Field> Row<'_, '_, F> {
    #[inline(always)]
    pub(crate) fn get(&self, k: usize) -> Pair<F> {
        self.entries.get((k + 1) * self.width + self.lane)
    }
}

/// Hands each problem's index, row and failure to `put`. Low parts are right only if `with_low_parts`.
pub(crate) fn rows<F: Field>(
    problems: Problems<F>,
    options: &Options,
    with_low_parts: bool,
    mut put: impl FnMut(usize, Row<F>, Option<Error>),
) -> Result<()> {
    let (len, width) = (problems.len, vectorized!(|lanes| lanes.width()));
    let mut space = Aligned::new(2 * Pairs::<F>::space_for(len * width))?;
    let space = &mut space.as_mut_slice();
    let (mut series, mut scratch) = (Pairs::carve(space, len * width), Pairs::carve(space, len * width));
    let is_doubles =
        |problem: usize| problems.get(problem).lo.is_none_or(|lo| lo.iter().all(|x| x.is_zero()));
    for chunk in problems.chunks(width) {
        // The first column of doubles has a rule of its own, so doubles among pairs are set apart.
        let doubles = chunk.clone().all(is_doubles);
        // A table's own rows fill a vector better than a few problems do.
        let is_sound = if 4 * chunk.len() <= width {
            [false; MAX_WIDTH]
        } else {
            vectorized!(|lanes| {
                problems.interleave(lanes, chunk.clone(), &mut series);
                by_lanes(lanes, &mut series, &mut scratch, options.method, doubles)
            })
        };
        for (lane, problem) in chunk.enumerate() {
            let mut failure = None;
            if !is_sound[lane] || !doubles && is_doubles(problem) {
                let keep = |depth: usize, entry| series.set(depth * width + lane, entry);
                failure = by_table(problems.get(problem), options, with_low_parts, keep);
            }
            put(problem, Row { entries: &series, lane, width }, failure);
        }
    }
    Ok(())
}

/// Turns a vector of series into their rows, and returns the lanes in which those are sound.
#[inline(always)]
fn by_lanes<F: Field, V: Lanes>(
    lanes: V,
    series: &mut Pairs<F>,
    scratch: &mut Pairs<F>,
    method: Method,
    doubles: bool,
) -> [bool; MAX_WIDTH] {
    let len = series.hi.len() / V::WIDTH;
    let operands = with_rules!(method, R => top_rows::<F, V, R>(lanes, series, scratch, len, doubles));
    if method == Method::Plain {
        for k in 0..len {
            series.lo.store(k * V::WIDTH, F::ZERO.spread(lanes));
        }
    }
    // Whatever is not finite reaches the last entry.
    let last = F::scatter(series.hi.load(lanes, (len - 1) * V::WIDTH));
    let (least, largest) = (operands.least.to_array(), operands.largest.to_array());
    std::array::from_fn(|lane| {
        last[lane].all_finite() && !is_extreme(least[lane]) && !is_extreme(largest[lane])
    })
}

/// Hands `keep` the entry at each depth, and returns the first failure.
fn by_table<F: Field>(
    c: Given<F>,
    options: &Options,
    with_low_parts: bool,
    mut keep: impl FnMut(usize, Pair<F>),
) -> Option<Error> {
    let table = Table::new(c, &Options { max_columns: 0, ..*options });
    let mut failure = table.as_ref().err().copied();
    for depth in 1..c.len() {
        let Place { kind, m, n } = place(depth, 0);
        let read = |table: &Table<F>| {
            if with_low_parts { table.pair(kind, m, n) } else { table.get(kind, m, n).map(Pair::exact) }
        };
        // Each entry of the row depends on the one before.
        let entry = table.as_ref().ok().filter(|_| failure.is_none()).map(read);
        failure = failure.or(entry.and_then(Result::err));
        keep(depth, entry.and_then(Result::ok).unwrap_or(Pair::nan()));
    }
    failure
}
