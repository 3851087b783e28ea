//! Jin (2017). The walk itself is in `stable.rs`; this shows it, a move at a time.

use super::probe::{Probe, Triple};
use crate::{Event, stable};

pub async fn walk(mut probe: Probe<'_>) {
    let mut triple = stable::START.map(|rank| rank as usize);
    probe.show(Event::Root, triple).await;
    for stop in stable::stops(probe.polygon) {
        move_a(&mut probe, &mut triple, stop.state.a as usize).await;
        probe.record_and_rule_out(stop.state).await;
        let next = stop.next_corners().map(|rank| rank as usize);
        let event = if next[1] > triple[1] { Event::BArrives } else { Event::CArrives };
        triple = next;
        probe.show(event, triple).await;
    }
    let n = probe.len();
    move_a(&mut probe, &mut triple, n).await;
    probe.end().await;
}

async fn move_a(probe: &mut Probe<'_>, triple: &mut Triple, to: usize) {
    while triple[0] < to {
        triple[0] += 1;
        probe.show(Event::AJumps, *triple).await;
    }
}
