"""`python -m benchmarks` measures every target of docs/speed.md."""
