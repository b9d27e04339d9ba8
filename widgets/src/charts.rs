mod bar_graph;
mod history;
pub(crate) mod plot;
mod rows;
mod strip_chart;
mod trace;

pub use bar_graph::BarGraph;
pub use history::History;
pub use plot::{Plot, Samples};
pub use strip_chart::StripChart;
