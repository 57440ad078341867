//! The errors for a value that a setting or an action does not take.

use super::kind::Kind;
use super::value::Value;
use crate::fault::Fault;

type Name = &'static str;

/// For a value of the right type, or for text that a user has typed.
pub(super) fn must_be(name: Name, allowed: &str, owner: Name, value: &Value) -> Fault {
    Fault::bad_value(name, &format!("must be {allowed}"), Some(owner))
        .with(|parts| parts.given = format!(", not {}", value.quoted()))
}

/// For a value from a program, which may be of the wrong type altogether.
pub(super) fn unfit(name: Name, kind: &Kind, owner: Name, value: &Value) -> Fault {
    if let Kind::Url(_) = kind {
        return Fault::bad_value(name, &format!("must be {}", kind.allowed()), Some(owner));
    }
    let error = must_be(name, &kind.allowed(), owner, value);
    let Some(wanted) = wanted_instead(kind, value) else { return error };
    let given = match value {
        Value::Bool(_) => "the bool ",
        Value::Int(_) => "the int ",
        Value::Float(_) => "the float ",
        Value::Text(_) => "the text ",
        _ => "",
    };
    let rule = format!("takes {wanted}, not {given}{}", value.quoted());
    match kind {
        Kind::Switch { .. } => Fault::bad_value(name, &rule, None),
        _ => Fault::bad_value(name, &format!("{rule}. It must be {}", kind.allowed()), Some(owner)),
    }
}

/// The type that `kind` takes, with an example, unless `value` is of it.
fn wanted_instead(kind: &Kind, value: &Value) -> Option<String> {
    let such_as = |what: &str| format!("{what}, such as {}", kind.example().quoted());
    if let (Some(item), Value::List(items)) = (kind.item(), value) {
        return items
            .iter()
            .find_map(|value| wanted_instead(item, value))
            .map(|_| such_as("a tuple"));
    }
    Some(match (kind, value) {
        (Kind::Switch { .. }, Value::Bool(_))
        | (Kind::Url(_), _)
        | (Kind::Number(_) | Kind::Steps(_) | Kind::Counter, Value::Int(_))
        | (Kind::Number(_), Value::Percent(_))
        | (Kind::Choice(_) | Kind::Input { .. } | Kind::Text, Value::Text(_))
        | (Kind::Clock(_), Value::Clock(_))
        | (Kind::Tiling(_), Value::Tiling(_))
        | (Kind::Schedule(_) | Kind::Timer(_), Value::Schedule(_))
        | (_, Value::Unknown(_)) => return None,
        (Kind::Switch { .. }, _) => "a bool, True or False".into(),
        (Kind::Number(_), Value::Text(text)) if text.trim().ends_with('%') => {
            "an int, or a share such as Percent(70)".into()
        }
        (Kind::Number(_) | Kind::Steps(_) | Kind::Counter, _) => such_as("an int"),
        (Kind::Choice(_) | Kind::Input { .. } | Kind::Text, _) => such_as("a name as text"),
        (Kind::Triple(_) | Kind::Limits(_) | Kind::List(_), _) => such_as("a tuple"),
        (Kind::Clock(_), _) => "a datetime without a zone, such as datetime.now()".into(),
        (Kind::Tiling(_), _) => "a Tiling, such as Tiling(3, 3, 1), or None".into(),
        (Kind::Schedule(_) | Kind::Timer(_), _) => {
            "a Schedule, such as Schedule(time(8), time(18))".into()
        }
    })
}
