//! Values to Rust's own types.

use panelwire::{Display, Error, Result, Schedule, Tiling, Value};

#[tokio::test(start_paused = true)]
async fn what_is_read_converts_to_its_own_type() -> Result<()> {
    let display = Display::new("hx", "sim://", 1)?;
    assert_eq!(Option::<Tiling>::try_from(display.get("tiling").await?)?, None);
    let noon = jiff::civil::datetime(2027, 1, 1, 12, 0, 0, 0);
    let values = [
        ("tiling", Tiling::new(3, 2, 1).into()),
        ("treble", (-3).into()),
        ("color_gain", [1, 2, 255].into()),
        ("clock", noon.into()),
    ];
    display.set_many(&values).await?;
    assert!(bool::try_from(display.get("power").await?)?);
    assert_eq!(i32::try_from(display.get("treble").await?)?, -3);
    assert_eq!(String::try_from(display.get("source").await?)?, "hdmi1");
    assert_eq!(<[u8; 3]>::try_from(display.get("color_gain").await?)?, [1, 2, 255]);
    assert_eq!(Option::try_from(display.get("tiling").await?)?, Some(Tiling::new(3, 2, 1)));
    assert_eq!(jiff::civil::DateTime::try_from(display.get("clock").await?)?, noon);
    assert!(!Schedule::try_from(display.get("schedule_1").await?)?.enabled);
    Ok(())
}

#[test]
fn a_wrong_conversion_names_the_value_and_the_type() {
    let why = |error: Option<Error>| error.unwrap().to_string().replace("the value is ", "");
    assert_eq!(why(u8::try_from(Value::Int(-3)).err()), "-3, which is not a number of 0..255");
    assert_eq!(why(bool::try_from(Value::Int(1)).err()), "1, which is not on or off");
    assert_eq!(why(Tiling::try_from(Value::None).err()), "None, which is not a tiling");
    assert_eq!(
        why(Option::<String>::try_from(Value::Unknown(0x77)).err()),
        "unknown(0x77), which is not text or a named choice"
    );
    let two = Value::List(vec![1.into(), 2.into()]);
    assert_eq!(why(<[i64; 3]>::try_from(two).err()), "(1, 2), which is not three values");
}
