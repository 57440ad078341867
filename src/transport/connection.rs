//! An open stream, read and written in frames. Every method is safe to cancel.

use std::future::poll_fn;
use std::io;
use std::pin::Pin;
use std::task::{Poll, ready};
use std::time::Duration;

use tokio::io::{AsyncWriteExt, ReadBuf};
use tokio::time::{Instant, timeout, timeout_at};

use super::stream::Stream;
use crate::protocol::{Decoder, Direction, Frame, Framing};

/// How long a frame in doubt waits for the bytes that would prove it false.
const DOUBT: Duration = Duration::from_millis(30);
/// How many bytes are kept to explain a silence.
const HEARD: usize = 64;
const CHUNK: usize = 256;
/// More bytes than this that answer nothing are a backlog.
const BACKLOG: usize = 256;
/// The most bytes that a reply has besides its data.
const OVERHEAD: usize = 8;
/// After a long backlog, the silence that shows its end.
const QUIET: Duration = Duration::from_millis(30);

/// The peer hung up, or the port is gone.
pub(crate) struct Broken;

pub(crate) struct Connection {
    pub stream: Stream,
    pub opened: Instant,
    decoder: Decoder,
    /// The rest of a frame whose writer was cancelled while the stream was full.
    unsent: Vec<u8>,
    /// The last request, where its echo would pass for a reply.
    echo: Option<Frame>,
    spoken_to: bool,
    /// The first bytes that arrived since the last send.
    pub heard: Vec<u8>,
    /// How many frames have arrived on it.
    pub replies: u64,
    /// How many bytes that answered nothing have arrived since the line was known to be clear.
    pub unclaimed: usize,
    /// The exchange in which it fell silent, if nothing has arrived since.
    pub silent_since: Option<u64>,
}

impl Connection {
    pub(crate) fn new(stream: Stream, framing: &'static dyn Framing) -> Self {
        let decoder = Decoder::new(framing, Direction::Reply);
        Self {
            stream,
            opened: Instant::now(),
            decoder,
            unsent: Vec::new(),
            echo: None,
            spoken_to: false,
            heard: Vec::new(),
            replies: 0,
            unclaimed: 0,
            silent_since: None,
        }
    }

    /// Starts with bytes that were read from the stream before.
    pub(crate) fn having_heard(mut self, bytes: &[u8]) -> Self {
        let _ = self.take(Ok(bytes));
        self
    }

    /// Sends a frame. Part of an old reply is dropped, so that the new one cannot complete it.
    pub(crate) async fn send(
        &mut self,
        framing: &'static dyn Framing,
        request: &Frame,
        frame: &[u8],
        deadline: Instant,
    ) -> io::Result<()> {
        self.decoder = Decoder::new(framing, Direction::Reply);
        // What a peer says before it is spoken to may explain its silence.
        if std::mem::replace(&mut self.spoken_to, true) {
            self.heard.clear();
        }
        self.echo = (!framing.has_header()).then(|| request.clone());
        self.stream.set_in_flight(true);
        let whole = async {
            while !self.unsent.is_empty() {
                let count = write_some(&mut self.stream, &self.unsent).await?;
                self.unsent.drain(..count);
            }
            let mut done = 0;
            while done < frame.len() {
                done += write_some(&mut self.stream, &frame[done..]).await?;
                self.unsent = frame[done..].into();
            }
            self.stream.flush().await
        };
        timeout_at(deadline, whole).await?
    }

    fn next(&mut self, awaited: impl Fn(&[u8]) -> bool, may_doubt: bool) -> Option<Frame> {
        std::iter::from_fn(|| self.decoder.next_awaited(&awaited, may_doubt))
            .find(|frame| self.echo.as_ref() != Some(frame))
    }

    /// The next frame, or `None` at the deadline. `awaits` says whether some bytes could begin one.
    pub(crate) async fn receive(
        &mut self,
        awaits: impl Fn(&[u8]) -> bool,
        deadline: Instant,
    ) -> Result<Option<Frame>, Broken> {
        let mut expired = false;
        let frame = loop {
            if let Some(frame) = self.next(&awaits, true) {
                break Some(frame);
            }
            let doubt = self.decoder.in_doubt();
            if expired && !doubt {
                break None;
            }
            let until = if doubt { Instant::now() + DOUBT } else { deadline };
            // tokio (1.54) polls the future before the timer, so a reply that has come is never
            // late.
            match timeout_at(until, self.fill()).await {
                // Endless noise never lets the timer fire.
                Ok(Ok(_)) if Instant::now() >= deadline + DOUBT => {
                    break self.next(&awaits, false);
                }
                Ok(Ok(_)) => expired = Instant::now() >= deadline,
                Ok(Err(broken)) => {
                    break Some(self.next(&awaits, false).ok_or(broken)?);
                }
                Err(_) => break self.next(&awaits, false),
            }
        };
        self.replies += u64::from(frame.is_some());
        Ok(frame)
    }

    /// Hands `old` each frame that has already arrived, or that does before a silence of `quiet`.
    /// Says whether that was all: a line that is never quiet is given up on after `patience`.
    pub(crate) async fn drain(
        &mut self,
        quiet: Duration,
        patience: Duration,
        mut old: impl FnMut(Frame),
    ) -> Result<bool, Broken> {
        let (mut taken, mut deadline) = (0, None);
        loop {
            std::iter::from_fn(|| self.next(|_| false, false)).for_each(&mut old);
            // More of a backlog may wait at the far end, for room in our buffer.
            let quiet = if taken < BACKLOG { quiet } else { quiet.max(QUIET) };
            let more = if quiet.is_zero() {
                self.fill_now()?
            } else if Instant::now() < *deadline.get_or_insert_with(|| Instant::now() + patience) {
                timeout(quiet, self.fill()).await.unwrap_or_else(|_| self.fill_now())?
            } else {
                return Ok(false);
            };
            if more == 0 {
                return Ok(true);
            }
            taken += more;
        }
    }

    /// Notes that the bytes of `frame` were a reply to us.
    pub(crate) fn claim(&mut self, frame: &Frame) {
        self.unclaimed = self.unclaimed.saturating_sub(frame.data.len() + OVERHEAD);
    }

    /// Whether so much has come unasked that old frames may be among it, or behind it.
    pub(crate) fn had_backlog(&self) -> bool {
        self.unclaimed > BACKLOG
    }

    /// Waits for any bytes, which go to the decoder, and counts them.
    pub(crate) fn fill(&mut self) -> impl Future<Output = Result<usize, Broken>> + '_ {
        poll_fn(|context| {
            let mut chunk = [0; CHUNK];
            let mut chunk = ReadBuf::new(&mut chunk);
            let read = ready!(Pin::new(self.stream.io()).poll_read(context, &mut chunk));
            Poll::Ready(self.take(read.map(|()| chunk.filled())))
        })
    }

    /// Waits for bytes, and keeps them from the decoder. None means that another process took them.
    #[cfg(any(test, feature = "python"))]
    pub(crate) async fn overhear(&mut self) -> Result<Vec<u8>, Broken> {
        #[cfg(unix)]
        if let Stream::Serial(port) = &self.stream
            && port.loses_next_bytes().await
        {
            return Ok(Vec::new());
        }
        let mut bytes = Vec::with_capacity(CHUNK);
        let read = tokio::io::AsyncReadExt::read_buf(&mut self.stream.io(), &mut bytes).await;
        self.stream.set_in_flight(false);
        if let Ok(1..) = read { Ok(bytes) } else { Err(Broken) }
    }

    /// Gives the decoder the bytes that have arrived, and counts them. It does not wait for any.
    fn fill_now(&mut self) -> Result<usize, Broken> {
        let mut chunk = [0; CHUNK];
        match self.stream.read_now(&mut chunk) {
            Err(error) if error.kind() == io::ErrorKind::WouldBlock => Ok(0),
            read => self.take(read.map(|count| &chunk[..count])),
        }
    }

    fn take(&mut self, read: io::Result<&[u8]>) -> Result<usize, Broken> {
        // A lost serial port reads as an error on some systems, and as the end on others.
        let bytes = read.ok().filter(|bytes| !bytes.is_empty()).ok_or(Broken)?;
        self.decoder.push(bytes);
        self.heard.extend(bytes.iter().take(HEARD - self.heard.len()));
        self.unclaimed = self.unclaimed.saturating_add(bytes.len());
        self.silent_since = None;
        Ok(bytes.len())
    }
}

async fn write_some(stream: &mut Stream, bytes: &[u8]) -> io::Result<usize> {
    match stream.io().write(bytes).await? {
        0 => Err(io::ErrorKind::WriteZero.into()),
        count => Ok(count),
    }
}

#[cfg(test)]
mod tests;
