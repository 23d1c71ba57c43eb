"""The profile sheet, drawn with QPainter for the dock and the reports alike."""
