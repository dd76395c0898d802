//! The schedules of dead-load build-ups and of live loads by space.

use crate::codes::Asce7;
use crate::codes::asce7::Occupancy;
use crate::input::*;
use crate::sheet::{Given, Input, Part, Placement, Refusal, Sheet, Table, Term, ToText, Verdict, row, sum, text};
use crate::units::*;

block! {
    #[derive(Clone, Debug)]
    pub struct Schedules {
        /// Named dead load assemblies, each a block of items that are summed. A name then stands for its pressure.
        dead: Named<Named<Given>> = named(named(dead_pressure(), 100), 100).ensure(ensure_ids).or_empty(),
        /// Spaces, each printed beside the code's minimum.
        live: Named<Space> = named(Space::rule(), 100).ensure(ensure_ids).or_empty(),
    }

    #[derive(Clone, Debug)]
    pub struct Space {
        /// The space's name in the report.
        name: Option<String> = short_text().optional(),
        /// Its use, which sets the minimum live load. This or `live` is required.
        occupancy: Option<&'static Occupancy> = occupancy().optional(),
        /// The design live load; by default the code's minimum.
        live: Input<Option<Given>> = live_load().optional().keyed(),
        /// Live load from partitions.
        partitions: Option<Given> = partitions().optional(),
        /// A remark for the table.
        note: Option<String> = text().optional(),
    }
}

/// The pressure of each named build-up.
pub struct BuildUps<'s>(Vec<(String, Term<'s>)>);

impl<'s> BuildUps<'s> {
    /// Records a dead load in any of its forms as the step `name`, whose symbol is `symbol`.
    pub fn dead_load(&self, sheet: Sheet<'s>, name: &str, symbol: &str, title: impl ToText, load: &DeadLoad) -> Result<Term<'s>, Refusal> {
        let step = format_args!("{name} as {symbol}");
        match load {
            DeadLoad::Value(given) => Ok(sheet.input(step, title, if given.value.fits(PSF.dimension()) { PSF } else { PLF }, given)),
            DeadLoad::Items(items) => Ok(sheet.step(step, title, PSF, sum(record_items(sheet.scope(name, ""), items)))),
            DeadLoad::BuildUp(wanted) => match self.0.iter().find(|(name, _)| name.eq_ignore_ascii_case(&wanted.value)) {
                Some((_, pressure)) => Ok(sheet.step(step, text!(title, ": ", wanted.value), PSF, *pressure)),
                None => {
                    let near = suggestion(&wanted.value, self.0.iter().map(|(name, _)| name.as_str()));
                    let remedy = format!("give a pressure such as 15 psf, or a build-up's name: {near}");
                    Err(wanted.key.refuse(format!("`{}` is not a build-up in `loads.dead`", wanted.value), remedy))
                }
            },
        }
    }
}

fn record_items<'s>(sheet: Sheet<'s>, items: &Named<Given>) -> Vec<Term<'s>> {
    items.iter().zip(1..).map(|((title, load), number)| sheet.input(format_args!("item{number} as q_{number}"), title, PSF, load)).collect()
}

impl Schedules {
    pub fn record<'s>(&self, sheet: Sheet<'s>, code: Asce7) -> Result<BuildUps<'s>, Refusal> {
        let sheet = sheet.part(Part::Loads);
        let build_ups = self.record_dead(sheet.scope("dead", ""));
        self.record_live(sheet.scope("live", ""), code)?;
        Ok(build_ups)
    }

    fn record_dead<'s>(&self, sheet: Sheet<'s>) -> BuildUps<'s> {
        if self.dead.is_empty() {
            return BuildUps(vec![]);
        }
        // The chapter's table shows all of this.
        let sheet = sheet.minor();
        sheet.section("Dead load summary");
        let mut rows = Vec::new();
        let record = |(name, items): &(String, Named<Given>)| {
            let title = title_of(name);
            sheet.heading(&title);
            let loads = record_items(sheet.scope(name, ""), items);
            let total = sheet.step(format_args!("{name} as q_D"), format_args!("{title}, total"), PSF, sum(loads.iter().copied()));
            for (index, ((item, _), load)) in items.iter().zip(loads).enumerate() {
                let is_first = index == 0;
                let is_last = index + 1 == items.len();
                rows.push(row![is_first.then_some(title.as_str()), item.as_str(), load.amount(), is_last.then(|| total.amount())]);
            }
            (name.clone(), total)
        };
        let build_ups = BuildUps(self.dead.iter().map(record).collect());
        sheet.table(Placement::Chapter, || Table::new("Dead load summary", &["Assembly", "Item", "Load", "Total"], rows));
        build_ups
    }

    fn record_live(&self, sheet: Sheet<'_>, code: Asce7) -> Result<(), Refusal> {
        if self.live.is_empty() {
            return Ok(());
        }
        // The chapter's table shows all of this.
        let lines = sheet.minor();
        lines.section("Live loads by space");
        let mut rows = Vec::new();
        for (id, space) in &self.live {
            let name = space.name.clone().unwrap_or_else(|| title_of(id));
            let place = lines.scope(id, &name);
            place.heading(&name);
            let live = DesignLive::record(place, code, LiveIds::OF_SPACE, &space.live, space.occupancy)?;
            let partitions = space.partitions.as_ref().map(|load| place.input("partitions as q_p", "Partitions", PSF, load));
            let total = place.step("total as q_L", "Live load with partitions", PSF, sum([live.design].into_iter().chain(partitions)));
            warn_of_office_partitions(place, code, space.occupancy, live.design, partitions);
            let verdict = live.check(place, code, "adequate");
            let minimum = live.minimum.map(Term::amount);
            let partitions = partitions.map(Term::amount);
            rows.push(row![name, minimum, live.design.amount(), partitions, total.amount(), verdict, space.note.as_deref()]);
        }
        let caption = format!("Live loads, compared with the minimums of {}", code.live_load_table());
        sheet.table(Placement::Chapter, || {
            Table::new(caption, &["Space", "Code minimum", "Design", "Partitions", "Total", "Check", "Note"], rows)
        });
        Ok(())
    }
}

/// The ids of a design live load and of its minimum.
pub(super) struct LiveIds {
    design: &'static str,
    minimum: &'static str,
}

impl LiveIds {
    pub const OF_FLOOR: Self = Self { design: "live", minimum: "live_minimum" };
    const OF_SPACE: Self = Self { design: "design", minimum: "minimum" };
}

/// A design live load, beside the code's minimum where there is one.
pub(super) struct DesignLive<'s> {
    pub design: Term<'s>,
    pub minimum: Option<Term<'s>>,
}

impl<'s> DesignLive<'s> {
    pub fn record(
        sheet: Sheet<'s>,
        code: Asce7,
        LiveIds { design, minimum }: LiveIds,
        live: &Input<Option<Given>>,
        occupancy: Option<&Occupancy>,
    ) -> Result<Self, Refusal> {
        let cited = sheet.cite(code.live_load_table());
        let listed = occupancy.and_then(|occupancy| Some((occupancy.name, occupancy.minimum?)));
        let minimum = listed.map(|(name, load)| {
            cited.listed(
                format_args!("{minimum} as L_min"),
                format_args!("Minimum uniformly distributed live load: {name}"),
                PSF,
                load * PSF,
            )
        });
        let design = match (&live.value, minimum) {
            (Some(given), _) => sheet.input(format_args!("{design} as L_o"), "Unreduced live load", PSF, given),
            (None, Some(minimum)) => sheet.step(format_args!("{design} as L_o"), "Unreduced live load", PSF, minimum),
            (None, None) if occupancy.is_some() => {
                return Err(live.key.refuse("the code lists no load for this occupancy", "give the live load"));
            }
            (None, None) => {
                return Err(live.key.refuse("there is no live load", "give `live`, or an `occupancy` to take the code's minimum"));
            }
        };
        Ok(Self { design, minimum })
    }

    pub fn check(&self, sheet: Sheet<'s>, code: Asce7, name: &str) -> Option<Verdict> {
        self.minimum.map(|minimum| sheet.cite(code.live_load_table()).check(name, "Code minimum live load", minimum, self.design))
    }
}

pub(super) fn warn_of_office_partitions(
    sheet: Sheet<'_>,
    code: Asce7,
    occupancy: Option<&Occupancy>,
    live: Term<'_>,
    partitions: Option<Term<'_>>,
) {
    if occupancy.is_some_and(|occupancy| code.lacks_partition_load(occupancy, live, partitions)) {
        let least = Asce7::least_partition_load();
        sheet.warn(text!(
            "An office with ",
            live,
            " of live load needs at least ",
            least,
            " for partitions (",
            code.partition_load(),
            ")."
        ));
    }
}
