"""Quilt's benchmarks. Each module in `suites` has a `run(scratch)` that prints Markdown."""
