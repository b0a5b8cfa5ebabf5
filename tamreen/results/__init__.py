"""From what was handed in to marks, and the files that present them."""
