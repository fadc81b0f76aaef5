"""Measures capsettle's speed and memory. Run it with `make bench`."""
