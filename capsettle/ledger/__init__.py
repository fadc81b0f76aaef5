"""The one part of a warehouse that cannot be rebuilt: its runs, and the statements issued and received."""
