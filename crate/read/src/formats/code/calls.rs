//! What a function makes of its arguments: a number, the same points, or a refusal by name.

use super::value::{Enclosure, Member, Members, Rows, Value};
use crate::collector::Collector;
use crate::error::{Fault, quoted};
use crate::formats::wkt;
use crate::syntax::axes::is_setting;
use crate::syntax::text::{has_any, is_among};

/// They make a list or a point of their arguments.
const MAKERS: &str = "array asarray matrix tensor list tuple set c cbind rbind vstack hstack stack \
    column_stack transpose t zip frame dataframe tibble n aslist of make_pair pair complex \
    coord coordinate vertex pt pos xy \
    seq listof mutablelistof arrayof move moveto move_to addline lineto line_to";

/// They add their arguments to a list.
const ADDERS: &str = "append push push_back emplace_back add extend insert";

/// They only use the points that they are given.
const USERS: &str = "print println plot scatter fill patch polyshape polyline line linestring \
    linearring listplot listlineplot graphics triangle convexhull convhull chull convex_hull \
    convexhullmesh loads size scalar";

/// A path with one of these has more to it than its points.
const CURVES: &str = "curveto curve_to quadto cubicto arcto beziercurveto quadraticcurveto addcurve \
    addquadcurve addarc";

/// Methods that leave the points as they are.
const HARMLESS: &str = "t transpose astype tolist copy reshape";

/// Without its module, its type's parameters, or LaTeX's backslash.
pub fn last_name(name: &str) -> &str {
    let name = name.split('<').next().unwrap_or(name).trim_end_matches("::new");
    name.rsplit(['.', ':', '\\']).next().unwrap_or(name)
}

/// The name of the list that a statement adds to, such as `pts` for `pts.append(p)`.
pub fn added_to(statement: &str) -> Option<&str> {
    let call = statement.split_once('(')?.0;
    is_among(ADDERS, last_name(call)).then(|| call.rsplit_once('.').map_or("", |(list, _)| list))
}

pub fn is_pi(name: &str) -> bool {
    is_among("pi m_pi π", last_name(name))
}

/// Whether a blank may come before its bracket. In prose, a word before a point is no function.
pub fn may_stand_apart(name: &str) -> bool {
    is_among("sqrt sin cos pow", last_name(name))
        || name.starts_with("Point")
        || wkt::is_curved(name)
}

pub fn note_unless_harmless(name: &str, out: &mut Collector) {
    if !is_among(HARMLESS, name) {
        let name = quoted(name);
        out.note(&format!("{name} is not worked out: the points are taken as they are written."));
    }
}

fn evaluate(name: &str, arguments: &[f64]) -> Option<f64> {
    let kind = name.trim_end_matches(|letter: char| letter.is_ascii_digit() || letter == '_');
    Some(match (kind, arguments) {
        ("sqrt" | "sqrtf", &[x]) => x.sqrt(),
        ("sin", &[x]) => libm::sin(x),
        ("cos", &[x]) => libm::cos(x),
        ("pow" | "power", &[x, y]) => libm::pow(x, y),
        ("fraction" | "rational", &[above, below]) => above / below,
        ("float" | "double" | "decimal" | "fraction" | "rational" | "s" | "n", &[x]) => x,
        ("int" | "uint" | "integer", &[x]) => x.trunc(),
        _ => return None,
    })
}

pub fn apply<'t>(function: &str, value: Value<'t>, at: usize, out: &mut Collector) -> Value<'t> {
    let written = last_name(function);
    let name = written.to_lowercase();
    let refusal = |cause: String| Value::unknown(Fault::new(cause).at(at));
    let unknown = || refusal(format!("the function {} is not known", quoted(function)));
    if wkt::is_curved(function) {
        return refusal(wkt::has_arcs(function));
    }
    if is_among(CURVES, &name) {
        return Value::Broken(Box::new(fault!("{} draws a curve", quoted(function)).at(at)));
    }
    let one = value.as_number().map(|number| [number]);
    let numbers = if let Value::Numbers(numbers) = &value { Some(&numbers[..]) } else { None };
    let arguments = numbers.or(one.as_ref().map(|one| &one[..]));
    match arguments.and_then(|arguments| evaluate(&name, arguments)) {
        Some(number) if number.is_finite() => return Value::Number(number),
        Some(_) => return refusal(format!("{} gives no finite number here", quoted(function))),
        None => {}
    }

    let value = unwrapped(value);
    let is_cast = ["float", "int"].iter().any(|cast| name.starts_with(cast));
    let is_maker = is_among(MAKERS, &name)
        || is_among(ADDERS, &name)
        || has_any(&name, "point vec polygon")
        || function.starts_with("Point2D.")
        || written.len() == 1 && written != name;
    let is_constructor = written.starts_with(char::is_uppercase) || written.len() <= 2;
    let is_mathematics = evaluate(&name, &[1.0]).is_some();
    match value {
        _ if one.is_some() => unknown(),
        Value::Broken(fault) if !is_maker => Value::Unknown(fault),
        value if is_maker || is_cast => value,
        _ if is_mathematics => unknown(),
        Value::Numbers(_) | Value::Points(Rows { .. }) if is_few(&value) && !is_constructor => {
            unknown()
        }
        Value::Numbers(ref numbers) if numbers.len() > 3 => unknown(),
        mut value => {
            if let Value::Group(members, _) = &mut value {
                // A pair among other arguments is a size, a colour or a range as often as a point.
                members.retain(|member| match &member.value {
                    Value::Run(rows) => rows.width > 1 && rows.numbers.len() > 4,
                    Value::Numbers(numbers) => numbers.len() > 2,
                    other => !matches!(other, Value::Text(words) if !wkt::is_geometry(words)),
                });
            }
            let is_list = |member: &Member| {
                matches!(member.value, Value::Run(_) | Value::Points(_) | Value::Numbers(_))
            };
            let holds_points = match &value {
                Value::Group(members, _) => members.iter().any(is_list),
                other => matches!(other, Value::Points(_) | Value::Numbers(_)),
            };
            if matches!(&value, Value::Group(members, _) if members.iter().all(is_plain)) {
                return unknown();
            }
            if holds_points && !is_among(USERS, &name) {
                note_unless_harmless(function, out);
            }
            value
        }
    }
}

fn is_plain(member: &Member) -> bool {
    matches!(member.value, Value::Word(_) | Value::Number(_))
}

/// Too few to be a polygon.
fn is_few(value: &Value) -> bool {
    !matches!(value, Value::Points(rows) if rows.numbers.len() > 4)
}

/// A call's brackets add no level to the one list in them.
fn unwrapped(value: Value) -> Value {
    let Value::Group(mut members, Enclosure::Call) = value else { return value };
    let is_data = |member: &Member| !is_setting(member.key);
    let data: Vec<usize> = (0..members.len()).filter(|&k| is_data(&members[k])).take(2).collect();
    match data[..] {
        [only] if members[only].key.is_empty() && !matches!(members[only].value, Value::Run(_)) => {
            members.swap_remove(only).value
        }
        _ => Value::Group(members, Enclosure::Call),
    }
}

/// R's `matrix(numbers, ncol = 2)`, which is filled by columns unless `byrow` says otherwise.
pub fn fill_matrix(arguments: &mut Members) {
    let setting =
        |key| arguments.0.iter().find(|member| member.key == key).map(|member| &member.value);
    let is_two = |key| setting(key).and_then(Value::as_number) == Some(2.0);
    let by_rows = matches!(setting("byrow"), Some(Value::Word("TRUE" | "T")));
    let Some(Member { value: Value::Numbers(numbers), span, .. }) = arguments.0.first() else {
        return;
    };
    let half = numbers.len() / 2;
    let is = |key, count: usize| setting(key).and_then(Value::as_number) == Some(count as f64);
    let has_two_columns = is_two("ncol") || is("nrow", half);
    if numbers.len() % 2 == 1 || !(has_two_columns || is_two("nrow") || is("ncol", half)) {
        return;
    }
    let numbers = match has_two_columns == by_rows {
        true => numbers.clone(),
        false => (0..half).flat_map(|k| [numbers[k], numbers[half + k]]).collect(),
    };
    let value = Value::Run(Rows { width: 2, numbers });
    arguments.0 = vec![Member { key: "", value, span: span.clone() }];
}
