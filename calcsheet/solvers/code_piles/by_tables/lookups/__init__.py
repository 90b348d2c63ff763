"""What the code's tables give for a soil, with the notes under them."""
