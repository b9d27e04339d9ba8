use std::cell::RefCell;
use std::collections::HashMap;

use monopage_backends::Memory;
use monopage_core::{Backend, Frame, Rect, Size, Ui, Widget};

use crate::Picture;
use crate::models::{Rig, Transfer};

/// 256x128, the largest panel.
const MOST_BYTES: usize = 4_096;

/// The first built-in panel of this size.
pub(crate) fn panel_of_size(size: Size) -> Option<Rig> {
    Rig::all_names().iter().flat_map(|name| Rig::new(name)).find(|rig| rig.size() == size)
}

/// Whether there is one. Each panel is powered up to find out, and `explore` asks hundreds of times.
pub(crate) fn has_panel_of_size(size: Size) -> bool {
    thread_local!(static ANSWERS: RefCell<HashMap<Size, bool>> = RefCell::default());
    ANSWERS.with_borrow_mut(|answers| {
        *answers.entry(size).or_insert_with(|| panel_of_size(size).is_some())
    })
}

/// What a simulator flushes to.
pub(crate) enum Glass {
    Memory(Box<Memory<MOST_BYTES>>),
    Panel {
        rig: Rig,
        /// The traffic of each flush. The first has the power-on too.
        flushes: Vec<Vec<Transfer>>,
    },
}

impl Glass {
    pub fn memory(size: Size) -> Self {
        Self::Memory(Box::new(Memory::with_size(size.width, size.height)))
    }

    pub fn panel(rig: Rig) -> Self {
        Self::Panel { rig, flushes: vec![] }
    }

    pub fn rig(&mut self) -> Option<&mut Rig> {
        match self {
            Self::Memory(_) => None,
            Self::Panel { rig, .. } => Some(rig),
        }
    }

    /// Returns the bytes on the bus.
    pub fn flush<S, R: Widget<S>, F: Frame>(&mut self, ui: &mut Ui<S, R, F>) -> usize {
        match self {
            Self::Memory(memory) => {
                ui.flush(memory.as_mut()).unwrap_or_else(|error| panic!("{error}"));
                memory.bus_bytes()
            }
            Self::Panel { rig, flushes } => {
                ui.flush(rig).unwrap_or_else(|error| panic!("{error}"));
                assert!(
                    rig.violations().is_empty(),
                    "the controller's rules were broken: {:#?}",
                    rig.violations()
                );
                flushes.push(rig.take_trace());
                flushes.last().into_iter().flatten().map(Transfer::bus_bytes).sum()
            }
        }
    }

    pub fn picture(&self) -> Picture {
        match self {
            Self::Memory(memory) => Picture::from_pages(memory.size(), memory.pages()),
            Self::Panel { rig, .. } => rig.glass(),
        }
    }

    /// The bus bytes of the whole picture. Memory gives the figure of an SPI panel.
    pub fn full_frame_bytes(&self) -> usize {
        match self {
            Self::Memory(memory) => {
                (memory.size().height.div_ceil(8) * (memory.size().width + 3)) as usize
            }
            Self::Panel { rig, .. } => rig.full_frame_bytes(),
        }
    }

    /// Where these parts of the UI are in the picture.
    pub fn place(&self, areas: &[Rect]) -> Vec<Rect> {
        match self {
            Self::Memory(_) => areas.to_vec(),
            Self::Panel { rig, .. } => areas.iter().map(|&area| rig.on_glass(area)).collect(),
        }
    }

    pub fn take_flushes(&mut self) -> Vec<Vec<Transfer>> {
        match self {
            Self::Memory(_) => vec![],
            Self::Panel { flushes, .. } => std::mem::take(flushes),
        }
    }
}
