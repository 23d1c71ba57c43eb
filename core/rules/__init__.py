"""The rules. Each reads a measured road and its criteria, and yields findings."""
