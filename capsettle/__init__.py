"""Shadow settlement of Ontario's capacity market."""
