"""Run by each kernel that the tests start, which then spends a tenth less time."""

__import__("gc").set_threshold(100_000)
