"""The site: practice, timed tests and the teacher's pages."""

from .app import create_app

__all__ = ["create_app"]
