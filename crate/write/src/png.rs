//! PNG: the SVG, painted on white.

use super::sheet::Sheet;
use super::{WriteError, svg};
use resvg::tiny_skia::{Color, Pixmap, Transform};
use resvg::usvg::{Options, Tree};

const MAX_DOTS: u64 = 100_000_000;

pub fn write(sheet: &Sheet) -> Result<Vec<u8>, WriteError> {
    let [width, height] = sheet.dots();
    let fits = u64::from(width) * u64::from(height) <= MAX_DOTS;
    let bitmap = fits.then(|| Pixmap::new(width, height)).flatten();
    let mut bitmap = bitmap.ok_or(WriteError::TooManyDots(width, height))?;
    let tree = Tree::from_str(&svg::in_outlines(sheet), &Options::default())
        .map_err(|_| WriteError::TooManyShapes)?;
    let (across, down) = (width as f32 / tree.size().width(), height as f32 / tree.size().height());
    bitmap.fill(Color::WHITE);
    resvg::render(&tree, Transform::from_scale(across, down), &mut bitmap.as_mut());

    let per_metre = (sheet.size.dots_per_inch() / 0.0254).round() as u32;
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, width, height);
    encoder.set_color(png::ColorType::Rgb);
    encoder.set_pixel_dims(Some(png::PixelDimensions {
        xppu: per_metre,
        yppu: per_metre,
        unit: png::Unit::Meter,
    }));
    let colours = bitmap.pixels().iter().flat_map(|dot| [dot.red(), dot.green(), dot.blue()]);
    encoder
        .write_header()
        .and_then(|mut writer| writer.write_image_data(&colours.collect::<Vec<_>>()))
        .expect("the dots are as many as the header says, and go to memory");
    Ok(file)
}
