//! Checks computed roots against true ones.

use compqd::{Options, Root, Status, roots};
use dashu::base::Abs;

pub use crate::complex_numbers::BigComplex;
use crate::exact::{Big, Input, RBig, U, big, to_big};

/// A true root. `cond` is that of the derivative in which the root is simple.
#[derive(Clone)]
pub struct TrueRoot {
    pub z: BigComplex,
    pub cond: f64,
}

fn horner(p: &[Big], z: &BigComplex) -> BigComplex {
    p.iter().rev().fold(BigComplex { re: big(0.0), im: big(0.0) }, |s, a| BigComplex {
        re: &s.re * &z.re - &s.im * &z.im + a,
        im: &s.re * &z.im + &s.im * &z.re,
    })
}

fn derivative(p: &[Big]) -> Vec<Big> {
    p.iter().enumerate().skip(1).map(|(j, a)| a * big(j as f64)).collect()
}

impl TrueRoot {
    pub fn new(a: &[RBig], z: BigComplex, multiplicity: usize) -> Self {
        let p = (1..multiplicity).fold(a.iter().map(to_big).collect(), |p: Vec<Big>, _| derivative(&p));
        let modulus = z.abs();
        if modulus == Big::ZERO {
            return Self { z, cond: 0.0 };
        }
        let size = p.iter().rev().fold(big(0.0), |sum, a| sum * &modulus + a.clone().abs());
        Self { cond: (size / (modulus * horner(&derivative(&p), &z).abs())).to_f64().value(), z }
    }

    /// The roots of a polynomial whose roots are simple, by Newton's method from `near`. That each start
    /// converges, and to a different root, shows that these are all of them.
    pub fn refined(a: &[RBig], near: &[Root]) -> Vec<Self> {
        let p: Vec<Big> = a.iter().map(to_big).collect();
        let slope = derivative(&p);
        let refine = |root: &Root| {
            let mut z = BigComplex::of(root.value);
            for _ in 0..30 {
                let step = &horner(&p, &z) / &horner(&slope, &z);
                z = &z - &step;
                if step.abs() <= z.abs() * big(1e-60) {
                    return Self::new(a, z, 1);
                }
            }
            panic!("{root:?} is not near a simple root");
        };
        let found: Vec<Self> = near.iter().map(refine).collect();
        for (i, root) in found.iter().enumerate() {
            assert!(found[..i].iter().all(|other| (&other.z - &root.z).abs() > root.z.abs() * big(1e-50)));
        }
        found
    }
}

/// The roots, and the status if it is not OK.
pub fn solve(input: &Input) -> (Vec<Root>, Option<Status>) {
    let outcome = roots(input.get(), &Options::default()).unwrap();
    (outcome.value, outcome.shortfall.map(|error| error.status()))
}

/// The order, the symmetry, and that every disc holds a root and every root is in a disc.
pub fn assert_enclosed(found: &[Root], truth: &[TrueRoot]) {
    assert_eq!(found.len(), truth.len());
    assert!(found.is_sorted_by_key(|root| (root.value.re, root.value.im)), "{found:?}");
    let copies = |re, im| found.iter().filter(|root| (root.value.re, root.value.im) == (re, im)).count();
    assert!(
        found
            .iter()
            .all(|root| copies(root.value.re, root.value.im) == copies(root.value.re, -root.value.im))
    );
    let holds = |root: &Root, true_root: &TrueRoot| {
        root.radius.is_infinite() || (&BigComplex::of(root.value) - &true_root.z).abs() <= big(root.radius)
    };
    for (i, (root, true_root)) in found.iter().zip(truth).enumerate() {
        assert!(
            holds(root, true_root) || truth.iter().any(|t| holds(root, t)),
            "disc {i} is empty: {found:?}"
        );
        assert!(
            holds(root, true_root) || found.iter().any(|r| holds(r, true_root)),
            "root {i} is missed: {found:?}"
        );
    }
}

/// As [`assert_enclosed`], and each true root has a computed one of its own within 2u + 8 n u^2 cond. If it is
/// well conditioned, that is real when the true one is, and (unless it is multiple) has a tight radius.
pub fn assert_accurate(found: &[Root], truth: &[TrueRoot]) {
    assert_enclosed(found, truth);
    let mut unused = found.to_vec();
    let mut truth: Vec<_> = truth.iter().collect();
    truth.sort_by(|a, b| a.cond.total_cmp(&b.cond));
    for TrueRoot { z, cond } in &truth {
        let (re, im) = (z.re.to_f64().value(), z.im.to_f64().value());
        let distance = |root: &Root| (root.value.re - re).hypot(root.value.im - im);
        let nearest =
            (0..unused.len()).min_by(|&i, &j| distance(&unused[i]).total_cmp(&distance(&unused[j])));
        let root = unused.swap_remove(nearest.unwrap());
        let allowed = (2.0 * U + 8.0 * found.len() as f64 * U * U * cond).min(f64::MAX);
        assert!(
            (&BigComplex::of(root.value) - z).abs() <= z.abs() * big(allowed),
            "{root:?} for {re} {im} in {found:?}"
        );
        if *cond < 1e12 {
            assert_eq!(root.value.im == 0.0, im == 0.0, "{root:?}");
            let simple = truth.iter().filter(|other| other.z.re == z.re && other.z.im == z.im).count() == 1;
            assert!(!simple || root.radius <= 4.0 * U * re.hypot(im), "{root:?} in {found:?}");
        }
    }
}
