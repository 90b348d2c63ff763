"""Soil resistance to driving, from the energy balance of one blow."""
