//! Unit costs and embodied carbon, and what they make of a take-off.

use crate::codes::interpolate;
use crate::input::*;
use crate::sheet::{Clause, Given, Key, Placement, Sheet, Table, Term, ToText, row, sum, text};
use crate::systems::{Item, Pricing, Takeoff};
use crate::units::*;

struct Listing {
    item: Item,
    about: &'static str,
    /// A rough placeholder, in place. No open, citable set of unit costs exists.
    cost: Amount,
    /// Stages A1 to A3.
    carbon: Amount,
    source: &'static str,
}

const fn listing(item: Item, about: &'static str, cost: (f64, Unit), carbon: (f64, Unit), source: &'static str) -> Listing {
    Listing { item, about, cost: Amount::new(cost.0, cost.1), carbon: Amount::new(carbon.0, carbon.1), source }
}

const AISC: &str = "AISC industry declaration (2021)";
const PCI: &str = "PCI industry declaration";
const LISTINGS: [Listing; 11] = [
    listing(Item::Steel, "W shapes and angles, by weight.", (4500.0, USD_PER_TON), (1220.0, CO2_PER_TONNE), AISC),
    listing(Item::Joists, "Open-web joists, by weight.", (4000.0, USD_PER_TON), (1430.0, CO2_PER_TONNE), "SJI industry declaration (2022)"),
    listing(Item::Deck, "Steel deck, by weight.", (2.0, USD_PER_LB), (2320.0, CO2_PER_TONNE), "SDI industry declaration (2022)"),
    listing(Item::Studs, "One shear stud. Its carbon is by default that of 0.6 lb of steel.", (4.0, USD), (0.0, CO2), AISC),
    listing(
        Item::Concrete,
        "Cast-in-place concrete, by volume.",
        (260.0, USD_PER_YD3),
        (0.0, CO2_PER_M3),
        "GSA limits, better than average",
    ),
    listing(
        Item::Rebar,
        "Reinforcing bars and welded wire reinforcement, by weight.",
        (1.35, USD_PER_LB),
        (854.0, CO2_PER_TONNE),
        "CRSI industry declaration (2022)",
    ),
    listing(Item::Strand, "Post-tensioning strand, by weight.", (3.25, USD_PER_LB), (2000.0, CO2_PER_TONNE), ""),
    listing(Item::Formwork, "Formwork, by contact area.", (11.0, USD_PER_FT2), (0.0, CO2_PER_FT2), ""),
    listing(
        Item::Plank,
        "Plank with its strand. The cost is for an 8 in plank, and goes by weight.",
        (15.0, USD_PER_FT2),
        (300.0, CO2_PER_TONNE),
        PCI,
    ),
    listing(Item::Precast, "Precast beams and filigree panels, with their strand.", (1400.0, USD_PER_YD3), (300.0, CO2_PER_TONNE), PCI),
    listing(Item::Fireproofing, "Spray-applied fireproofing, by area.", (2.25, USD_PER_FT2), (0.0, CO2_PER_FT2), ""),
];

/// kgCO2e/m³ against the strength in ksi.
const CONCRETE_CARBON: [(f64, f64); 4] = [(3.0, 318.0), (4.0, 352.0), (5.0, 382.0), (6.0, 407.0)];

/// The rates that were given, in the order of the listings.
type GivenRates = Vec<Option<Given>>;

block! {
    #[derive(Clone, Debug, Default)]
    pub struct Rates {
        /// Unit costs, in place. The defaults are rough placeholders.
        cost: GivenRates = rates(|listing| listing.cost).or_empty(),
        /// Embodied carbon, stages A1 to A3.
        carbon: GivenRates = rates(|listing| listing.carbon).or_empty(),
    }
}

fn rates(default: fn(&Listing) -> Amount) -> Rule<GivenRates> {
    let rule = |listing: &Listing| measure(default(listing).unit, 0.0, 100.0 * default(listing).number.max(100.0)).optional();
    let rules: Vec<_> = LISTINGS.iter().map(|listing| (listing.item.name(), listing.about, rule(listing))).collect();
    let fields = rules.iter().flat_map(|(name, about, rule)| Field::of(name, about, rule)).collect();
    read_block(fields, move |entries, reader| {
        rules.iter().map(|(name, _, rule)| entries.take(name, rule, reader)).collect::<Vec<_>>().into_iter().collect()
    })
}

/// What a square foot of one system costs, in money and in carbon.
#[derive(Clone, Copy)]
pub struct Price<'s> {
    pub cost: Term<'s>,
    pub carbon: Term<'s>,
    /// The cost rests on at least one placeholder rate.
    pub is_placeholder: bool,
}

/// One item's unit cost or carbon factor, and what that makes of its quantity.
struct Rated<'s> {
    rate: Term<'s>,
    product: Term<'s>,
}

pub static DEFAULT_RATES: Rates = Rates { cost: Vec::new(), carbon: Vec::new() };

impl Rates {
    /// These rates, with those of `book` where they have none.
    pub fn over(&self, book: &Self) -> Self {
        let merge = |own: &GivenRates, book: &GivenRates| {
            (0..LISTINGS.len()).map(|index| [own, book].into_iter().find_map(|rates| rates.get(index)?.clone())).collect()
        };
        Self { cost: merge(&self.cost, &book.cost), carbon: merge(&self.carbon, &book.carbon) }
    }

    /// Records `ID.cost` and `ID.carbon`. An `assembly` price replaces the priced take-off.
    pub fn price<'s>(&self, sheet: Sheet<'s>, takeoff: &Takeoff<'s>, assembly: Option<&Given>) -> Price<'s> {
        let quantities = listed_quantities(takeoff);
        let mut costs = Vec::new();
        let mut is_placeholder = false;
        sheet.section("Cost and embodied carbon");
        let cost = match assembly {
            Some(price) => sheet.input("cost as C", "Assembly price", USD_PER_FT2, price),
            None => {
                costs = self.costs(sheet, &quantities);
                is_placeholder = quantities.iter().any(|&(index, _)| given(&self.cost, index).is_none());
                let title = if is_placeholder { "Floor cost, on placeholder rates" } else { "Floor cost" };
                sheet.step("cost as C", title, USD_PER_FT2, sum(costs.iter().map(|cost| cost.product)))
            }
        };
        sheet.heading("Embodied carbon");
        let carbons = self.carbons(sheet, takeoff, &quantities);
        let carbon = sheet.step("carbon as G", "Floor embodied carbon", CO2_PER_FT2, sum(carbons.iter().map(|carbon| carbon.product)));
        sheet.unconfirmed(
            "The default carbon factors are from secondary sources. Those for joists, strand, planks and precast concrete were not checked against published declarations.",
        );
        let price = Price { cost, carbon, is_placeholder };
        sheet.table(Placement::Chapter, || table(&quantities, &costs, &carbons, price));
        price
    }

    fn carbons<'s>(&self, sheet: Sheet<'s>, takeoff: &Takeoff<'s>, quantities: &[(usize, Term<'s>)]) -> Vec<Rated<'s>> {
        let rates: Vec<_> = quantities.iter().map(|&(index, _)| self.carbon_rate(sheet, takeoff, index)).collect();
        let rated = |(&(index, quantity), rate): (&(usize, Term<'s>), Term<'s>)| Rated {
            rate,
            product: carbon_of(sheet, takeoff, &LISTINGS[index], quantity, rate),
        };
        quantities.iter().zip(rates).map(rated).collect()
    }

    fn costs<'s>(&self, sheet: Sheet<'s>, quantities: &[(usize, Term<'s>)]) -> Vec<Rated<'s>> {
        let rates: Vec<_> = quantities.iter().map(|&(index, _)| self.cost_rate(sheet, index)).collect();
        let rated = |(&(index, quantity), rate): (&(usize, Term<'s>), Term<'s>)| Rated {
            rate,
            product: cost_of(sheet, &LISTINGS[index], quantity, rate),
        };
        quantities.iter().zip(rates).map(rated).collect()
    }

    fn cost_rate<'s>(&self, sheet: Sheet<'s>, index: usize) -> Term<'s> {
        let Listing { item, cost, .. } = &LISTINGS[index];
        let sheet = sheet.scope("rate.cost", "");
        let name = item.name();
        let title = item.title();
        match given(&self.cost, index) {
            Some(rate) => sheet.input(format_args!("{name} as c_{name}"), format_args!("{title}: unit cost"), cost.unit, rate),
            None => {
                let rate =
                    sheet.assumed(format_args!("{name} as c_{name}"), format_args!("{title}: placeholder unit cost"), cost.unit, *cost);
                sheet.keyed(&Key::new("rates.cost").child(name), rate)
            }
        }
    }

    fn carbon_rate<'s>(&self, sheet: Sheet<'s>, takeoff: &Takeoff<'s>, index: usize) -> Term<'s> {
        let Listing { item, carbon, source, .. } = &LISTINGS[index];
        let sheet = sheet.scope("rate.carbon", "");
        let name = item.name();
        let title = item.title();
        let name = format_args!("{name} as g_{name}");
        let title = format_args!("{title}: carbon factor");
        let cited = sheet.cite(Clause::new(source, ""));
        match (given(&self.carbon, index), item, takeoff.concrete_strength) {
            (Some(rate), ..) => sheet.input(name, title, carbon.unit, rate),
            (None, Item::Studs, _) => {
                let steel = given(&self.carbon, 0).map_or(LISTINGS[0].carbon, |rate| rate.to(CO2_PER_TONNE) * CO2_PER_TONNE);
                let weight = sheet.assumed("stud_weight as W_stud", "Stud weight", LB, 0.6 * LB);
                sheet.step(name, "Shear studs: carbon, as steel", CO2, weight * steel)
            }
            (None, Item::Concrete, Some(strength)) => {
                cited.step(name, title, carbon.unit, interpolate(strength, KSI, &CONCRETE_CARBON) * (1.0 * carbon.unit))
            }
            (None, ..) if carbon.number == 0.0 => sheet.assumed(name, format_args!("{title}, excluded"), carbon.unit, *carbon),
            (None, ..) if source.is_empty() => sheet.assumed(name, title, carbon.unit, *carbon),
            (None, ..) => cited.listed(name, title, carbon.unit, *carbon),
        }
    }
}

impl Pricing for Rates {
    fn cost<'s>(&self, sheet: Sheet<'s>, takeoff: &Takeoff<'s>) -> Term<'s> {
        sum(self.costs(sheet, &listed_quantities(takeoff)).into_iter().map(|cost| cost.product))
    }
}

/// An assembly price has no `costs` by item, so its table has no columns for them.
fn table<'s>(quantities: &[(usize, Term<'s>)], costs: &[Rated<'s>], carbons: &[Rated<'s>], price: Price<'s>) -> Table {
    let item = |(place, &(index, quantity)): (usize, &(usize, Term<'s>))| {
        let quantity = text!(quantity, (quantity.amount().unit == NUMBER).then_some("\u{a0}ft²/ft²"));
        let cost = costs.get(place);
        let carbon = &carbons[place];
        row![
            LISTINGS[index].item.title(),
            quantity,
            cost.map(|cost| cost.rate.amount()),
            cost.map(|cost| cost.product),
            carbon.rate.amount(),
            carbon.product
        ]
    };
    let is_itemized = !costs.is_empty();
    let total = row!["Total", "", "", is_itemized.then_some(price.cost), "", price.carbon];
    let has_planks = quantities.iter().any(|&(index, _)| LISTINGS[index].item == Item::Plank);
    let caption = if is_itemized {
        text!(
            "Quantities, cost and embodied carbon per square foot",
            price.is_placeholder.then_some(". Placeholder unit costs are used"),
            has_planks.then_some(". The unit cost of plank is for an 8 in section, and is scaled by weight")
        )
        .to_text()
    } else {
        text!("Quantities and embodied carbon per square foot. The cost is an assembly price of ", price.cost).to_text()
    };
    let columns = ["Item", "Quantity", "Unit cost", "Cost", "Carbon factor", "Carbon"];
    Table::new(caption, &columns, quantities.iter().enumerate().map(item).chain([total])).emphasize(Some(quantities.len()))
}

/// Each quantity, after the place of its listing.
fn listed_quantities<'s>(takeoff: &Takeoff<'s>) -> Vec<(usize, Term<'s>)> {
    let listed = |&(item, quantity): &(Item, Term<'s>)| Some((LISTINGS.iter().position(|listing| listing.item == item)?, quantity));
    takeoff.quantities.iter().filter_map(listed).collect()
}

fn given(rates: &GivenRates, index: usize) -> Option<&Given> {
    rates.get(index)?.as_ref()
}

fn cost_of<'s>(sheet: Sheet<'s>, listing: &Listing, quantity: Term<'s>, rate: Term<'s>) -> Term<'s> {
    let name = listing.item.name();
    let title = listing.item.title();
    // The rate for planks is that of the 8 in section: 215 in² on 4 ft, at 150 pcf.
    let quantity = if listing.item == Item::Plank { quantity / (55.99 * PSF) } else { quantity };
    sheet.scope("cost", "").step(format_args!("{name} as C_{name}"), title, USD_PER_FT2, quantity * rate)
}

fn carbon_of<'s>(sheet: Sheet<'s>, takeoff: &Takeoff<'s>, listing: &Listing, quantity: Term<'s>, rate: Term<'s>) -> Term<'s> {
    let name = listing.item.name();
    let title = listing.item.title();
    let quantity = takeoff.precast_density.filter(|_| listing.item == Item::Precast).map_or(quantity, |density| quantity * density);
    sheet.scope("carbon", "").step(format_args!("{name} as G_{name}"), title, CO2_PER_FT2, quantity * rate)
}
