"""Mutation testing of the rules."""

from tests.mutation import origins  # noqa: F401  It must watch the rules being built.
