"""A template's figure drawn for one variant, as SVG."""
