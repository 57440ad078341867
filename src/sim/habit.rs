//! What owners have seen their displays do, and a simulated one does on request.

use tokio::time::Instant;

/// Something awkward that some real displays do. One about a setting that the family lacks has no
/// effect, and nor has one about connections on a pty.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Habit {
    /// It acknowledges a new source, and then hears nothing for 4 s.
    DeafAfterSource,
    /// A write of the volume unmutes it, and for 2 s it refuses a write of the mute.
    VolumeUnmutes,
    /// It refuses a write of the aspect while it is tiled.
    TilingLocksAspect,
    /// It refuses reads and writes of the picture's levels while one of its apps is the source.
    AppsLockPicture,
    /// It refuses the first write of each change of power.
    RefusesPowerOnce,
    /// It acknowledges a change of power at once, and makes it 3 s later. The last one counts.
    SlowPower,
    /// A power-off switches it on if it is off, or about to be.
    SecondOffWakes,
    /// In standby its mute reads as on.
    MutedInStandby,
    /// Replies that were still to come when a connection closed come on the next.
    KeepsReplies,
    /// The chain's port is closed while the display with the lowest ID starts.
    PortRestarts,
    /// The chain's port is closed while the display with the lowest ID is off.
    PortLeaves,
    /// It refuses a request that comes within 600 ms of the last.
    NeedsPauses,
    /// Each write of a wall's size or position starts it again, where the family's table says so.
    TilingRestarts,
}

/// A set of habits.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(super) struct Habits(u32);

impl Habits {
    pub(super) fn has(self, habit: Habit) -> bool {
        self.0 & 1 << habit as u32 != 0
    }
}

impl FromIterator<Habit> for Habits {
    fn from_iter<T: IntoIterator<Item = Habit>>(habits: T) -> Self {
        Self(habits.into_iter().fold(0, |set, habit| set | 1 << habit as u32))
    }
}

/// What earlier requests have left behind in a display with habits.
#[derive(Default)]
pub(super) struct Aftermath {
    pub deaf_until: Option<Instant>,
    pub hurried_until: Option<Instant>,
    pub mute_locked_until: Option<Instant>,
    /// The power that it refused last, and will take when asked again.
    pub refused_power: Option<bool>,
    /// When the power that it has acknowledged will show.
    pub turns_at: Option<Instant>,
}
