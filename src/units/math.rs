//! The functions that IEEE 754 does not fix to the last bit. They come from `libm`, so that every platform gives the same results.

#[cfg_attr(not(feature = "pdf"), allow(unused_imports, reason = "only drawings use `hypot`"))]
pub use libm::{acos, cos, exp, hypot, log as ln, log10, pow as powf, sin};

/// A whole power, by repeated squaring.
#[inline]
pub fn powi(base: f64, exponent: i32) -> f64 {
    let mut square = base;
    let mut remaining = exponent.unsigned_abs();
    let mut power = 1.0;
    while remaining > 0 {
        if remaining % 2 == 1 {
            power *= square;
        }
        square *= square;
        remaining /= 2;
    }
    if exponent < 0 { 1.0 / power } else { power }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn whole_powers_are_exact_where_they_can_be() {
        assert_eq!([0, 1, 2, 5, -2].map(|exponent| powi(-2.0, exponent)), [1.0, -2.0, 4.0, -32.0, 0.25]);
    }
}
