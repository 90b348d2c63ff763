"""The water-repellent interlayer that pressure concreting compacts around a bored pile."""
