//! Makes a failing case small: fewer steps, fewer nodes, and fewer options.

use monopage::simulator::__checks::leave_out_runs;

use crate::checks::{Fault, check};
use crate::generate::Case;
use crate::plan::Node;
use crate::state::SLOTS;

/// The smallest case that it finds with a fault of the same kind, and that fault.
pub fn shrink(mut case: Case, kind: &str) -> (Case, Fault) {
    let fault_of = |case: &Case| check(case).err().filter(|fault| fault.kind == kind);
    let mut has_shrunk = true;
    while std::mem::take(&mut has_shrunk) {
        case.steps = leave_out_runs(case.steps.clone(), &mut |steps| {
            fault_of(&Case { steps: steps.to_vec(), ..case.clone() }).map(|fault| fault.steps)
        });
        for is_setting in [false, true] {
            let mut tried = 0;
            // Checking builds it, which tells what options there are to take away.
            fault_of(&case);
            while let Some(node) =
                simpler(if is_setting { &case.setting } else { &case.root }).into_iter().nth(tried)
            {
                let mut smaller = case.clone();
                *(if is_setting { &mut smaller.setting } else { &mut smaller.root }) = node;
                match fault_of(&smaller) {
                    Some(_) => (case, has_shrunk) = (smaller, true),
                    None => tried += 1,
                }
            }
        }
    }
    let fault = fault_of(&case).expect("a case fails in the same way each time");
    (case, fault)
}

/// Each way to make a tree a little simpler, the greatest first.
fn simpler(node: &Node) -> Vec<Node> {
    let changed = |change: &dyn Fn(&mut Node)| {
        let mut node = node.clone();
        change(&mut node);
        node
    };
    let holds_widgets = node.id >= SLOTS && node.kind != "Ui";
    let mut all = vec![];
    if holds_widgets || node.kind == "Submenu" {
        all.extend(node.children.iter().cloned());
    }
    let least_children = match node.kind {
        "Ui" | "covered_if" => 2,
        kind => usize::from(holds_widgets || kind == "InPlace"),
    };
    if node.children.len() > least_children {
        all.extend(
            (0..node.children.len())
                .map(|index| changed(&|node| drop(node.children.remove(index)))),
        );
    }
    for (index, child) in node.children.iter().enumerate() {
        all.extend(
            simpler(child)
                .iter()
                .map(|child| changed(&|node| node.children[index] = child.clone())),
        );
    }
    let options = node.built().options.into_iter().filter(|taken| taken.choice > 0);
    all.extend(options.map(|taken| changed(&|node| node.plain.push(taken.name))));
    all
}
