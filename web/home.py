"""The front page."""

from flask import Blueprint, render_template

pages = Blueprint("home", __name__)

_ABOUT = {
    "Practice": "Choose a topic or search, and answer in the form of your exam.",
    "Solve": "Type in a textbook's problem. See it worked, or have your steps checked.",
    "Mock test": "Sit a whole paper against the clock, in the pattern of your exam.",
    "Join a test": "Enter the codes that your teacher gave you.",
    "Progress": "Your mastery of each topic, and the mistakes that you repeat.",
}


@pages.get("/")
def front() -> str:
    return render_template("home.html", about=_ABOUT)
