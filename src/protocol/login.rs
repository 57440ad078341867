//! The hook that owns a stream between connecting and the first request.

use std::fmt;
use std::str::FromStr;
use std::time::Duration;

use futures_util::future::BoxFuture;
use tokio::io::{AsyncRead, AsyncWrite};

use crate::error::Error;

pub(crate) trait Io: AsyncRead + AsyncWrite + Unpin + Send + Sync {}
impl<T: AsyncRead + AsyncWrite + Unpin + Send + Sync> Io for T {}

/// The PIN of a Samsung in secured mode, parsed from 4 to 6 digits. It is never printed.
#[derive(Clone, PartialEq, Eq)]
pub struct SecuredPin(String);

impl SecuredPin {
    pub(crate) fn reveal(&self) -> &str {
        &self.0
    }
}

impl FromStr for SecuredPin {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        if (4..=6).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_digit()) {
            return Ok(Self(text.into()));
        }
        let rule = "secured_pin must be text of 4 to 6 digits, with any zeros in front";
        Err(Error::InvalidValue(rule.into()))
    }
}

impl fmt::Debug for SecuredPin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("SecuredPin(..)")
    }
}

/// What a peer's first bytes are.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Greeting {
    Whole,
    Begun,
    Other,
}

/// Why a login failed.
#[derive(Debug)]
pub(crate) enum Denied {
    /// The secret was not sent, and another try may do better.
    Interrupted(String),
    /// The secret was not sent, and never can be.
    Unfit(String),
    /// It was sent, and no verdict came in time.
    Silence,
    /// It was sent, and the connection ended without a verdict.
    HungUp,
    Refused(&'static str),
}

/// One try at logging in.
pub(crate) struct LoginTry<'a> {
    pub stream: Box<dyn Io>,
    pub secret: &'a str,
    /// How long each step may take.
    pub patience: Duration,
}

/// How a protocol's displays demand a secret.
pub(crate) trait Login: Sync {
    fn greeting(&self, heard: &[u8]) -> Greeting;

    /// What such a peer is, and how to give it its secret.
    fn advice(&self) -> String;

    /// Takes a stream that has greeted, and gives the one that carries frames.
    fn log_in<'a>(&self, entry: LoginTry<'a>) -> BoxFuture<'a, Result<Box<dyn Io>, Denied>>;
}

/// The other side of a [`Login`], for the simulator.
pub(crate) trait Gate: Sync {
    /// Greets a client, and gives the stream for its frames if it knows the secret.
    fn admit<'a>(&self, client: Box<dyn Io>, secret: &'a str)
    -> BoxFuture<'a, Option<Box<dyn Io>>>;
}
