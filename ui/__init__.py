"""The dialog, the dock and the Processing algorithms."""
