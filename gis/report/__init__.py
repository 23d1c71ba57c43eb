"""A saved review as a report, a spreadsheet or a CAD file."""
