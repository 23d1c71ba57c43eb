"""The dock: chart, findings and map as one linked view."""
