"""Timed tests: a teacher schedules one from a paper, or a student starts a mock one from a blueprint."""

from . import candidates, mocks, teachers

BLUEPRINTS = [candidates.pages, mocks.pages, teachers.pages]
