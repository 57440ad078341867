"""What calls return, and how it is shown as text, HTML, CSV or a data frame."""
