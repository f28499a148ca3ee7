"""The building as rules see it: one module of quantities for each kind of thing. No regulation's limit is here."""
