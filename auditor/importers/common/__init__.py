"""What every importer shares: the members of a model, their clean-up, and the tables that they end in."""
