"""Reads a submission and validates its tables."""
