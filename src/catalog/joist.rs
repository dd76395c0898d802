//! K-series open-web joists.

use std::sync::LazyLock;

use serde::{Deserialize, Deserializer};

use crate::sheet::{Clause, Designation, Text, ToText};

/// Weight and loads in plf.
#[derive(Debug, Deserialize, PartialEq)]
pub struct Joist {
    pub name: String,
    pub weight: f64,
    /// The span of the first listed load, in feet. Each further one is a foot longer.
    pub first_span: f64,
    #[serde(deserialize_with = "loads")]
    pub total: Vec<f64>,
    /// The load that deflects it L/360.
    #[serde(deserialize_with = "loads")]
    pub l360: Vec<f64>,
}

fn loads<'de, D: Deserializer<'de>>(field: D) -> Result<Vec<f64>, D::Error> {
    String::deserialize(field)?.split(' ').map(|load| load.parse().map_err(serde::de::Error::custom)).collect()
}

impl Joist {
    pub const SOURCE: Clause = Clause::new("SJI K-series ASD load table", "");
    /// The depth of its seat on the girder, in inches.
    pub const SEAT: f64 = 2.5;

    /// Every joist, from the lightest; the shallower of two that weigh the same comes first.
    pub fn all() -> &'static [Self] {
        static JOISTS: LazyLock<Vec<Joist>> = LazyLock::new(|| {
            let mut joists: Vec<Joist> = super::rows(include_str!("data/k_joists.csv"));
            joists.sort_by(|a, b| a.weight.total_cmp(&b.weight).then(a.depth().total_cmp(&b.depth())));
            joists
        });
        &JOISTS
    }

    /// In inches.
    pub fn depth(&self) -> f64 {
        self.name.split('K').next().and_then(|depth| depth.parse().ok()).unwrap_or(0.0)
    }

    /// In feet.
    pub fn last_span(&self) -> f64 {
        self.first_span + self.total.len() as f64 - 1.0
    }
}

impl ToText for Joist {
    fn append_to(&self, text: &mut Text) {
        self.name.append_to(text);
    }
}

impl Designation for Joist {
    fn spelling(&self) -> String {
        self.name.clone()
    }
}

#[cfg(test)]
mod tests {
    use super::Joist;

    #[test]
    fn every_joist_makes_sense() {
        assert_eq!(Joist::all().len(), 64);
        for joist in Joist::all() {
            assert_eq!((joist.last_span(), joist.total.len()), (2.0 * joist.depth(), joist.l360.len()), "{}", joist.name);
            assert!(joist.total.iter().zip(&joist.l360).all(|(total, stiff)| 0.0 < *stiff && stiff <= total && *total <= 550.0));
            for loads in [&joist.total, &joist.l360] {
                assert!(loads.windows(2).all(|pair| pair[1] <= pair[0] && pair[1] > 0.75 * pair[0]), "{}", joist.name);
            }
        }
    }
}
