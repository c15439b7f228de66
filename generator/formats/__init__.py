"""The formats that a paper is written in."""
