//! Every page of the gallery example, in `Theme::CRISP`.

#![no_std]
#![no_main]

#[path = "../../../examples/gallery"]
mod example {
    pub mod feeds;
    #[allow(dead_code, reason = "the example picks some pages' own themes")]
    pub mod pages;

    /// Stands in for the example's module of this name, and shows a page as soon as it is built.
    mod gallery {
        use monopage::prelude::*;

        /// The samples before the first frame, which fill the charts, and before each other one.
        const SAMPLES: [u32; 2] = [160, 4];

        pub type Built = ();
        pub struct Page;

        impl Page {
            pub fn boxed<S: Default>(mut view: impl Widget<S>, feed: fn(&mut S, u32)) {
                let mut samples = 0..;
                scenes::tour::show(
                    &mut view,
                    |_| &Theme::CRISP,
                    &mut S::default(),
                    |state, step| {
                        let count = SAMPLES[usize::from(step > 0)];
                        samples
                            .by_ref()
                            .take(count as usize)
                            .for_each(|sample| feed(state, sample));
                    },
                );
            }
        }
    }
}

scenes::entry!({
    for (name, show) in example::pages::PAGES {
        scenes::board::name_part(name);
        show();
    }
    scenes::board::halt()
});
