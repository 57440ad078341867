//! Answers volume reads at the same cost in each protocol: A6, SICP, MDC, NEC's and LG's.
//!
//! `responder N` listens on N loopback addresses, prints them, and runs until its input closes.
//! `responder N one-host` listens on N ports of one address. Monitor ID 2 is silent.

use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpListener, TcpStream};

async fn answer(mut client: TcpStream) -> std::io::Result<()> {
    client.set_nodelay(true)?;
    let mut request = [0; 64];
    while client.read(&mut request).await? > 0 {
        let reply: &[u8] = match request[..3] {
            // A new connection is checked with a read of the version, serial number or power.
            [0x06, 1, _] => &[0x09, 0x01, 0x00, 0xA2, 0x32, 0x2E, 0x30, 0x39, 0xBF],
            [0xAA, 0x0B, 1] => &[0xAA, 0xFF, 0x01, 0x03, 0x41, 0x0B, 0x31, 0x80],
            [0x01, _, b'A'] if request[4] == b'A' => b"\x0100AB12\x020200D60000040001\x03\x74\r",
            [b'k', b'a', _] if request[4] == b'1' => b"a 01 OK01x",
            [0xA6, 1, _] => &[0x21, 0x01, 0x00, 0x00, 0x04, 0x01, 0x45, 0x32, 0x52],
            [0x05, 1, _] => &[0x07, 0x01, 0x00, 0x45, 0x32, 0x32, 0x43],
            [0xAA, _, 1] => &[0xAA, 0xFF, 0x01, 0x03, 0x41, 0x12, 0x32, 0x88],
            [0x01, _, b'A'] => b"\x0100AD12\x020000620000640032\x03\x00\r",
            [b'k', b'f', _] if request[4] == b'1' => b"f 01 OK32x",
            _ => continue,
        };
        client.write_all(reply).await?;
    }
    Ok(())
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    let count: u16 = std::env::args().nth(1).ok_or("usage: responder N [one-host]")?.parse()?;
    let one_host = std::env::args().nth(2).is_some();
    // A host for each display, as on a real network. All of 127.0.0.0/8 is loopback on Linux.
    for number in 0..count {
        let host = if one_host { 0 } else { number };
        let listener =
            TcpListener::bind(format!("127.1.{}.{}:0", host / 250, host % 250 + 1)).await?;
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
