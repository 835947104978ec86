//! Arrays held as one plane of doubles for each part, so that vectors load without shuffles.

use std::marker::PhantomData;

use super::field::{Field, Number, by_parts};
use super::lanes::Lanes;
use super::pair::Pair;

/// Real or complex numbers. Real ones leave the second plane empty.
pub(crate) struct Planes<'a, F> {
    parts: [&'a mut [f64]; 2],
    field: PhantomData<F>,
}

impl<'a, F: Field> Planes<'a, F> {
    /// Cuts `len` numbers from the front of `space`.
    #[inline(always)]
    pub(crate) fn carve(space: &mut &'a mut [f64], len: usize) -> Self {
        let (both, rest) = std::mem::take(space).split_at_mut(F::PARTS * len);
        *space = rest;
        let (re, im) = both.split_at_mut(len);
        Self { parts: [re, im], field: PhantomData }
    }

    #[inline(always)]
    pub(crate) fn len(&self) -> usize {
        self.parts[0].len()
    }

    /// The first `len` numbers. One known length lets the compiler drop most bounds checks.
    #[inline(always)]
    pub(crate) fn prefix(&mut self, len: usize) -> Planes<'_, F> {
        let [re, im] = &mut self.parts;
        Planes { parts: [&mut re[..len], &mut im[..(F::PARTS - 1) * len]], field: PhantomData }
    }

    /// Gives up the first `len` numbers.
    #[inline(always)]
    pub(crate) fn take(&mut self, len: usize) -> Self {
        let [re, im] = std::mem::take(&mut self.parts);
        let ((re, re_rest), (im, im_rest)) = (re.split_at_mut(len), im.split_at_mut((F::PARTS - 1) * len));
        self.parts = [re_rest, im_rest];
        Self { parts: [re, im], field: PhantomData }
    }

    #[inline(always)]
    pub(crate) fn load<V: Lanes>(&self, lanes: V, at: usize) -> F::Vector<V> {
        by_parts!(F::Vector<V>, |i| lanes.load(self.parts[i], at))
    }

    #[inline(always)]
    pub(crate) fn store<V: Lanes>(&mut self, at: usize, x: F::Vector<V>) {
        for i in 0..F::PARTS {
            x.part(i).store(self.parts[i], at);
        }
    }

    /// As [`Lanes::store_far`].
    #[inline(always)]
    pub(crate) fn store_far<V: Lanes>(&mut self, at: usize, x: F::Vector<V>) {
        for i in 0..F::PARTS {
            x.part(i).store_far(self.parts[i], at);
        }
    }

    #[inline(always)]
    pub(crate) fn get(&self, at: usize) -> F {
        by_parts!(F, |i| self.parts[i][at])
    }

    #[inline(always)]
    pub(crate) fn set(&mut self, at: usize, x: F) {
        self.store(at, x.spread(0.0));
    }
}

/// Pairs of such numbers.
pub(crate) struct Pairs<'a, F = f64> {
    pub hi: Planes<'a, F>,
    pub lo: Planes<'a, F>,
}

impl<'a, F: Field> Pairs<'a, F> {
    /// The doubles that `len` pairs take.
    pub(crate) fn space_for(len: usize) -> usize {
        2 * F::PARTS * len
    }

    #[inline(always)]
    pub(crate) fn carve(space: &mut &'a mut [f64], len: usize) -> Self {
        Self { hi: Planes::carve(space, len), lo: Planes::carve(space, len) }
    }

    #[inline(always)]
    pub(crate) fn prefix(&mut self, len: usize) -> Pairs<'_, F> {
        Pairs { hi: self.hi.prefix(len), lo: self.lo.prefix(len) }
    }

    #[inline(always)]
    pub(crate) fn load<V: Lanes>(&self, lanes: V, at: usize) -> Pair<F::Vector<V>> {
        Pair { hi: self.hi.load(lanes, at), lo: self.lo.load(lanes, at) }
    }

    #[inline(always)]
    pub(crate) fn store<V: Lanes>(&mut self, at: usize, x: Pair<F::Vector<V>>) {
        self.hi.store(at, x.hi);
        self.lo.store(at, x.lo);
    }

    #[inline(always)]
    pub(crate) fn get(&self, at: usize) -> Pair<F> {
        Pair { hi: self.hi.get(at), lo: self.lo.get(at) }
    }

    #[inline(always)]
    pub(crate) fn set(&mut self, at: usize, x: Pair<F>) {
        self.store(at, x.spread(0.0));
    }
}
