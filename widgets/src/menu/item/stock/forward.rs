/// Implements the named methods of `Item<S>` by calling those of the item in a field.
macro_rules! forward {
    ($field:tt: $($method:ident)*) => {
        $(forward!(@$method $field);)*
    };
    (@label $field:tt) => {
        fn label(&self) -> &'static str {
            Item::<S>::label(&self.$field)
        }
    };
    (@icon $field:tt) => {
        fn icon(&self) -> Option<&'static monopage_core::Bitmap> {
            Item::<S>::icon(&self.$field)
        }
    };
    (@help $field:tt) => {
        fn help(&self) -> &'static str {
            Item::<S>::help(&self.$field)
        }
    };
    (@status $field:tt) => {
        fn status(&self, state: &S) -> $crate::menu::Status {
            self.$field.status(state)
        }
    };
    (@revision $field:tt) => {
        fn revision(&self, state: &S) -> Option<u32> {
            self.$field.revision(state)
        }
    };
    (@write_label $field:tt) => {
        fn write_label(&self, state: &S, index: usize, out: &mut $crate::menu::ValueWriter<'_>) {
            self.$field.write_label(state, index, out);
        }
    };
    (@write_value $field:tt) => {
        fn write_value(&self, state: &S, index: usize, out: &mut $crate::menu::ValueWriter<'_>) {
            self.$field.write_value(state, index, out);
        }
    };
    (@select $field:tt) => {
        fn select(
            &self,
            state: &mut S,
            edit: &mut $crate::menu::Edit,
            cx: &mut monopage_core::Context,
        ) -> $crate::menu::Reaction {
            self.$field.select(state, edit, cx)
        }
    };
    (@edit $field:tt) => {
        fn edit(
            &self,
            key: monopage_core::Key,
            state: &mut S,
            edit: &mut $crate::menu::Edit,
            cx: &mut monopage_core::Context,
        ) -> $crate::menu::Reaction {
            self.$field.edit(key, state, edit, cx)
        }
    };
    (@abandon $field:tt) => {
        fn abandon(&self, state: &mut S, edit: &$crate::menu::Edit) {
            self.$field.abandon(state, edit);
        }
    };
    (@rows $field:tt) => {
        fn rows(&self, state: &S) -> Option<$crate::menu::Rows<'_, S>> {
            self.$field.rows(state)
        }
    };
    (@face $field:tt) => {
        fn face(&self) -> Option<&dyn $crate::menu::Face> {
            Item::<S>::face(&self.$field)
        }
    };
    (@write_title $field:tt) => {
        fn write_title(&self, state: &S, index: usize, out: &mut $crate::menu::ValueWriter<'_>) {
            self.$field.write_title(state, index, out);
        }
    };
    (@offer $field:tt) => {
        #[cfg(feature = "settings")]
        fn offer(&self, state: &S) -> $crate::settings::Offer<'_, S> {
            self.$field.offer(state)
        }
    };
    (@leave $field:tt) => {
        fn leave(&self, state: &mut S) -> $crate::menu::Reaction {
            self.$field.leave(state)
        }
    };
}

pub(super) use forward;
