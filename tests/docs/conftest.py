from pathlib import Path

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def pytest_generate_tests(metafunc):
    """A test that takes `page` is run for each page of the manual."""
    if "page" in metafunc.fixturenames:
        metafunc.parametrize("page", PAGES, ids=[each.name for each in PAGES])
