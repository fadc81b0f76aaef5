"""Machinery shared by the tests. README.md in this folder describes the scenario format."""
