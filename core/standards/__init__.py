"""Design standards: read from YAML, and narrowed to the criteria for one road."""
