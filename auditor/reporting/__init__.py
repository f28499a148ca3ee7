"""Documents made from a `Result`. They decide nothing and know no clause."""
