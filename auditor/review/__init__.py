"""A review across revisions: the decisions on findings, and what changed between two audits."""
