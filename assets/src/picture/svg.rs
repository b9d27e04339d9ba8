//! SVG, through resvg.

use image::{GrayAlphaImage, LumaA};
use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::{ImageHrefResolver, Options, Tree, roxmltree};

use super::{check_size, grey};

/// The elements that would be left out without a word, and what to do about each.
const UNDRAWN: [(&str, &str); 2] = [
    ("text", "has text, which would depend on this computer's fonts; convert it to paths"),
    ("image", "has another picture in it; export the whole as PNG"),
];

/// At its own size, or centred in `size` with its proportions kept.
pub(super) fn render(text: &str, size: Option<[u32; 2]>) -> Result<GrayAlphaImage, String> {
    let unreadable = |cause: &dyn std::fmt::Display| format!("cannot read this SVG: {cause}");
    let with_doctype = roxmltree::ParsingOptions { allow_dtd: true, ..Default::default() };
    let document = roxmltree::Document::parse_with_options(text.trim_start(), with_doctype)
        .map_err(|cause| unreadable(&cause))?;
    for (element, advice) in UNDRAWN {
        // Editors leave empty text boxes behind.
        let has_content = |node: roxmltree::Node<'_, '_>| {
            element != "text"
                || node.descendants().any(|inner| {
                    inner.is_text() && inner.text().is_some_and(|text| !text.trim().is_empty())
                })
        };
        if let Some(node) = document
            .descendants()
            .find(|&node| node.tag_name().name() == element && has_content(node))
        {
            return Err(format!(
                "line {}: the SVG {advice}",
                document.text_pos_at(node.range().start).row
            ));
        }
    }
    let no_other_files = ImageHrefResolver {
        resolve_data: Box::new(|_, _, _| None),
        resolve_string: Box::new(|_, _| None),
    };
    let options = Options { image_href_resolver: no_other_files, ..Options::default() };
    let tree = Tree::from_xmltree(&document, &options).map_err(|cause| unreadable(&cause))?;

    let own = [tree.size().width(), tree.size().height()];
    let [width, height] = size.unwrap_or(own.map(|side| side.round().max(1.0) as u32));
    check_size(width as usize, height as usize)?;
    let scale = (width as f32 / own[0]).min(height as f32 / own[1]);
    let margin = |side: u32, own: f32| ((side as f32 - own * scale) / 2.0).floor().max(0.0);
    let placement = Transform::from_scale(scale, scale)
        .post_translate(margin(width, own[0]), margin(height, own[1]));
    let mut canvas = Pixmap::new(width, height).ok_or("the picture is too large")?;
    resvg::render(&tree, placement, &mut canvas.as_mut());
    Ok(GrayAlphaImage::from_fn(width, height, |x, y| {
        let colour = canvas.pixels()[(y * width + x) as usize].demultiply();
        LumaA([grey([colour.red(), colour.green(), colour.blue()]), colour.alpha()])
    }))
}
