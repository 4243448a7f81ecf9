//! A chart on a canvas: sharp at any pixel ratio, with a legend, a read-out and a picture to download.

use crate::browser::{download_url, file_name};

use highwater::internal::drawing::{Frame, Theme};
use highwater::internal::{Chart, Findings, Mark, Style};
use leptos::html::{Canvas, Div};
use leptos::prelude::*;
use plotters::prelude::IntoDrawingArea;
use plotters_canvas::CanvasBackend;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, MediaQueryList, ResizeObserver};

/// How near, in CSS pixels, the pointer must be to a point to read it.
const REACH: f64 = 60.0;

pub fn paint(canvas: &HtmlCanvasElement, frame: &Frame, theme: &Theme) {
    // plotters draws on whole pixels, so lines are smooth only at two or more to a CSS pixel.
    let device = window().device_pixel_ratio().clamp(0.5, 4.0);
    let ratio = device * (2.0 / device).ceil();
    canvas.set_width((frame.width * ratio).round() as u32);
    canvas.set_height((frame.height * ratio).round() as u32);
    if let Some(backend) = CanvasBackend::with_canvas_object(canvas.clone()) {
        // A canvas that cannot be drawn on stays blank, and the table beside it still has the figures.
        frame.draw(&backend.into_drawing_area(), theme, ratio).ok();
    }
}

fn keys(chart: &Chart) -> impl Iterator<Item = (&str, Mark, usize)> {
    chart
        .series
        .iter()
        .filter(|_| chart.series.len() > 1)
        .map(|series| (series.label.as_str(), series.mark, series.colour))
}

pub fn legend(chart: &Chart) -> AnyView {
    let key = |(label, mark, colour): (&str, Mark, usize)| view! { <li><span class=format!("key {mark:?} colour-{}", colour % 7).to_lowercase()></span><bdi>{label.to_owned()}</bdi></li> };
    view! { <ul class="legend">{keys(chart).map(key).collect_view()}</ul> }.into_any()
}

/// The least and the greatest height of a chart.
type Heights = (f64, f64);
pub(super) const FULL: Heights = (250.0, 340.0);
pub(super) const SMALL: Heights = (200.0, 220.0);

/// Follows the holder's width and the choice of a dark theme.
fn surroundings(holder: NodeRef<Div>) -> (Memo<f64>, RwSignal<bool>) {
    let query: Option<MediaQueryList> = window().match_media("(prefers-color-scheme: dark)").ok().flatten();
    let (width, dark) = (RwSignal::new(0.0), RwSignal::new(query.as_ref().is_some_and(MediaQueryList::matches)));
    let watched = query.clone();
    let measure = Closure::<dyn Fn()>::new(move || {
        holder.try_get_untracked().flatten().map(|holder| width.try_set(f64::from(holder.client_width())));
        watched
            .as_ref()
            .filter(|query| Some(query.matches()) != dark.try_get_untracked())
            .map(|query| dark.try_set(query.matches()));
    })
    .into_js_value();
    query.iter().for_each(|query| query.set_onchange(Some(measure.unchecked_ref())));
    let watchers = StoredValue::new_local((ResizeObserver::new(measure.unchecked_ref()).ok(), query));
    Effect::new(move || {
        if let Some(holder) = holder.get() {
            width.set(f64::from(holder.client_width()));
            watchers.with_value(|(observer, _)| observer.iter().for_each(|observer| observer.observe(&holder)));
        }
    });
    on_cleanup(move || {
        watchers.try_with_value(|(observer, query)| {
            observer.iter().for_each(ResizeObserver::disconnect);
            query.iter().for_each(|query| query.set_onchange(None));
        });
    });
    (Memo::new(move |_| width.get()), dark)
}

pub(super) fn view(chart: Memo<Option<Chart>>, style: Memo<Style>, (least, greatest): Heights) -> AnyView {
    let (holder, canvas) = (NodeRef::<Div>::new(), NodeRef::<Canvas>::new());
    let (width, dark) = surroundings(holder);
    let reading = RwSignal::new(None::<((f64, f64), String)>);
    let framed = move |using: &mut dyn FnMut(&Frame)| {
        let width = width.get();
        chart.with(|chart| {
            chart.iter().filter(|_| width > 0.0).for_each(|chart| {
                using(&Frame::new(chart, &style.get(), width, (0.45 * width).clamp(least, greatest).round()))
            })
        });
    };
    Effect::new(move || {
        let theme = if dark.get() { &Theme::DARK } else { &Theme::LIGHT };
        framed(&mut |frame| canvas.get().iter().for_each(|canvas| paint(canvas, frame, theme)));
        reading.set(None);
    });
    let read = move |event: web_sys::PointerEvent| {
        let distance = |(x, y): (f64, f64)| (x - f64::from(event.offset_x())).hypot(y - f64::from(event.offset_y()));
        let mut nearest = None;
        untrack(|| {
            framed(&mut |frame| {
                nearest = frame.readings().into_iter().min_by(|a, b| distance(a.0).total_cmp(&distance(b.0)))
            })
        });
        reading.set(nearest.filter(|(spot, _)| distance(*spot) < REACH));
    };
    let read_out = move || {
        reading.get().map(|((x, y), words)| {
            view! { <div class="read-out" class:leftward={ x > width.get_untracked() / 2.0 } style:left=format!("{x}px") style:top=format!("{y}px")><p>{words}</p></div> }
        })
    };
    let described = move || chart.with(|chart| chart.as_ref().map(|chart| say!("canvas-chart", title = chart.title)));
    view! {
        {move || chart.with(|chart| chart.as_ref().map(legend))}
        <div class="chart" node_ref=holder>
            <canvas node_ref=canvas role="img" aria-label=described on:pointermove=read on:pointerdown=read on:pointerleave=move |_| reading.set(None) />
            {read_out}
        </div>
    }
    .into_any()
}

/// The chart with its title, legend and source, so that it can stand alone.
fn picture(chart: &Chart, style: &Style, caption: &str) -> Result<String, JsValue> {
    const WIDTH: f64 = 860.0;
    const MARGIN: f64 = 24.0;
    let new_canvas = || Ok::<HtmlCanvasElement, JsValue>(document().create_element("canvas")?.unchecked_into());
    let (plot, whole, frame) = (new_canvas()?, new_canvas()?, Frame::new(chart, style, WIDTH, 420.0));
    paint(&plot, &frame, &Theme::LIGHT);
    let top = 60.0 + 20.0 * keys(chart).count().div_ceil(3) as f64;
    whole.set_width((2.0 * (WIDTH + 2.0 * MARGIN)) as u32);
    whole.set_height((2.0 * (top + frame.height + 40.0)) as u32);
    let pen: CanvasRenderingContext2d = whole.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    let colour = |colour: plotters::style::RGBColor| {
        pen.set_fill_style_str(&format!("rgb({},{},{})", colour.0, colour.1, colour.2))
    };
    colour(Theme::LIGHT.paper);
    pen.fill_rect(0.0, 0.0, f64::from(whole.width()), f64::from(whole.height()));
    pen.scale(2.0, 2.0)?;
    pen.draw_image_with_html_canvas_element_and_dw_and_dh(&plot, MARGIN, top, WIDTH, frame.height)?;
    colour(Theme::LIGHT.ink);
    pen.set_font("600 19px system-ui, sans-serif");
    pen.fill_text_with_max_width(&chart.title, MARGIN, 38.0, WIDTH)?;
    pen.set_font("13px system-ui, sans-serif");
    pen.fill_text_with_max_width(caption, MARGIN, top + frame.height + 22.0, WIDTH)?;
    for (index, (label, mark, series)) in keys(chart).enumerate() {
        let (x, y) = (MARGIN + WIDTH / 3.0 * (index % 3) as f64, 62.0 + 20.0 * (index / 3) as f64);
        colour(Theme::LIGHT.colour(series));
        pen.fill_text(["━", "╍", "●", "◆", "■", "░", "■", "▨"][mark as usize], x, y)?;
        colour(Theme::LIGHT.ink);
        pen.fill_text_with_max_width(label, x + 20.0, y, WIDTH / 3.0 - 28.0)?;
    }
    whole.to_data_url()
}

pub(super) fn download_picture(chart: &Chart, findings: &Findings) {
    let caption = format!("Highwater {}. {}", env!("CARGO_PKG_VERSION"), findings.title);
    if let Ok(url) = picture(chart, &findings.style, &caption) {
        download_url(&file_name(&chart.name, ".png"), &url);
    }
}
