//! The one decision: how many singular values stand above the noise, and how many stand clear of it.

/// The values of pure noise stay within this factor of the median of those after them.
const PLATEAU: f64 = 6.0;

/// The fewest values that can show a plateau.
const LEAST_PLATEAU: usize = 3;

/// A tolerance is a bound, often a generous one. A plateau within this factor below it is the noise that it bounds.
const GENEROUS: f64 = 100.0;

/// A cut's values fall steadily, by 10 to 40 a step, so a gap is a step of more than this.
pub(crate) const LEAST_GAP: f64 = 60.0;

/// What the decision rests on, beside the values.
pub(super) struct Evidence {
    /// The values that the rounding of the coefficients, and their stated error, would give.
    pub rounding: f64,
    pub stated: f64,
    /// The number of coefficients.
    pub len: usize,
    /// The most zeros in a row that the series' own pattern has. As many coefficients to spare show nothing.
    pub zeros: usize,
    /// The highest rank that can be used.
    pub most: usize,
}

#[derive(Clone, Copy)]
pub(crate) struct Ranks {
    /// How many values are above the noise.
    pub seen: usize,
    /// How many are above it by a gap. The others may be noise that is not quite level.
    pub solid: usize,
    /// The same if the gap leads straight down to a plateau. If not, the steps may be as steep as an entire function's,
    /// and these are above the noise by a quarter of the digits too.
    pub clear: usize,
    /// Where the values become level, if they do.
    pub(super) plateau: Option<usize>,
    /// Whether the values reach the noise before the coefficients run out.
    pub(super) has_ended: bool,
    /// The largest value that is noise or, if they do not, the least value.
    pub(super) floor: f64,
}

impl Ranks {
    /// `values` fall.
    pub(super) fn new(values: &[f64], Evidence { rounding, stated, len, zeros, most }: Evidence) -> Self {
        let above = |level: f64| values.partition_point(|&value| value > level);
        let plateau = plateau(values).filter(|&start| values[start] > 0.0);
        let seen = match plateau {
            Some(start) if stated < GENEROUS * values[start] => start.min(above(rounding)),
            _ => above(stated.max(rounding)),
        };
        let has_ended = seen < values.len() && len - 2 * seen > zeros;
        let seen = seen.min(most);
        let floor = values[if has_ended { seen } else { seen.max(1) - 1 }].max(rounding);

        // A cut's steps steepen once the modes' parameters take up more than a quarter of the coefficients.
        let crowding = (8.0 * seen as f64 / len as f64).max(1.0);
        let solid = above(floor * LEAST_GAP * crowding * crowding).min(seen);
        let is_measured = plateau == Some(seen) && floor > PLATEAU * rounding;
        let quarter_of_digits = (values[0] / floor).sqrt().sqrt();
        let clear =
            if is_measured && solid == seen { seen } else { above(floor * quarter_of_digits).min(solid) };
        Self { seen, solid, clear, plateau, has_ended, floor }
    }

    /// Whether the series is a rational function to within its noise.
    pub(crate) fn is_rational(self) -> bool {
        self.clear > 0 && self.clear == self.seen
    }
}

/// Where the last plateau starts, if the values end in one.
fn plateau(values: &[f64]) -> Option<usize> {
    let is_level = |&start: &usize| values[start] <= PLATEAU * values[start.midpoint(values.len() - 1)];
    (0..=values.len().checked_sub(LEAST_PLATEAU)?).rev().take_while(is_level).last()
}
