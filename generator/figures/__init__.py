"""A template's figure drawn for one variant, as SVG."""

from .layout import Drawing, draw_figure
from .marks import names_read

__all__ = ["Drawing", "draw_figure", "names_read"]
