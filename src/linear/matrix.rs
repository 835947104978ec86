//! A matrix of pairs, and the vector operations on its columns.

use std::marker::PhantomData;
use std::ops::Range;

use crate::arith::dispatch::vectorized;
use crate::arith::field::{Field, by_parts};
use crate::arith::lanes::{Lanes, MAX_WIDTH};
use crate::arith::pair::Pair;
use crate::arith::planes::Pairs;
use crate::arith::triple::ProductSum;
use crate::base::error::Result;
use crate::base::memory::{self, padded};

/// Stored by columns, each as [`Pairs`] padded with zeros to whole vectors. Entries should be of moderate size.
pub(crate) struct Matrix<F> {
    pub rows: usize,
    pub columns: usize,
    data: Vec<f64>,
    field: PhantomData<F>,
}

/// A column to read.
#[derive(Clone, Copy)]
pub(crate) struct Column<'a, F> {
    data: &'a [f64],
    field: PhantomData<F>,
}

impl<F: Field> Matrix<F> {
    pub(crate) fn zeros(rows: usize, columns: usize) -> Result<Self> {
        let data = memory::filled(0.0, columns * Pairs::<F>::space_for(padded(rows)))?;
        Ok(Self { rows, columns, data, field: PhantomData })
    }

    pub(crate) fn from_fn(
        rows: usize,
        columns: usize,
        entry: impl Fn(usize, usize) -> Pair<F>,
    ) -> Result<Self> {
        let mut matrix = Self::zeros(rows, columns)?;
        for j in 0..columns {
            let mut column = matrix.column_mut(j);
            (0..rows).for_each(|i| column.set(i, entry(i, j)));
        }
        Ok(matrix)
    }

    #[inline]
    fn stride(&self) -> usize {
        Pairs::<F>::space_for(padded(self.rows))
    }

    #[inline]
    pub(crate) fn column(&self, j: usize) -> Column<'_, F> {
        Column { data: &self.data[j * self.stride()..][..self.stride()], field: PhantomData }
    }

    #[inline]
    pub(crate) fn column_mut(&mut self, j: usize) -> Pairs<'_, F> {
        let start = j * self.stride();
        Pairs::carve(&mut &mut self.data[start..], padded(self.rows))
    }

    #[inline]
    fn two_columns(&mut self, j: usize, k: usize) -> [&mut [f64]; 2] {
        let stride = self.stride();
        let ranges = [j, k].map(|j| j * stride..(j + 1) * stride);
        self.data.get_disjoint_mut(ranges).expect("two different columns")
    }

    #[inline]
    pub(crate) fn get(&self, i: usize, j: usize) -> Pair<F> {
        let x = self.column(j).load(0.0, i);
        Pair { hi: by_parts!(F, |p| x.hi.part(p)), lo: by_parts!(F, |p| x.lo.part(p)) }
    }

    #[inline]
    pub(crate) fn set(&mut self, i: usize, j: usize, x: Pair<F>) {
        self.column_mut(j).set(i, x);
    }

    pub(crate) fn swap_columns(&mut self, j: usize, k: usize) {
        if j != k {
            let [a, b] = self.two_columns(j, k);
            a.swap_with_slice(b);
        }
    }

    /// Transposes the square block with these rows and columns, in place.
    pub(crate) fn transpose(&mut self, block: Range<usize>) {
        let (stride, plane) = (self.stride(), padded(self.rows));
        // In tiles, so that each cache line is fetched once.
        let tiles = block.clone().step_by(MAX_WIDTH).map(|first| first..block.end.min(first + MAX_WIDTH));
        for data in (0..stride).step_by(plane) {
            let data = &mut self.data[data..];
            for (count, columns) in tiles.clone().enumerate() {
                for rows in tiles.clone().take(count + 1) {
                    for j in columns.clone() {
                        (rows.start..rows.end.min(j)).for_each(|i| data.swap(j * stride + i, i * stride + j));
                    }
                }
            }
        }
    }

    /// Adds the first columns of `a b`.
    pub(crate) fn add_product(&mut self, a: &Self, b: &Self) {
        for k in 0..self.columns {
            (0..a.columns).for_each(|j| self.add_multiple(k, b.get(j, k), a.column(j)));
        }
    }

    /// The same with one rounding, for sums that cancel.
    pub(crate) fn add_product_closely(&mut self, a: &Self, b: &Self) {
        for k in 0..self.columns {
            let mut column = self.column_mut(k);
            vectorized!(|lanes| for i in (0..column.hi.len()).step_by(lanes.width()) {
                let mut sum = ProductSum::new(column.load(lanes, i));
                for j in 0..a.columns {
                    sum.add::<false>(a.column(j).load(lanes, i), b.get(j, k).spread(lanes));
                }
                column.store(i, sum.split().0);
            });
        }
    }

    pub(crate) fn try_clone(&self) -> Result<Self> {
        Ok(Self { data: memory::collect(self.data.iter().copied())?, ..*self })
    }

    /// Adds `factor` times `source`, a column of another matrix, to column j.
    pub(crate) fn add_multiple(&mut self, j: usize, factor: Pair<F>, source: Column<F>) {
        add_multiple(self.column_mut(j), factor, source);
    }

    /// Adds `factor` times column k to column j.
    pub(crate) fn add_own_multiple(&mut self, j: usize, factor: Pair<F>, k: usize) {
        let len = padded(self.rows);
        let [mut target, data] = self.two_columns(j, k);
        add_multiple(Pairs::carve(&mut target, len), factor, Column { data, field: PhantomData });
    }

    pub(crate) fn scale_column(&mut self, j: usize, factor: Pair<F>) {
        let mut column = self.column_mut(j);
        vectorized!(|lanes| for i in (0..column.hi.len()).step_by(lanes.width()) {
            column.store(i, column.load(lanes, i) * factor.spread(lanes));
        });
    }

    /// Replaces columns j and j + 1, x and y, by conj(a) x + conj(b) y and a y - b x. It does so in `rows`, and in
    /// whatever other rows share a vector of the widest kind with those.
    pub(crate) fn rotate(&mut self, j: usize, (a, b): (Pair<F>, Pair<F>), rows: Range<usize>) {
        let len = padded(self.rows);
        let [mut x, mut y] = self.two_columns(j, j + 1).map(|mut column| Pairs::<F>::carve(&mut column, len));
        vectorized!(|lanes| for i in
            (rows.start / MAX_WIDTH * MAX_WIDTH..padded(rows.end)).step_by(lanes.width())
        {
            let (a, b, first, second) =
                (a.spread(lanes), b.spread(lanes), x.load(lanes, i), y.load(lanes, i));
            x.store(i, (a.conjugate() * first).plus_product(b.conjugate(), second));
            y.store(i, (a * second).plus_product(-b, first));
        });
    }
}

fn add_multiple<F: Field>(mut target: Pairs<F>, factor: Pair<F>, source: Column<F>) {
    vectorized!(|lanes| for i in (0..source.len()).step_by(lanes.width()) {
        target.store(i, target.load(lanes, i).plus_product(factor.spread(lanes), source.load(lanes, i)));
    });
}

impl<F: Field> Column<'_, F> {
    #[inline(always)]
    fn len(self) -> usize {
        self.data.len() / Pairs::<F>::space_for(1)
    }

    #[inline(always)]
    fn load<V: Lanes>(self, lanes: V, at: usize) -> Pair<F::Vector<V>> {
        Pair {
            hi: by_parts!(F::Vector<V>, |p| lanes.load(self.data, p * self.len() + at)),
            lo: by_parts!(F::Vector<V>, |p| lanes.load(self.data, (F::PARTS + p) * self.len() + at)),
        }
    }

    /// The sum of conj(self) other. Every vector width forms the same eight partial sums, and so the same bits.
    pub(crate) fn dot(self, other: Self) -> Pair<F> {
        let mut space = [0.0; 4 * MAX_WIDTH];
        let mut sums = Pairs::<F>::carve(&mut &mut space[..], MAX_WIDTH);
        vectorized!(|lanes| for first in (0..MAX_WIDTH).step_by(lanes.width()) {
            let mut sum = Pair::<F>::default().spread(lanes);
            for i in (first..self.len()).step_by(MAX_WIDTH) {
                sum = sum.plus_product(self.load(lanes, i).conjugate(), other.load(lanes, i));
            }
            sums.store(first, sum);
        });
        let two = |i: usize| sums.get(i) + sums.get(i + 4);
        (two(0) + two(2)) + (two(1) + two(3))
    }

    /// The length, to a few digits less than a double has.
    pub(crate) fn rough_norm(self) -> f64 {
        let mut sums = [0.0; MAX_WIDTH];
        for chunk in self.data[..self.data.len() / 2].chunks_exact(MAX_WIDTH) {
            sums.iter_mut().zip(chunk).for_each(|(sum, x)| *sum += x * x);
        }
        sums.iter().sum::<f64>().sqrt()
    }
}
