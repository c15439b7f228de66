"""A template's figure drawn for one variant, as SVG."""

from .layout import Drawing, draw_figure

__all__ = ["Drawing", "draw_figure"]
