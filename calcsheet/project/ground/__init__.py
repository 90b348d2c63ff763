"""The site as it is surveyed: soils, boreholes and soundings."""
