//! Answers volume reads at the same cost in two protocols: ours, and Samsung's MDC.
//!
//! `responder N` listens on N loopback addresses, prints them, and runs until its input closes.
//! Monitor ID 2 is silent.

use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpListener, TcpStream};

async fn answer(mut client: TcpStream) -> std::io::Result<()> {
    client.set_nodelay(true)?;
    let mut request = [0; 64];
    while client.read(&mut request).await? > 0 {
        let reply: &[u8] = match request[..2] {
            [0xA6, 1] => &[0x21, 0x01, 0x00, 0x00, 0x04, 0x01, 0x45, 0x32, 0x52],
            [0xAA, _] => &[0xAA, 0xFF, 0x01, 0x03, 0x41, 0x12, 0x32, 0x88],
            _ => continue,
        };
        client.write_all(reply).await?;
    }
    Ok(())
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    let count: u16 = std::env::args().nth(1).ok_or("usage: responder N")?.parse()?;
    // A host for each display, as on a real network. All of 127.0.0.0/8 is loopback on Linux.
    for number in 0..count {
        let listener =
            TcpListener::bind(format!("127.1.{}.{}:0", number / 250, number % 250 + 1)).await?;
        println!("{}", listener.local_addr()?);
        tokio::spawn(async move {
            while let Ok((client, _)) = listener.accept().await {
                tokio::spawn(answer(client));
            }
        });
    }
    tokio::task::spawn_blocking(|| std::io::stdin().lines().count()).await?;
    Ok(())
}
