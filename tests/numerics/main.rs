//! Accuracy, against exact rational or 1024-bit arithmetic, published tables, and the cases in `data/`, whose
//! values come from exact rational and ball arithmetic (FLINT).

mod exact;
mod functions;

mod coefficients;
mod estimates;
mod evaluation;
mod fractions;
mod pade;
mod pole_groups;
mod poles;
mod progressive;
mod root_cases;
mod root_check;
mod root_properties;
mod table;
