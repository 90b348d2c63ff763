"""What the schemes and charts of several subjects share."""
