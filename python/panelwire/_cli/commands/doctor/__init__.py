"""The `doctor` command: `gather` collects `evidence`, and `findings` names its cause."""
