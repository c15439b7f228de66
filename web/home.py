"""The front page."""

from flask import Blueprint, render_template

pages = Blueprint("home", __name__)


@pages.get("/")
def front() -> str:
    return render_template("home.html")
