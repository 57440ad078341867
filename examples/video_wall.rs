//! Tiles a simulated 2x2 wall from Rust: `cargo run --example video_wall`.

use panelwire::sim::{SimulatedChain, Simulator};
use panelwire::{Display, Family, Fleet, Tiling};

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    let chain = SimulatedChain::new(Family::named("pn")?, 1..=4);
    let simulator = Simulator::tcp(&chain, ([127, 0, 0, 1], 0).into(), None)?;

    // With real displays, the address is a host or a serial port.
    let wall: Fleet =
        (1..=4).map(|id| Display::new("pn", simulator.address(), id)).collect::<Result<_, _>>()?;
    let places = wall.each(|index, display| async move {
        let place = Tiling::new(2, 2, index as i64 + 1);
        display.set_many(&[("power", true.into()), ("tiling", place.into())]).await?;
        display.get("tiling").await
    });
    for (place, display) in places.await.into_iter().zip(wall.displays()) {
        println!("ID {} shows {}", display.id(), place?);
    }
    Ok(())
}
