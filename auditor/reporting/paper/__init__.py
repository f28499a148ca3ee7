"""The documents that are printed, through Typst."""
