//! MDC's secured mode: the display greets, the client starts TLS and sends a PIN, and a verdict comes.

use std::io;
use std::time::Duration;

use futures_util::future::BoxFuture;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::time::timeout;

use super::login::{Denied, Gate, Greeting, Io, Login, LoginTry};
use super::tls;

const GREETING: &[u8] = b"MDCSTART<<TLS>>";
const PASS: &[u8] = b"MDCAUTH<<PASS>>";
const WRONG: &[u8] = b"MDCAUTH<<FAIL:0x01>>";
const BLOCKED: &[u8] = b"MDCAUTH<<FAIL:0x02>>";
/// The least wait for a verdict, since a PIN that gets none cannot simply be sent again.
const VERDICT: Duration = Duration::from_secs(3);
/// How long the simulator stays after a refusal. Some clients miss it otherwise.
const LINGER: Duration = Duration::from_secs(1);

pub(super) struct Secured;

impl Login for Secured {
    fn greeting(&self, heard: &[u8]) -> Greeting {
        if heard.windows(GREETING.len()).any(|bytes| bytes == GREETING) {
            Greeting::Whole
        } else if GREETING.starts_with(heard) {
            Greeting::Begun
        } else {
            Greeting::Other
        }
    }

    fn advice(&self) -> String {
        let how = if cfg!(feature = "python") {
            "in PANELWIRE_SECURED_PIN, or as secured_pin: a site file's column, or an argument"
        } else {
            "in Options::secured_pin"
        };
        format!("it is a Samsung in secured mode. The family samsung needs its PIN, {how}")
    }

    fn log_in<'a>(&self, entry: LoginTry<'a>) -> BoxFuture<'a, Result<Box<dyn Io>, Denied>> {
        Box::pin(async move {
            let started = timeout(entry.patience, tls::connect(entry.stream)).await;
            let mut stream = started.unwrap_or_else(|late| Err(late.into())).map_err(no_tls)?;
            let asked = timeout(entry.patience.max(VERDICT), verdict(&mut stream, entry.secret));
            match &*asked.await.map_err(|_| Denied::Silence)?.map_err(|_| Denied::HungUp)? {
                PASS => Ok(stream),
                WRONG => Err(Denied::Refused("it refused the PIN as wrong")),
                BLOCKED => Err(Denied::Refused("it is blocked, after too many wrong PINs")),
                _ => Err(Denied::Refused("it did not accept the PIN")),
            }
        })
    }
}

fn no_tls(error: io::Error) -> Denied {
    let what = format!("it greeted in secured mode, but TLS did not start ({error})");
    match error.kind() {
        io::ErrorKind::InvalidData => Denied::Unfit(format!(
            "{what}. panelwire needs TLS 1.2 or 1.3: switch the mode off in its menu, or use RS-232"
        )),
        _ => Denied::Interrupted(format!("{what}. It may be busy with another controller")),
    }
}

/// Sends the PIN in one record, as nothing else marks its end, and reads no further than the answer.
async fn verdict(stream: &mut Box<dyn Io>, pin: &str) -> io::Result<Vec<u8>> {
    stream.write_all(pin.as_bytes()).await?;
    stream.flush().await?;
    let mut answer = Vec::new();
    while !answer.ends_with(b">>") && answer.len() < WRONG.len() {
        answer.push(stream.read_u8().await?);
    }
    Ok(answer)
}

impl Gate for Secured {
    fn admit<'a>(
        &self,
        mut client: Box<dyn Io>,
        secret: &'a str,
    ) -> BoxFuture<'a, Option<Box<dyn Io>>> {
        Box::pin(async move {
            client.write_all(GREETING).await.ok()?;
            let mut client = tls::accept(client).await.ok()?;
            let mut pin = [0; 64];
            let length = client.read(&mut pin).await.ok()?;
            let is_right = pin[..length] == *secret.as_bytes();
            client.write_all(if is_right { PASS } else { WRONG }).await.ok()?;
            if !is_right {
                let _ = timeout(LINGER, client.read(&mut pin)).await;
            }
            is_right.then_some(client)
        })
    }
}
