"""Roads that are not yet drawn: a grade line over the ground, and routes between two points."""
